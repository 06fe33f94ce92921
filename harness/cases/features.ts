import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { compile, CORRECTIONS, MemoryHost } from '../../reference-impl/index.js';
import { type Edition, EDITIONS, numberingOf } from '../../reference-impl/standard/editions.js';
import { type Feature, has, withWholes } from '../../reference-impl/standard/features/index.js';
import { PREPARSED, readPrepared } from '../input/yaml.js';
import { type Case, type Side, sideIn } from './case.js';
import type { Suite } from './load.js';
import { type Program, programsOf } from './program.js';

/** The features in the programs of a case: in the one that conforms, and in that one or the other. */
interface Used {
  readonly conforming: readonly Feature[];
  readonly all: readonly Feature[];
}

/** The build leaves here what the bundled cases use, by `keyOf`. */
export const PREPARED_FEATURES = join(PREPARSED, 'features.json');

let known: Record<string, Used> | undefined;

export function keyOf({ program, files, form, editions }: Case, side: Side): string {
  return createHash('sha256').update(JSON.stringify([program, files, form, editions, side])).digest('hex').slice(0, 16);
}

function featuresOf({ sources, files }: Program, edition: Edition): Feature[] {
  const host = new MemoryHost({ files: { ...files, ...sources } });
  const options = { form: 'fixed', edition, corrections: CORRECTIONS, libraryFolders: ['.'], flags: ['processor-dependent'] } as const;
  return compile(Object.keys(sources), host, options).features.flatMap(withWholes);
}

/** As the reference finds them, under the first edition that has this side's expectation. */
export function usedBy(testCase: Case, side: Side): Used {
  const work = (): Used => {
    const { expectation } = side;
    const { program, twin } = programsOf(testCase, expectation);
    const own = featuresOf(program, side.edition);
    const ofTwin = twin ? featuresOf(twin, side.edition) : [];
    const conforming = [...new Set(expectation.kind === 'violation' ? ofTwin : own)];
    return { conforming, all: [...new Set([...own, ...ofTwin])] };
  };
  known ??= readPrepared<Record<string, Used>>(PREPARED_FEATURES) ?? {};
  return (known[keyOf(testCase, side)] ??= work());
}

/** Whether an edition has the rules and the features of a case. */
export function appliesIn(testCase: Case, edition: Edition): boolean {
  if (!testCase.editions.includes(edition)) return false;
  const side = sideIn(testCase, edition);
  if (numberingOf(side.edition) === numberingOf(edition)) return true;
  return usedBy(testCase, side).conforming.every((feature) => has(edition, feature));
}

/** What a case needs of a compiler: what it says that it requires, and what its programs and its expectation show. */
export function requiredBy(testCase: Case, side: Side): string[] {
  const { expectation } = side;
  const isRun = expectation.kind === 'run';
  // Without the ordering, its syntax is still required, and so is the exception condition.
  const needsOrdering =
    expectation.kind === 'probe' || (isRun && !expectation.outputs.some((text) => text.includes('EC-ORDER-NOT-SUPPORTED')));
  const used = usedBy(testCase, side).all.filter((feature) => feature !== 'standard-compare' || needsOrdering);
  return [...new Set([...testCase.requires, ...used, ...(isRun && expectation.abnormal ? ['abnormal-termination'] : [])])];
}

/** A case that does not apply in the register's edition tests none of its rules. */
export function citingIn({ register, cases }: Suite): Suite {
  const editions = EDITIONS.filter((edition) => numberingOf(edition) === register.edition);
  const applies = (testCase: Case): boolean => editions.some((edition) => appliesIn(testCase, edition));
  return { register, cases: cases.map((each) => (applies(each) ? each : { ...each, rules: [] })) };
}
