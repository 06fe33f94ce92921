import { placeLines, type Placed } from './layout.js';
import { groupOfType, isBodyGroup, type Occurrence, type ReportGroup, type ReportItem } from './report.js';

/** Whether it may be absent by a clause of its own (group-indicate/first-time-only). */
export function isConditional({ clauses }: ReportItem): boolean {
  return clauses.presentWhen !== undefined || clauses.groupIndicate !== undefined;
}

function isAlwaysPresent({ item, repetition }: Occurrence): boolean {
  return !isConditional(item) && repetition < (item.clauses.repetition?.value.minimum ?? Infinity);
}

export function isOnPageByItself({ type, root, items }: ReportGroup): boolean {
  const nextGroup = root.clauses.nextGroup?.value;
  if (type === 'RH') return nextGroup !== undefined && !nextGroup.position;
  return type === 'RF' && items.some(({ clauses }) => clauses.line?.value[0].nextPage);
}

/** type/lower-limit */
export function lowerLimit(group: ReportGroup): number {
  const { page } = group.report;
  switch (group.type) {
    case 'RH': {
      if (!page.divided || isOnPageByItself(group)) return page.limit;
      const pageHeading = groupOfType(group.report, 'PH');
      const first = pageHeading && placeLines(pageHeading, isAlwaysPresent).at(0);
      return (first?.anchored ? first.first : page.firstDetail) - 1;
    }
    case 'PH':
      return page.firstDetail - 1;
    case 'CH':
      return page.lastControlHeading;
    case 'DE':
      return page.lastDetail;
    case 'CF':
      return page.footing;
    default:
      return page.limit;
  }
}

/** type/upper-limit, where the groups above it on the page are as short as they can be. */
export function upperLimit(group: ReportGroup): number {
  const { type, report } = group;
  const { page } = report;
  const below = (above: ReportGroup | undefined, otherwise: number): number =>
    above && !isOnPageByItself(above) ? leastLastLine(above) + 1 : otherwise;
  if (isBodyGroup(group)) return below(pageHeadingsOf(group).at(-1), page.firstDetail);
  if (type === 'RH' || isOnPageByItself(group)) return page.heading;
  if (type === 'PH') return below(groupOfType(report, 'RH'), page.heading);
  return below(type === 'RF' ? groupOfType(report, 'PF') : undefined, page.footing + 1);
}

/**
 * type/control-heading-printed, type/or-page-upper-limit: the control headings with OR PAGE that stand above a body
 * group on a new page.
 */
export function pageHeadingsOf({ report, type, level = Infinity }: ReportGroup): ReportGroup[] {
  const lowest = type === 'CH' ? level - 1 : level;
  return report.controls
    .flatMap((_control, each) => (each <= lowest && groupOfType(report, 'CH', each)) || [])
    .filter(({ root }) => root.clauses.groupType?.value.orPage);
}

/** The minimum last line number of a report group, at the top of its region. */
export function leastLastLine(group: ReportGroup): number {
  const lines = placeLines(group, isAlwaysPresent);
  const top = upperLimit(group);
  const last: Placed | undefined = lines.at(-1);
  if (!last || last.anchored) return last?.last ?? top - 1;
  const leading = isBodyGroup(group) && top === group.report.page.firstDetail ? lines[0].first : 1;
  return top + last.last - leading;
}
