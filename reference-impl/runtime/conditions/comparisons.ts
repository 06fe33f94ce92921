import { codeOf } from '../../standard/native-characters.js';
import { SPACE_CODE } from '../../standard/choices.js';
import type { DataItem } from '../../semantics/data/data-item.js';
import { describeString } from '../../semantics/data/description.js';
import { operationOf } from '../../semantics/operands/expressions.js';
import { describingItem, type Operand } from '../../semantics/operands/operands.js';
import type { Relation } from '../../semantics/conditions/relations.js';
import { compileCharacters, sendsItsBytes } from '../operands/characters.js';
import type { Context } from '../context.js';
import { estimateSign } from '../operands/estimates.js';
import { compileField } from '../operands/fields.js';
import { compileLocaleComparer } from '../locales/identification.js';
import { compileDecimal } from '../operands/numbers.js';
import type { Field } from '../storage/field.js';
import { repeatText } from '../storage/text.js';
import { compileStrongComparison } from './strong-comparisons.js';
import { aligned, compileUnits } from '../operands/units.js';
import { trackingComparison } from '../undefined/moves.js';

type Ranks = ArrayLike<number> | undefined;

/** 8.8.4.1.1: less than zero, zero or greater than zero, as the left operand is to the right one. */
export function compileComparison(
  { comparison, left, right, sequence }: Omit<Relation, 'operator'>,
  context: Context,
): () => number {
  if (comparison === 'numeric') return compareNumbers(left, right, context);
  // 8.8.4.1.1.11, 8.8.4.1.1.12
  if (comparison === 'address') return compareStorage(left, right, undefined, context);
  if (comparison === 'strongly-typed')
    return compileStrongComparison(describingItem(left) as DataItem, [left, right], context);
  const { alphanumericSequence, nationalSequence } = context.configuration;
  const { ranks, locale } = sequence ?? (comparison === 'national' ? nationalSequence : alphanumericSequence);
  if (comparison === 'alphanumeric' && !locale && [left, right].every(isPlainBytes))
    return compareStorage(left, right, ranks, context);

  const beside = describeString(comparison, 1);
  const [first, second] = [left, right].map((operand) => compileCharacters(operand, context, beside));
  const comparer = locale && compileLocaleComparer(locale, context);
  const compare = (one: string, other: string): number => {
    if (comparison === 'boolean') return compareText(one, other, '0', undefined);
    return comparer ? comparer()(one, other) : compareText(one, other, ' ', ranks);
  };
  // figurative-constant/fills-associated-item
  const extend = (operand: Operand, text: string, other: string): string =>
    operand.kind === 'figurative' ? repeatText(text, Math.max(1, other.length)) : text;
  return () => {
    const one = first();
    const other = second();
    return compare(extend(left, one, other), extend(right, other, one));
  };
}

// 8.8.4.1.1.3
function compareNumbers(left: Operand, right: Operand, context: Context): () => number {
  const units = aligned(compileUnits(left, context), compileUnits(right, context));
  if (units) {
    const [first, second] = units.map(({ read }) => read);
    const { constant } = units[1];
    return constant === undefined ? () => first() - second() : () => first() - constant;
  }
  const first = compileDecimal(left, context);
  const second = compileDecimal(right, context);
  const estimate = estimateSign(operationOf(left, '-', right), context);
  return () => {
    const order = estimate ? estimate() : NaN;
    return Number.isNaN(order) ? first().compare(second()) : order;
  };
}

function isPlainBytes(operand: Operand): boolean {
  return operand.kind === 'figurative' ? operand.text.length === 1 : sendsItsBytes(operand.description);
}

/** A figurative constant is one character, followed by as many more as are needed. */
function compareStorage(left: Operand, right: Operand, ranks: Ranks, context: Context): () => number {
  const { detection } = context;
  detection?.carry(left, right);
  const [first, second] = [left, right].map((operand) => compileField(operand, context));
  const figurative = [left, right].find((operand) => operand.kind === 'figurative');
  const filler = figurative ? codeOf(figurative.text) : SPACE_CODE;
  const [firstFiller, secondFiller] = [left, right].map((operand) => (operand === figurative ? filler : SPACE_CODE));
  const compare = (): number => {
    first.identify();
    second.identify();
    return compareBytes(first, second, ranks, firstFiller, secondFiller);
  };
  return detection ? trackingComparison(compare, [first, second], [firstFiller, secondFiller], detection) : compare;
}

/** 8.8.4.1.1.6.1, for two identified fields. */
export function compareBytes(
  left: Field,
  right: Field,
  ranks: Ranks,
  leftFiller = SPACE_CODE,
  rightFiller = SPACE_CODE,
): number {
  const { bytes: leftBytes, offset: leftOffset, size: leftSize } = left;
  const { bytes: rightBytes, offset: rightOffset, size: rightSize } = right;
  for (let at = 0, end = Math.max(leftSize, rightSize); at < end; at++) {
    const one = at < leftSize ? leftBytes[leftOffset + at] : leftFiller;
    const other = at < rightSize ? rightBytes[rightOffset + at] : rightFiller;
    if (one === other) continue;
    const order = ranks ? ranks[one] - ranks[other] : one - other;
    if (order !== 0) return order;
  }
  return 0;
}

/** 8.8.4.1.1.6.1, 8.8.4.1.1.7, 8.8.4.1.1.8.1: the shorter operand is extended with `filler`. */
export function compareText(left: string, right: string, filler: string, ranks: Ranks): number {
  for (let at = 0, end = Math.max(left.length, right.length); at < end; at++) {
    const one = codeOf(left[at] ?? filler);
    const other = codeOf(right[at] ?? filler);
    const order = ranks ? ranks[one] - ranks[other] : one - other;
    if (order !== 0) return order;
  }
  return 0;
}
