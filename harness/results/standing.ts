import type { Defect } from '../register/register.js';
import type { Result } from './results.js';

export const STANDINGS = {
  corrected: 'follows the correction',
  published: 'follows the published text',
  neither: 'follows neither',
  lacking: 'lacks the feature',
  unobservable: 'nothing to observe',
  unknown: 'not determined',
} as const;
export type Standing = keyof typeof STANDINGS;

/** What one case shows. A pass on a case that is the same under both texts does not tell them apart. */
export function standingShownBy(result: Result | undefined): Standing {
  if (!result) return 'unknown';
  const { verdict, reading, refused, blockedBy } = result;
  if (reading === 'corrected' || reading === 'published') return reading;
  if (verdict === 'unsupported' || refused || blockedBy) return 'lacking';
  if (verdict === 'pass' || verdict === 'observed') return 'unobservable';
  return verdict === 'error' || verdict === 'inconclusive' ? 'unknown' : 'neither';
}

/** The same in words. */
export function findingShownBy(result: Result | undefined): string {
  const standing = standingShownBy(result);
  return standing === 'unobservable' && result?.verdict === 'pass' ? 'meets both texts' : STANDINGS[standing];
}

/** Where an implementation stands on a defect report, given its result, if any, on each of that report's cases. */
export function standingOn(
  defect: Pick<Defect, 'edits' | 'missing'> | undefined,
  results: readonly (Result | undefined)[],
): Standing {
  if (results.length === 0) {
    const isEditorial = defect && !defect.missing && defect.edits.every(({ kind }) => kind === 'editorial');
    return isEditorial ? 'unobservable' : 'unknown';
  }
  // Once the published text is seen to be followed, a case on which it was unclear can say nothing against that.
  const isPublished = results.some((result) => result?.reading === 'published');
  const shown = new Set(results.filter((result) => !(isPublished && result?.unclear)).map(standingShownBy));
  if (shown.has('neither') || (shown.has('corrected') && shown.has('published'))) return 'neither';
  // A correction is followed only if all of it is seen to be.
  const precedence = ['published', 'lacking', 'unknown'] as const;
  const passes = shown.has('corrected') || results.some((result) => result?.verdict === 'pass');
  return precedence.find((standing) => shown.has(standing)) ?? (passes ? 'corrected' : 'unobservable');
}
