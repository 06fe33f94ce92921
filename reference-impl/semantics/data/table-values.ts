import type { RuleName } from '../../standard/rules.js';
import type { TableValues } from '../../syntax/data/value.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { bindConstant } from '../operands/expressions.js';
import type { Constant } from '../operands/operands.js';
import type { DataItem } from './data-item.js';
import { isInteger } from './description.js';

/** The literals that the elements from `first` to `last` take in turn. Elements count from 0, in order of storage. */
export interface ElementValues {
  readonly literals: readonly Constant[];
  readonly first: number;
  readonly last: number;
}

// 13.16.61, format 2
export function bindTableValues(
  table: readonly TableValues[],
  item: DataItem,
  bindLiteral: (literal: Expression) => Constant | undefined,
  binder: Binder,
): ElementValues[] {
  const sizes = item.dimensions().map(({ occurs }) => occurs?.maximum ?? 1);
  if (sizes.length === 0) {
    binder.violation(table[0].from[0].place, 'value/table-form-needs-occurs', `${item.label} is no table element`);
    return [];
  }
  return table.flatMap(({ from, to, ...written }) => {
    const literals = written.literals.flatMap((literal) => bindLiteral(literal) ?? []);
    const first = bindElement(from, sizes, 'value/from-subscripts', binder);
    // value/table-default-end
    const last = to
      ? bindElement(to, sizes, 'value/to-subscripts', binder)
      : sizes.reduce((all, size) => all * size) - 1;
    if (first === undefined || last === undefined) return [];
    if (to && last < first)
      binder.violation(to[0].place, 'value/to-subscripts', 'TO names an element before that of FROM');
    return [{ literals, first, last }];
  });
}

function bindElement(
  subscripts: readonly Expression[],
  sizes: readonly number[],
  rule: RuleName,
  binder: Binder,
): number | undefined {
  if (subscripts.length !== sizes.length) {
    return void binder.violation(
      subscripts[0].place,
      rule,
      `one subscript is needed for each of ${sizes.length} tables`,
    );
  }
  let element = 0;
  for (const [position, subscript] of subscripts.entries()) {
    const literal = bindConstant(subscript, binder, 'value/subscripts-are-literals');
    if (!literal) return undefined;
    const number = isInteger(literal.description) ? literal.value?.toNumber() : undefined;
    const size = sizes[position];
    if (number === undefined)
      return void binder.violation(subscript.place, 'value/subscripts-are-literals', 'an integer is needed');
    if (number < 1 || number > size)
      return void binder.violation(subscript.place, rule, `it must be from 1 to ${size}`);
    element = element * size + number - 1;
  }
  return element;
}

/** value/table-elements-in-order, value/table-literals-repeat, value/table-last-phrase-prevails */
export function valueOfElement(values: readonly ElementValues[], element: number): Constant | undefined {
  const found = values.findLast(({ first, last }) => element >= first && element <= last);
  return found?.literals[(element - found.first) % found.literals.length];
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

/** The inverse of `offsetOfElement`. */
export function elementAt(item: DataItem, offset: number): number {
  let element = 0;
  let rest = offset - item.offset;
  for (const { stride, occurs } of item.dimensions()) {
    element = element * (occurs?.maximum ?? 1) + Math.floor(rest / stride);
    rest %= stride;
  }
  return element;
}
