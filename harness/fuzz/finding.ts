import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { Document, isSeq, visit } from 'yaml';
import { DEFAULT_EDITION, type Edition } from '../../reference-impl/standard/editions.js';
import { isRuleName, type RuleName } from '../../reference-impl/standard/rules.js';
import type { Case } from '../cases/case.js';
import { writeWithoutReplacing } from '../results/output.js';
import type { ImplementationInfo } from '../results/results.js';
import { indented, printable } from '../text.js';
import { isSilent } from './bench.js';
import type { Reduction } from './reduction.js';
import { isRefusal } from './symptom.js';
import { essence, traitsOf } from './traits.js';

const SHOWN_LINES = 6;

/** A reduced disagreement, as a case. */
export interface Finding {
  readonly id: string;
  /** Such as `wrong content: MOVE, JUSTIFIED`. */
  readonly kind: string;
  readonly rules: readonly string[];
  readonly yaml: string;
}

export interface Provenance extends Partial<Pick<Case, 'title' | 'rules' | 'requires'>> {
  readonly compiler: ImplementationInfo;
  readonly edition: Edition;
  /** Completes "Reduced from". */
  readonly origin: string;
}

export function kindOf({ outline, disagreement }: Reduction): string {
  if (isRefusal(disagreement.symptom)) return disagreement.symptom;
  const names = essence(traitsOf(outline)).map(({ name }) => name);
  return `${disagreement.symptom}: ${names.join(', ') || 'DISPLAY'}`;
}

/** A compiler that refuses a construct breaks the rule that allows it, not one that says what it does. */
function formatOf(rule: RuleName): RuleName {
  const [topic] = rule.split('/');
  const format = topic === 'picture' ? 'picture/symbol-precedence' : `${topic}/format`;
  return isRuleName(format) ? format : rule;
}

function commentOn({ disagreement: { reason, actual } }: Reduction, { compiler, origin }: Provenance): string {
  const lines = actual?.replace(/\n$/, '').split('\n') ?? [];
  const printed = [...lines.slice(0, SHOWN_LINES), ...(lines.length > SHOWN_LINES ? ['...'] : [])];
  const comment = [
    `Reduced from ${origin}. The expected result is the reference's.`,
    `On ${compiler.name}, ${compiler.version}: ${reason}${actual ? '. It prints:' : ''}`,
    ...(actual ? indented(printed) : []),
  ];
  return printable(comment.join('\n')).replace(/^/gm, ' ');
}

export function findingOf(reduction: Reduction, provenance: Provenance): Finding {
  const { subject, output, status } = reduction.reading;
  const { program, files = {}, stdin, switchesOn = [] } = subject;
  const traits = traitsOf(reduction.outline);
  const names = traits.map(({ name }) => name);
  const [first = 'DISPLAY', ...others] = names;
  const isRefused = isRefusal(reduction.disagreement.symptom);
  const broken = traits.flatMap(({ rules }) => (isRefused ? rules.map(formatOf) : rules));
  const cited = provenance.rules ?? [...new Set(broken)];
  const rules = cited.length > 0 ? cited : ['display/device-transfer'];
  const { requires = [] } = provenance;
  const digest = createHash('sha256').update(JSON.stringify(program)).digest('hex').slice(0, 6);
  const id = [first, ...others.slice(0, 3), digest].join(' ').toLowerCase().replace(/\ba /g, '').replace(/\W+/g, '-');
  const inputs = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? content : { hex: Buffer.from(content).toString('hex') },
  ]);
  const subjectMatter =
    first[0].toUpperCase() +
    first.slice(1) +
    (others.length > 0 ? ` with ${new Intl.ListFormat('en-GB').format(others)}` : '');
  const entry = {
    id,
    title:
      provenance.title ?? `${subjectMatter} ${isRefused ? 'is accepted' : 'gives the result that its rules require'}`,
    rules,
    ...(requires.length > 0 && { requires }),
    ...(provenance.edition !== DEFAULT_EDITION && { edition: provenance.edition }),
    ...('parts' in program ? program.parts : { source: Object.values(program.sources)[0] }),
    ...(inputs.length > 0 && { files: Object.fromEntries(inputs) }),
    ...(stdin && { stdin }),
    ...(switchesOn.length > 0 && { switches: switchesOn }),
    expect: isSilent(reduction.reading) ? { accepted: true } : { stdout: output, ...(status !== 0 && { status }) },
  };
  const document = new Document({ cases: [entry] });
  document.commentBefore = commentOn(reduction, provenance);
  visit(document, { Pair: (_key, { value }, path) => void (isSeq(value) && path.length > 2 && (value.flow = true)) });
  return {
    id,
    kind: kindOf(reduction),
    rules,
    yaml: document.toString({ lineWidth: 0, flowCollectionPadding: false }),
  };
}

/** Writes a finding into a folder, and says where it is. The same case under other comments is left as it stands. */
export function saveFinding(folder: string, { id, yaml }: Finding): string {
  const file = join(folder, `${id}.yaml`);
  const saved = writeWithoutReplacing(file, yaml, (text) => text.replace(/^(#.*)?\n/gm, ''));
  return saved === file ? file : `${saved} (${file} differs, and is left as it is)`;
}
