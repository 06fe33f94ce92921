import type { LinePosition } from '../../syntax/report-writer/positions.js';
import type { Placed } from '../../semantics/report-writer/layout.js';
import { lowerLimit } from '../../semantics/report-writer/limits.js';
import { isBodyGroup, type ReportGroup } from '../../semantics/report-writer/report.js';
import type { ReportState } from './state.js';

// The vertical rules of LINE and NEXT GROUP, given LINE-COUNTER. `lines` is never empty.

export function beginsPage([{ position }]: readonly Placed[]): boolean {
  return (position as LinePosition).nextPage;
}

/** line/page-fit-absolute, line/page-fit-relative */
export function fits(group: ReportGroup, lines: readonly Placed[], lineCounter: number): boolean {
  const [first, last] = [lines[0], lines[lines.length - 1]];
  return first.anchored ? first.first > lineCounter : lineCounter + last.last <= lowerLimit(group);
}

/**
 * line/first-line-relative-paged, line/first-line-relative-unpaged: the line number of a first line that is relative.
 */
export function firstLine(
  group: ReportGroup,
  lines: readonly Placed[],
  lineCounter: number,
  { onPage }: ReportState,
): number {
  const { page } = group.report;
  const distance = lines[0].first;
  const following = lineCounter + distance;
  if (!page.divided) return following;
  if (isBodyGroup(group))
    return onPage.has('CH') || onPage.has('DE') || onPage.has('CF') ? following : page.firstDetail;
  if (group.type === 'RH' || group.type === 'PH' || beginsPage(lines)) {
    return onPage.has('RH') ? following : page.heading + distance - 1;
  }
  return group.type === 'RF' && onPage.has('PF') ? following : page.footing + distance;
}

/** next-group/after-report-heading to next-group/with-reset: gives LINE-COUNTER after a report group. */
export function afterNextGroup(group: ReportGroup, lineCounter: number, state: ReportState): number {
  const clause = group.root.clauses.nextGroup?.value;
  if (!clause) return lineCounter;
  const { position, reset } = clause;
  const { footing } = group.report.page;
  state.resetsPageCounter ||= reset;
  if (!position) return footing;
  const { relative, number } = position;
  if (!isBodyGroup(group)) return relative ? lineCounter + number : number;
  if (relative) return Math.min(lineCounter + number, footing);
  if (lineCounter < number) return number;
  state.saveLocation = number;
  return footing;
}
