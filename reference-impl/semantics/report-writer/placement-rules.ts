import type { Place } from '../../diagnostics.js';
import type { RuleName } from '../../standard/rules.js';
import type { Binder } from '../binder.js';
import { placeItems, placeLines, type Placed, type Presence } from './layout.js';
import { isConditional, leastLastLine, lowerLimit, upperLimit } from './limits.js';
import { GREATEST_LINE } from './page.js';
import { isBodyGroup, type ReportGroup, type ReportItem } from './report.js';

type Complain = (place: Place, rule: RuleName, message: string) => void;

/**
 * Lines and items may clash only where each is subject to a different PRESENT WHEN clause. So the group is laid out
 * with no such entry present, and then with each alone: whatever clashes then is a violation.
 */
export function checkPlacement(group: ReportGroup, binder: Binder): void {
  const faulty = new Set<Place>();
  const complain: Complain = (place, rule, message) => {
    if (!faulty.has(place)) binder.violation(place, rule, message);
    faulty.add(place);
  };
  for (const item of group.items) checkNumbers(item, group, complain);
  for (const chosen of [[], ...group.items.filter(isConditional).map((item) => item.lineage())]) {
    const isPresent: Presence = ({ item }) => !isConditional(item) || chosen.includes(item);
    const lines = placeLines(group, isPresent);
    checkLines(lines, group, complain);
    for (const { occurrence } of lines) checkItems(placeItems(occurrence, isPresent), group, complain);
  }
  checkNextGroup(group, complain);
}

function greatestLine({ report: { page } }: ReportGroup): number {
  return page.divided ? page.limit : GREATEST_LINE;
}

/** The rules on one LINE or COLUMN clause. */
function checkNumbers(item: ReportItem, group: ReportGroup, complain: Complain): void {
  const { page } = group.report;
  const { line, column, repetition } = item.clauses;
  const [lines, columns] = [line?.value ?? [], column?.value.positions ?? []];
  if (repetition && lines.length > 1)
    complain(repetition.place, 'line/multiple-excludes-occurs', 'LINE repeats this entry already');
  if (repetition && columns.length > 1) {
    complain(repetition.place, 'column/multiple-excludes-occurs', 'COLUMN repeats this entry already');
  }
  lines.forEach(({ place, number, relative, nextPage }, index) => {
    const refuse = (rule: RuleName, message: string): void => complain(place, rule, message);
    const previous = index > 0 ? lines[index - 1] : undefined;
    const fixed = !relative || nextPage;
    if (number > greatestLine(group)) refuse('line/number-range', `a line number cannot exceed ${greatestLine(group)}`);
    if (fixed && !page.divided) refuse('line/relative-without-pages', 'without a page limit, every line is relative');
    if (nextPage && previous) refuse('line/multiple-next-page-first', 'only the first operand can have NEXT PAGE');
    if (nextPage && item !== group.items.find(({ clauses }) => clauses.line)) {
      refuse('line/next-page-comes-first', 'only the first LINE clause of a report group can have NEXT PAGE');
    }
    if (nextPage && !isBodyGroup(group) && group.type !== 'RF') {
      refuse('line/next-page-group-types', 'only a body group or a report footing can have NEXT PAGE');
    }
    if (fixed && group.root.clauses.groupType?.value.orPage) {
      refuse('line/relative-with-or-page', 'with OR PAGE, every line is relative');
    }
    if (relative || !previous) return;
    if (previous.relative) refuse('line/multiple-absolute-first', 'absolute operands come before relative ones');
    else if (number <= previous.number) refuse('line/multiple-operands-ascend', 'the line numbers must ascend');
  });
  let greatest = 0;
  for (const { place, number, relative } of columns) {
    if (number > page.width)
      complain(place, 'column/number-within-width', `a column number cannot exceed ${page.width}`);
    if (relative && column?.value.alignment)
      complain(place, 'column/alignment-needs-absolute', 'a relative column has no alignment');
    if (relative) continue;
    if (number <= greatest) complain(place, 'column/multiple-operands-ascend', 'the column numbers must ascend');
    greatest = number;
  }
}

/** The OCCURS clause whose STEP has put the second of two things where it clashes with the first. */
function stepBetween(earlier: Placed, later: Placed): Place | undefined {
  const lineage = earlier.occurrence.item.lineage();
  return later.occurrence.item.lineage().find((item) => {
    const repetitionOf = ({ occurrence }: Placed): number =>
      Math.floor((occurrence.ordinal * item.occurrences.length) / occurrence.item.occurrences.length);
    return (
      item.clauses.repetition?.value.step && lineage.includes(item) && repetitionOf(earlier) !== repetitionOf(later)
    );
  })?.clauses.repetition?.place;
}

const SHORT_STEP = 'the STEP is too small to keep the repetitions apart';

function checkLines(lines: readonly Placed[], group: ReportGroup, complain: Complain): void {
  const [upper, lower] = [upperLimit(group), lowerLimit(group)];
  lines.forEach((line, index) => {
    const { position, first, anchored } = line;
    const refuse = (rule: RuleName, message: string): void => complain(position.place, rule, message);
    const previous = index > 0 ? lines[index - 1] : undefined;
    const clashes = previous && (first < previous.first || (first === previous.first && position.number > 0));
    const step = clashes && stepBetween(previous, line);
    if (step) complain(step, 'occurs/step-prevents-overlap', SHORT_STEP);
    else if (previous?.position.relative && !position.relative) {
      refuse('line/absolute-before-relative', 'an absolute line cannot follow a relative one');
    } else if (clashes && first === previous.first) refuse('line/no-overlap', `line ${first} is described already`);
    else if (clashes) refuse('line/absolute-lines-ascend', `line ${first} cannot follow line ${previous.first}`);
    if (!anchored || (first >= upper && first <= lower)) return;
    const message = `line ${first} is outside the lines of this report group, ${upper} to ${lower}`;
    refuse(position.relative ? 'line/relative-within-limit' : 'line/absolute-within-limits', message);
  });
}

function checkItems(items: readonly Placed[], { report: { page } }: ReportGroup, complain: Complain): void {
  items.forEach((item, index) => {
    const { position, first, last } = item;
    const refuse = (rule: RuleName, message: string): void => complain(position.place, rule, message);
    const previous = index > 0 ? items[index - 1] : undefined;
    if (previous && first <= previous.last) {
      const step = stepBetween(previous, item);
      if (step) complain(step, 'occurs/step-prevents-overlap', SHORT_STEP);
      else if (last < previous.first) refuse('column/absolute-columns-ascend', 'the columns of a line must ascend');
      else refuse('column/no-overlap', `the item before this one reaches column ${previous.last}`);
    }
    if (first < 1) refuse('column/absolute-placement', 'the item would begin to the left of column 1');
    if (last <= page.width) return;
    const message = `the item ends in column ${last}, beyond the page width of ${page.width}`;
    refuse(position.relative ? 'column/relative-items-within-width' : 'column/absolute-item-within-width', message);
  });
}

// 13.16.35.2
function checkNextGroup(group: ReportGroup, complain: Complain): void {
  const { type, root, report } = group;
  const { page } = report;
  if (!root.clauses.nextGroup) return;
  const { place, value } = root.clauses.nextGroup;
  const { position } = value;
  const refuse = (rule: RuleName, message: string): void => complain(place, rule, message);
  if (type === 'PH' || type === 'RF')
    refuse('next-group/excluded-group-types', 'this type of report group cannot have NEXT GROUP');
  if (!page.divided && !position?.relative)
    refuse('next-group/relative-without-pages', 'without a page limit, NEXT GROUP is relative');
  if (!position && type === 'PF')
    refuse('next-group/no-next-page-in-page-footing', 'a page footing cannot have NEXT PAGE');
  if (!position) return;
  const { number, relative } = position;
  if (number > greatestLine(group))
    refuse('next-group/number-range', `a line number cannot exceed ${greatestLine(group)}`);
  if (!page.divided || (relative && isBodyGroup(group))) return;
  const last = leastLastLine(group);
  const within = (least: number, greatest: number, rule: RuleName): void => {
    const line = relative ? last + number : number;
    if (line < least || line > greatest)
      refuse(rule, `NEXT GROUP comes to line ${line}, outside ${least} to ${greatest}`);
  };
  if (type === 'RH')
    within(
      last + 1,
      page.firstDetail - 1,
      relative ? 'next-group/relative-in-report-heading' : 'next-group/absolute-in-report-heading',
    );
  else if (type === 'PF')
    within(
      last + 1,
      page.limit,
      relative ? 'next-group/relative-in-page-footing' : 'next-group/absolute-in-page-footing',
    );
  else within(page.firstDetail, page.footing, 'next-group/absolute-in-body-group');
}
