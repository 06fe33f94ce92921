import { InputError } from '../input/input-error.js';
import { isFailure, type Result, type Results, type Verdict } from './results.js';

export const CHANGE_KINDS = ['regression', 'fix', 'changed', 'new', 'dropped'] as const;

export interface Change {
  /** `changed`: another verdict that is no better or worse, or another answer to a probe. */
  readonly kind: (typeof CHANGE_KINDS)[number];
  readonly case: string;
  /** Its name in the newer run. */
  readonly implementation: string;
  readonly title: string;
  readonly before?: Verdict;
  readonly after?: Verdict;
  /** What a probe printed before and after, where that is the change. */
  readonly answers?: readonly [string, string];
  readonly reason?: string;
}

function kindOf(before: Result | undefined, after: Result | undefined): Change['kind'] | undefined {
  if (!before) return 'new';
  if (!after) return 'dropped';
  if (before.verdict === after.verdict) {
    return after.verdict === 'observed' && before.actual !== after.actual ? 'changed' : undefined;
  }
  const worked = (verdict: Verdict): boolean => verdict !== 'unsupported' && !isFailure(verdict);
  if (worked(before.verdict) === worked(after.verdict)) return 'changed';
  return worked(after.verdict) ? 'fix' : 'regression';
}

/** Implementations are paired by name. If just one on each side has no namesake, it is taken to have been renamed. */
function renaming(older: Results, newer: Results): (name: string) => string {
  const [oldNames, newNames] = [older, newer].map(({ implementations }) => implementations.map(({ name }) => name));
  const gone = oldNames.filter((name) => !newNames.includes(name));
  const come = newNames.filter((name) => !oldNames.includes(name));
  if (gone.length === 1 && come.length === 1) return (name) => (name === gone[0] ? come[0] : name);
  if (gone.length > 0 && gone.length === oldNames.length) {
    throw new InputError(`the runs share no implementation: one has ${gone.join(', ')}, the other ${come.join(', ')}`);
  }
  return (name) => name;
}

export function changesBetween(older: Results, newer: Results): Change[] {
  const rename = renaming(older, newer);
  const pairs = new Map<string, { before?: Result; after?: Result; latest: Result }>();
  for (const before of older.results) {
    const implementation = rename(before.implementation);
    pairs.set(JSON.stringify([implementation, before.case]), { before, latest: { ...before, implementation } });
  }
  for (const after of newer.results) {
    const key = JSON.stringify([after.implementation, after.case]);
    pairs.set(key, { ...pairs.get(key), after, latest: after });
  }
  return [...pairs.values()].flatMap(({ before, after, latest: { case: id, implementation, title } }) => {
    const kind = kindOf(before, after);
    if (!kind) return [];
    return {
      kind,
      case: id,
      implementation,
      title,
      before: before?.verdict,
      after: after?.verdict,
      answers: before?.verdict === after?.verdict ? [before?.actual ?? '', after?.actual ?? ''] : undefined,
      reason: after?.reason,
    };
  });
}
