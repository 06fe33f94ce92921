import type { RuleName } from '../../standard/rules.js';
import type { TableValues } from '../../syntax/data/value.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { bindConstant } from '../operands/expressions.js';
import type { Constant } from '../operands/operands.js';
import type { DataItem, Table } from './data-item.js';
import { isInteger } from './description.js';
import type { Place } from '../../diagnostics.js';

/** The literals that the elements from `first` to `last` take in turn. Elements count from 0, in order of storage. */
export interface ElementValues {
  readonly literals: readonly Constant[];
  readonly first: number;
  readonly last: number;
  /** The number of elements in each dimension, by which they are counted. */
  readonly sizes: readonly number[];
}

// 13.16.61, format 2
export function bindTableValues(
  table: readonly TableValues[],
  item: DataItem,
  bindLiteral: (literal: Expression) => Constant | undefined,
  binder: Binder,
): ElementValues[] {
  const tables = item.dimensions().flatMap(({ occurs }) => occurs ?? []);
  const bounds = tables.map(({ dynamic, maximum }) => dynamic?.expected ?? maximum);
  if (bounds.length === 0) {
    binder.violation(table[0].from[0].place, 'value/table-form-needs-occurs', `${item.label} is no table element`);
    return [];
  }
  return table.flatMap(({ from, to, ...written }) => {
    const literals = written.literals.flatMap((literal) => bindLiteral(literal) ?? []);
    const start = bindSubscripts(from, bounds, 'value/from-subscripts', binder);
    // value/table-default-end
    const end = to ? bindSubscripts(to, bounds, 'value/to-subscripts', binder) : bounds;
    if (!start || !end || !checkUnbounded(tables, start, to && end, from[0].place, binder)) return [];
    // No subscript carries over in a table with no expected capacity, so it need be no larger than the phrase says.
    const sizes = tables.map((table, at) => (isUnbounded(table) ? Math.max(start[at], end[at]) : bounds[at]));
    const [first, last] = [start, end].map((subscripts) => elementNumber(subscripts, sizes));
    if (to && last < first)
      binder.violation(to[0].place, 'value/to-subscripts', 'TO names an element before that of FROM');
    // value/initial-capacity. A subscript below the minimum capacity changes nothing.
    tables.forEach(({ dynamic }, at) => dynamic && (dynamic.initial = Math.max(dynamic.initial, end[at])));
    return [{ literals, first, last, sizes }];
  });
}

function isUnbounded({ dynamic }: Table): boolean {
  return dynamic !== undefined && dynamic.expected === undefined;
}

function checkUnbounded(
  tables: readonly Table[],
  from: readonly number[],
  to: readonly number[] | undefined,
  place: Place,
  binder: Binder,
): boolean {
  const innermost = tables.findLastIndex(isUnbounded);
  if (innermost < 0 || (to && from.slice(0, innermost).every((subscript, at) => subscript === to[at]))) return true;
  const rule = to ? 'value/unbounded-table-one-outer-element' : 'value/unbounded-table-needs-to';
  const needs = to ? 'the same subscripts in FROM and TO for the tables that contain it' : 'a TO phrase';
  if (binder.hasRule(rule))
    binder.violation(place, rule, `the values of a table with no expected capacity need ${needs}`);
  return false;
}

function bindSubscripts(
  subscripts: readonly Expression[],
  bounds: readonly number[],
  rule: RuleName,
  binder: Binder,
): number[] | undefined {
  if (subscripts.length !== bounds.length) {
    return void binder.violation(
      subscripts[0].place,
      rule,
      `one subscript is needed for each of ${bounds.length} tables`,
    );
  }
  const numbers: number[] = [];
  for (const [position, subscript] of subscripts.entries()) {
    const literal = bindConstant(subscript, binder, 'value/subscripts-are-literals');
    if (!literal) return undefined;
    const number = isInteger(literal.description) ? literal.value?.toNumber() : undefined;
    const size = bounds[position];
    if (number === undefined)
      return void binder.violation(subscript.place, 'value/subscripts-are-literals', 'an integer is needed');
    if (number < 1 || number > size)
      return void binder.violation(subscript.place, rule, `it must be from 1 to ${size}`);
    numbers.push(number);
  }
  return numbers;
}

function elementNumber(subscripts: readonly number[], sizes: readonly number[]): number {
  return sizes.reduce((element, size, at) => (subscripts[at] > size ? NaN : element * size + subscripts[at] - 1), 0);
}

/** value/table-elements-in-order, value/table-literals-repeat, value/table-last-phrase-prevails */
export function valueOfElement(values: readonly ElementValues[], subscripts: readonly number[]): Constant | undefined {
  for (let phrase = values.length - 1; phrase >= 0; phrase--) {
    const { literals, first, last, sizes } = values[phrase];
    const element = elementNumber(subscripts, sizes);
    if (element >= first && element <= last) return literals[(element - first) % literals.length];
  }
  return undefined;
}

/** Where an element of a table begins, in bits from the start of its area. */
export function offsetOfElement(item: DataItem, element: number): number {
  let offset = item.offset;
  let rest = element;
  for (const { stride, occurs } of item.dimensions().reverse()) {
    const size = occurs?.maximum ?? 1;
    offset += (rest % size) * stride;
    rest = Math.floor(rest / size);
  }
  return offset;
}

/** The subscripts of the element that begins at an offset, in tables that are not dynamic. */
export function subscriptsAt(item: DataItem, offset: number): number[] {
  let rest = offset - item.offset;
  return item.dimensions().map(({ stride }) => {
    const position = Math.floor(rest / stride);
    rest %= stride;
    return position + 1;
  });
}
