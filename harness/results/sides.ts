import type { Difference } from '../register/revisions.js';
import type { Result } from './results.js';

export interface Standing {
  /** The edition whose text the implementation follows; `mixed` if its cases disagree, `not shown` if none tells. */
  readonly follows: number | 'neither' | 'mixed' | 'not shown';
  readonly cases: readonly string[];
}

/**
 * On which side of each difference one implementation stands. A case with a side for each text shows that. For a new
 * rule, to pass all its cases is to follow the edition that brought it.
 */
export function standingsOf(results: readonly Result[]): (difference: Difference) => Standing {
  const byRule = new Map<string, Result[]>();
  for (const result of results) {
    for (const name of result.cites ?? result.ruleNames ?? []) byRule.set(name, [...(byRule.get(name) ?? []), result]);
  }
  return ({ name, state, revisions }) => {
    const editions: number[] = revisions.map(({ edition }) => edition);
    const citing = byRule.get(name) ?? [];
    const sided = citing.filter(({ sides }) => sides?.slice(1).some((side) => editions.includes(side)));
    const telling = sided.length > 0 || state !== 'new' ? sided : citing;
    const shown = new Set(
      telling.flatMap(({ follows, verdict }): Standing['follows'][] => {
        if (sided.length > 0) return follows === undefined ? [] : [follows];
        return verdict === 'pass' ? [editions[0]] : verdict === 'fail' ? ['neither'] : [];
      }),
    );
    const [only = 'not shown'] = shown;
    return { follows: shown.size > 1 ? 'mixed' : only, cases: telling.map((result) => result.case) };
  };
}

export function standingText({ follows }: Standing): string {
  return follows === 'not shown' || follows === 'mixed' ? follows : `follows ${follows}`;
}
