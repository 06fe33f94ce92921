import type { Dialect } from '../../../reference-impl/standard/dialect.js';
import type { Case } from '../../cases/case.js';
import { applied, type Edit, editsOf, keepsArithmetic } from './edits.js';
import { programOf } from './layout.js';
import { type Outline, outlineOf } from './outline.js';

/** What says whether a smaller program will do. */
export interface Oracle<Admitted> {
  /** How many programs it is worth giving `confirm` at once. */
  readonly batchSize: number;
  /** The cheap test: undefined unless the program conforms and is defined. */
  admit(program: Case['program']): Promise<Admitted | undefined>;
  /** The dear one: whether each still shows the disagreement. */
  confirm(batch: readonly Admitted[]): Promise<boolean[]>;
  /** The last test, of the one from which the search is to go on. */
  adopt(admitted: Admitted): Promise<boolean>;
}

interface Candidate<Admitted> {
  readonly edit: Edit;
  readonly outline: Outline;
  readonly text: string;
  readonly admitted: Admitted;
}

function keyOf(edit: Edit): string {
  return JSON.stringify([...edit]);
}

/** Edits that each worked alone will often work together: all of them, then all but the last, and so on. */
function merged(edits: readonly Edit[]): Edit[] {
  return edits.map(
    (_edit, dropped) =>
      new Map(
        edits
          .slice(0, edits.length - dropped)
          .reverse()
          .flatMap((edit) => [...edit]),
      ),
  );
}

/** Edits a program until no single edit leaves one that the oracle confirms. */
export async function shrink<Admitted>(start: Outline, dialect: Dialect, oracle: Oracle<Admitted>): Promise<Outline> {
  let current = start;
  let promising: Edit[] = [];
  /** The edits of this pass, which are not tried again until the next, and the programs that will never do. */
  const tried = new Set<string>();
  const refused = new Set([JSON.stringify(programOf(start))]);

  function* edits(): Generator<Edit> {
    yield* merged(promising);
    yield* editsOf(current);
  }

  async function nextBatch(): Promise<Candidate<Admitted>[]> {
    const batch: Candidate<Admitted>[] = [];
    for (const edit of edits()) {
      const key = keyOf(edit);
      if (tried.has(key)) continue;
      tried.add(key);
      const words = applied(current.words, edit);
      const outline =
        words.at(-1)?.kind === 'end' && keepsArithmetic(current.words, words) && outlineOf(words, dialect);
      if (!outline) continue;
      const program = programOf(outline);
      const text = JSON.stringify(program);
      if (refused.has(text)) continue;
      refused.add(text);
      const admitted = await oracle.admit(program);
      if (admitted !== undefined) batch.push({ edit, outline, text, admitted });
      if (batch.length === oracle.batchSize) break;
    }
    return batch;
  }

  for (let passStart = start; ;) {
    const batch = await nextBatch();
    if (batch.length === 0) {
      if (passStart === current) return current;
      [passStart, promising] = [current, []];
      tried.clear();
      continue;
    }
    const confirmed = await oracle.confirm(batch.map(({ admitted }) => admitted));
    const others = batch.filter((_candidate, index) => confirmed[index]);
    let best = others.shift();
    while (best && !(await oracle.adopt(best.admitted))) best = others.shift();
    promising = others.map(({ edit }) => edit);
    if (!best) continue;
    current = best.outline;
    for (const { edit, text } of others) {
      tried.delete(keyOf(edit));
      refused.delete(text);
    }
  }
}
