import type { Place } from '../diagnostics.js';
import { SizeError } from '../numbers/rounding.js';
import { Decimal } from '../numbers/decimal.js';
import { arithmeticOf, STANDARD_ARITHMETIC } from '../numbers/modes.js';
import type { Literal } from './directive-state.js';
import { Malformed } from './word-cursor.js';
import type { Arithmetic } from '../numbers/arithmetic.js';
import type { Edition } from '../standard/editions.js';
import { has } from '../standard/features/index.js';
import { type BooleanConnective, type Shift, shifted } from '../standard/boolean-operators.js';

/** A literal, or the intermediate result of an expression that is still being evaluated. */
export interface Value extends Literal {
  readonly computed?: boolean;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/';

const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;

/** compile-time-arithmetic/evaluation. Where compile-time-arithmetic/mode leaves it to us, it stays standard-decimal. */
function arithmeticIn(edition: Edition): Arithmetic {
  return has(edition, 'compile-time-standard-decimal') ? arithmeticOf('standard-decimal') : STANDARD_ARITHMETIC;
}

export function calculate(
  place: Place,
  left: Value,
  operator: ArithmeticOperator,
  right: Value,
  edition: Edition,
): Value {
  if (left.kind !== 'number' || right.kind !== 'number') {
    throw new Malformed(
      place,
      'compile-time-arithmetic/literal-operands',
      `the operands of ${operator} must be numeric`,
    );
  }
  const result = checked(place, () =>
    arithmeticIn(edition)[OPERATIONS[operator]](Decimal.parse(left.text), Decimal.parse(right.text)),
  );
  // The narrower range of standard arithmetic holds for as long as an edition has it.
  if (has(edition, 'standard-arithmetic')) checked(place, () => STANDARD_ARITHMETIC.operand(result));
  return { kind: 'number', text: result.toString(), computed: true };
}

/** compile-time-boolean/evaluation. The shorter operand is extended with zeros (8.8.2). */
export function combine(place: Place, left: Value, operator: BooleanConnective, right: Value): Value {
  if (left.kind !== 'boolean' || right.kind !== 'boolean') {
    throw new Malformed(
      place,
      'compile-time-boolean/literal-operands',
      'the operands of a boolean operator must be boolean',
    );
  }
  const bits = Array.from({ length: Math.max(left.text.length, right.text.length) }, (_, index) => {
    const ones = Number(left.text[index] ?? 0) + Number(right.text[index] ?? 0);
    return Number(operator === 'B-AND' ? ones === 2 : operator === 'B-OR' ? ones > 0 : ones === 1);
  });
  return { kind: 'boolean', text: bits.join(''), computed: true };
}

export function shift(place: Place, bits: Value, operator: Shift, count: Value): Value {
  if (bits.kind !== 'boolean' || count.kind !== 'number' || count.text.includes('.'))
    throw new Malformed(
      place,
      'compile-time-boolean/literal-operands',
      `${operator} needs a boolean value and an integer`,
    );
  return { kind: 'boolean', text: shifted(bits.text, operator, BigInt(count.text)), computed: true };
}

/**
 * compile-time-arithmetic/integer-result: the result of an arithmetic expression is its integer part. A lone literal
 * keeps its fraction.
 */
export function finalValue(place: Place, { kind, text, computed }: Value, edition: Edition): Literal {
  if (kind !== 'number' || !computed) return { kind, text };
  const rounded = checked(place, () => arithmeticIn(edition).rounded(Decimal.parse(text)));
  return { kind, text: rounded.truncatedTo(0).toString() };
}

/**
 * Negative, zero or positive, for two literals of one category. Only numbers have an order
 * (constant-condition/string-comparison).
 */
export function compare(left: Literal, right: Literal): number {
  if (left.kind === 'number') return Decimal.parse(left.text).compare(Decimal.parse(right.text));
  const length = left.kind === 'boolean' ? Math.max(left.text.length, right.text.length) : 0;
  return left.text.padEnd(length, '0') === right.text.padEnd(length, '0') ? 0 : 1;
}

function checked(place: Place, operation: () => Decimal): Decimal {
  try {
    return operation();
  } catch (error) {
    if (error instanceof SizeError) throw new Malformed(place, 'compile-time-arithmetic/range', error.message);
    throw error;
  }
}
