import type { Position } from '../../syntax/report-writer/positions.js';
import { positionsOf } from '../data/description.js';
import type { Occurrence, ReportGroup, ReportItem } from './report.js';

// Where lines and items fall when some entries are present: the syntax rules and the run time both ask.

export type Presence = (occurrence: Occurrence) => boolean;

/** A line, or the columns of a printable item. */
export interface Placed {
  readonly occurrence: Occurrence;
  readonly position: Position;
  readonly first: number;
  readonly last: number;
  /** Whether an absolute number fixes it. Otherwise it is counted from 0. */
  readonly anchored: boolean;
}

interface Axis {
  positionOf(occurrence: Occurrence): Position | undefined;
  /** Whether the STEP of an entry is measured along this axis. */
  steps(item: ReportItem): boolean;
  /** Its first and last place, from the number that its clause comes to. */
  span(item: ReportItem, number: number): [number, number];
}

function columnsIn({ clauses }: ReportItem): number {
  return clauses.column?.value.positions.length ?? 1;
}

export function hasLines(item: ReportItem): boolean {
  return item.clauses.line !== undefined || item.children.some(hasLines);
}

const VERTICAL: Axis = {
  positionOf({ item, repetition }) {
    const positions = item.clauses.line?.value;
    return positions?.[Math.floor(repetition / columnsIn(item)) % positions.length];
  },
  steps: hasLines,
  span: (_item, number) => [number, number],
};

const HORIZONTAL: Axis = {
  positionOf: ({ item, repetition }) => item.clauses.column?.value.positions[repetition % columnsIn(item)],
  steps: (item) => !hasLines(item),
  // column/national-width, column/printable-size, column/absolute-placement. A national character takes one column
  // (B.1).
  span({ clauses, printable }, number) {
    const size = printable ? positionsOf(printable.description) : 1;
    const alignment = clauses.column?.value.alignment;
    const first = number - (alignment === 'RIGHT' ? size - 1 : alignment === 'CENTER' ? Math.floor((size - 1) / 2) : 0);
    return [first, first + size - 1];
  },
};

// column/horizontal-counter to column/item-advances-counter; line/later-lines; occurs/report-repetitions,
// occurs/step-distance
function place(occurrences: readonly Occurrence[], axis: Axis, isPresent: Presence): Placed[] {
  const placed: Placed[] = [];
  let counter = { last: 0, anchored: false };
  const visit = (siblings: readonly Occurrence[], outerShift: number): void => {
    let origin = counter;
    for (const occurrence of siblings) {
      const { item, repetition, children } = occurrence;
      if (repetition === 0) origin = counter;
      if (!isPresent(occurrence)) continue;
      const step = item.clauses.repetition?.value.step;
      const shift = step && axis.steps(item) ? step * repetition : 0;
      const [before, count] = [counter, placed.length];
      if (shift > 0) counter = { ...origin, last: origin.last + shift };
      const position = axis.positionOf(occurrence);
      if (position) {
        const [first, last] = axis.span(
          item,
          position.number + (position.relative ? counter.last : outerShift + shift),
        );
        counter = { last, anchored: counter.anchored || !position.relative };
        placed.push({ occurrence, position, first, ...counter });
      } else visit(children, outerShift + shift);
      if (placed.length === count) counter = before;
    }
  };
  visit(occurrences, 0);
  return placed;
}

export function placeLines({ root }: ReportGroup, isPresent: Presence): Placed[] {
  // The repetitions of a multiple COLUMN clause share the line of their own entry.
  const beginsLine = (each: Occurrence): boolean => each.repetition % columnsIn(each.item) === 0 && isPresent(each);
  return place(root.occurrences, VERTICAL, beginsLine);
}

export function placeItems(line: Occurrence, isPresent: Presence): Placed[] {
  const { item, ordinal } = line;
  return place(item.occurrences.slice(ordinal, ordinal + columnsIn(item)), HORIZONTAL, isPresent);
}
