import { type Bench, isSilent, type Objection, Pace, type Reading, type Subject } from './bench.js';
import { byOptions, type Check } from './check.js';
import { programOf } from './reducer/layout.js';
import { type Outline, outlineOf } from './reducer/outline.js';
import { type Oracle, shrink } from './reducer/shrink.js';
import { type Word, wordsOf } from './reducer/words.js';
import { type Disagreement, isRefusal } from './symptom.js';

const CHECKS_IN_A_BATCH = 16;

export interface Reduction {
  readonly outline: Outline;
  readonly reading: Reading;
  readonly disagreement: Disagreement;
}

export interface ReductionOptions {
  /** What the program reads. */
  readonly surroundings?: Omit<Subject, 'program'>;
  /** The program is a generated check, so that many variants of it can share a compilation. */
  readonly isCheck?: boolean;
  readonly jobs?: number;
  readonly onStep?: (reading: Reading) => void;
}

export function wordsOfSubject(bench: Bench, subject: Subject): Word[] {
  const { job } = bench.question(subject, bench.reference, { kind: 'accept' });
  return wordsOf(job.programs[0].sources, job.files, { libraryFolders: [], ...job, flags: [] });
}

function checkOf({ subject: { program } }: Reading): Check {
  return 'parts' in program ? program.parts : {};
}

async function confirmPacked(bench: Bench, batch: readonly Reading[], symptom: string): Promise<boolean[]> {
  const checks = batch.map(checkOf);
  const confirmed = new Set<Check>();
  for (const group of byOptions(checks)) {
    for (const suspect of await bench.suspects(group)) {
      if (suspect.symptom === symptom && suspect.checks.length === 1) confirmed.add(suspect.checks[0]);
    }
  }
  return checks.map((check) => confirmed.has(check));
}

/** Shrinks a program for as long as it shows the same symptom. Undefined if it shows none. */
export async function reduce(
  bench: Bench,
  words: readonly Word[],
  options: ReductionOptions = {},
): Promise<Reduction | Objection | undefined> {
  const { surroundings, isCheck = false, jobs = 1, onStep } = options;
  const start = outlineOf(words, bench.settings);
  if (!start) return { objection: 'the source units do not make one compilation group' };
  const began = performance.now();
  const original = await bench.examine({ ...surroundings, program: programOf(start) });
  if ('objection' in original) return original;
  if (isCheck && original.doubt !== undefined) return { objection: original.doubt };
  // An edit may make a loop endless.
  const pace = new Pace();
  pace.note(began);
  const symptom = (await bench.disagreement(original))?.symptom;
  if (symptom === undefined) return undefined;
  if (isSilent(original) && !isRefusal(symptom)) return { objection: 'it must DISPLAY something' };

  // A failure of the whole program would hide the other variants.
  const packs = isCheck && /^wrong (?!ending)/.test(symptom);
  let reading = original;
  const limit = pace.limit(bench.settings.timeoutSeconds);
  // A doubt may be edited away, but none may come in.
  const sound = (next: Reading | Objection): Reading | undefined => {
    if ('objection' in next || (isSilent(next) && !isRefusal(symptom))) return undefined;
    return next.doubt !== undefined && reading.doubt === undefined ? undefined : next;
  };
  const oracle: Oracle<Reading> = {
    batchSize: packs ? CHECKS_IN_A_BATCH : jobs,
    async admit(program) {
      // Where the compiler's word comes cheap, only the variant that is adopted is examined in full.
      const subject = { ...surroundings, program };
      return sound(await (packs ? bench.read(subject, limit) : bench.examine(subject, limit)));
    },
    confirm: (batch) =>
      packs
        ? confirmPacked(bench, batch, symptom)
        : Promise.all(batch.map(async (each) => (await bench.disagreement(each))?.symptom === symptom)),
    async adopt(admitted) {
      const next = sound(packs ? await bench.examine(admitted.subject, limit) : admitted);
      if (!next) return false;
      reading = next;
      onStep?.(next);
      return true;
    },
  };
  const outline = await shrink(start, bench.settings, oracle);
  const disagreement = await bench.disagreement(reading, false);
  if (disagreement) return { outline, reading, disagreement };
  // What was confirmed in company does not fail alone, or the compiler does not always do the same.
  return packs
    ? reduce(bench, words, { ...options, isCheck: false })
    : { objection: 'the disagreement comes and goes' };
}
