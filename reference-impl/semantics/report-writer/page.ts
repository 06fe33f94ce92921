import type { Clause } from '../../syntax/clauses.js';
import { PAGE_PHRASES, type PageClause } from '../../syntax/report-writer/report-clauses.js';
import type { Binder } from '../binder.js';

export const GREATEST_LINE = 9999;
const DEFAULT_WIDTH = 999;

/** The regions of a page (page/region-bounds). In a report that is not divided into pages, they have no end. */
export interface Page {
  readonly divided: boolean;
  readonly limit: number;
  readonly width: number;
  readonly heading: number;
  readonly firstDetail: number;
  readonly lastControlHeading: number;
  readonly lastDetail: number;
  readonly footing: number;
}

// page/region-defaults, page/default-width
export function bindPage(clause: Clause<PageClause> | undefined, binder: Binder): Page {
  if (clause) checkPage(clause, binder);
  const { limit = Infinity, width = DEFAULT_WIDTH, phrases = {} } = clause?.value ?? {};
  const heading = phrases.HEADING?.line ?? 1;
  const lastDetail = (phrases['LAST DETAIL'] ?? phrases.FOOTING)?.line ?? limit;
  return {
    divided: limit !== Infinity,
    limit,
    width,
    heading,
    firstDetail: phrases['FIRST DETAIL']?.line ?? heading,
    lastControlHeading: phrases['LAST CONTROL HEADING']?.line ?? lastDetail,
    lastDetail,
    footing: phrases.FOOTING?.line ?? lastDetail,
  };
}

function checkPage({ place, value: { limit, phrases } }: Clause<PageClause>, binder: Binder): void {
  if (limit === 0) binder.violation(place, 'page/regions-ascend', 'a page has at least one line');
  if (limit !== undefined && limit > GREATEST_LINE) {
    binder.violation(place, 'page/maximum-limit', `a page has at most ${GREATEST_LINE} lines`);
  }
  let least = 1;
  for (const name of PAGE_PHRASES) {
    const phrase = phrases[name];
    if (!phrase) continue;
    if (limit === undefined) binder.violation(phrase.place, 'page/regions-need-limit', `${name} needs a page limit`);
    else if (phrase.line < least || phrase.line > limit) {
      binder.violation(phrase.place, 'page/regions-ascend', `${name} must be from ${least} to ${limit}`);
    } else least = phrase.line;
  }
}
