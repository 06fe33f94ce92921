import type { Colors, Position, Rendition } from '../../host/screen.js';
import { positionsOf } from '../../semantics/data/description.js';
import { numericLiteral } from '../../semantics/operands/literals.js';
import type { Operand } from '../../semantics/operands/operands.js';
import type { BoundCoordinate, ScreenItem } from '../../semantics/screens/screen-item.js';
import type { BoundScreenStatement } from '../../semantics/screens/statements.js';
import type { Context } from '../context.js';
import { compileNumber } from '../operands/numbers.js';
import { compileRendition } from './attributes.js';

/** One occurrence of a screen item. */
export interface Occurrence {
  readonly item: ScreenItem;
  readonly subscripts: readonly number[];
  /** Its columns: none unless it is a field. */
  readonly size: number;
  readonly rendition: (defaults: Colors) => Rendition;
}

/** Where an occurrence starts. It may be off the screen. */
export interface Start extends Position {
  /** Whether its column number was below 1, and is taken as 1 (column/screen-column-zero). */
  readonly adjusted: boolean;
}

export interface Layout {
  /** Those that the statement refers to, in order of description. */
  readonly occurrences: readonly Occurrence[];
  /** Gives the start of each. */
  readonly place: () => Start[];
}

/** From a number that the preceding item gives, to this item's. */
type Step = (preceding: number) => number;

/** occurs/screen-element-transfer: the element of the data table that goes with an occurrence. */
export function elementOf<Element extends Operand>(first: Element, { subscripts }: Occurrence): Element {
  if (first.kind !== 'data' || subscripts.length === 0) return first;
  return { ...first, subscripts: subscripts.map((subscript) => numericLiteral(String(subscript), first.place)) };
}

// occurs/screen-positions: each occurrence behaves as though its entries were written again.
function expand(item: ScreenItem, outer: readonly number[]): Pick<Occurrence, 'item' | 'subscripts'>[] {
  const { occurs } = item.clauses;
  const each = occurs ? Array.from({ length: occurs.value }, (_, at) => [...outer, at + 1]) : [outer];
  return each.flatMap((subscripts) => [
    { item, subscripts },
    ...item.children.flatMap((child) => expand(child, subscripts)),
  ]);
}

function compileStep({ direction, amount }: BoundCoordinate, context: Context): Step {
  const evaluate = compileNumber(amount, context);
  return direction === 0 ? evaluate : (preceding) => preceding + direction * evaluate();
}

/** column/screen-start, line/screen-start: a part stands where it would if the whole record were shown. */
export function compileLayout({ screen, line, column }: BoundScreenStatement, context: Context): Layout {
  const referenced = new Set(screen.family());
  const all = expand(screen.record, []);
  const steps = all.slice(0, all.findLastIndex(({ item }) => referenced.has(item)) + 1).map(({ item, subscripts }) => ({
    item,
    subscripts,
    size: item.description ? positionsOf(item.description) : 0,
    // line/screen-line-omitted; column/screen-line-without-column, column/screen-position-omitted
    nextLine: item.line ? compileStep(item.line, context) : (preceding: number): number => preceding,
    nextColumn: item.column ? compileStep(item.column, context) : (end: number): number => (item.line ? 1 : end + 1),
  }));
  // accept/screen-position to accept/default-column, display/screen-position to display/default-column
  const [topLine, leftColumn] = [line, column].map((operand) =>
    operand ? compileNumber(operand, context) : (): number => 1,
  );
  const place = (): Start[] => {
    const top = topLine();
    const left = leftColumn();
    const margin = Math.max(left, 1) - 1;
    const starts: Start[] = [];
    let [lastLine, end] = [1, 0];
    for (const { item, size, nextLine, nextColumn } of steps) {
      lastLine = nextLine(lastLine);
      const wanted = nextColumn(end);
      const first = Math.max(wanted, item.column?.direction === 0 ? 1 : 1 - margin);
      end = first + size - 1;
      if (!referenced.has(item)) continue;
      const isZero = top === 0 || (lastLine === 0 && item.line?.direction !== -1);
      starts.push({
        line: isZero ? 0 : top - 1 + lastLine,
        column: margin + first,
        adjusted: first > wanted || left < 1,
      });
    }
    return starts;
  };
  const occurrences = steps
    .filter(({ item }) => referenced.has(item))
    .map(({ item, subscripts, size }) => ({ item, subscripts, size, rendition: compileRendition(item, context) }));
  return { occurrences, place };
}
