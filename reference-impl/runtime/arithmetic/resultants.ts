import type { Arithmetic } from '../../numbers/arithmetic.js';
import { Decimal, powerOfTen, roundedToDigits } from '../../numbers/decimal.js';
import { isFloatingPoint, isSizedBinary, type Description } from '../../semantics/data/description.js';
import type { Context } from '../context.js';
import { editedExponent } from '../editing/numeric.js';
import { numberReceiver, unitsReceiver } from '../moves/receivers.js';
import type { Units } from '../operands/units.js';
import type { Field } from '../storage/field.js';
import { watchingTruncation } from '../undefined/uses.js';
import type { Outcome } from './size-error.js';

/** A resultant identifier at run time. */
export interface Target {
  readonly field: Field;
  readonly rounded: boolean;
  /** Whether a result that is too large is kept out of it. */
  readonly guarded: boolean;
  readonly context: Context;
}

/** Puts a result into a target that has been identified. */
export type Store<Value> = (value: Value) => Outcome;

/** What is known ahead of a value that fits a `number`. */
export type Shape = Omit<Units, 'read'>;

export function hasFixedPoint(description: Description): boolean {
  return !isFloatingPoint(description) && !description.picture?.floating;
}

/** The results that fit, in units of the last digit. An unsigned item takes the absolute value. */
function rangeOf(description: Description): [least: bigint, greatest: bigint] {
  const { bits, digits, signed } = description;
  if (!isSizedBinary(description)) return [1n - powerOfTen(digits), powerOfTen(digits) - 1n];
  const greatest = 2n ** BigInt(signed ? bits - 1 : bits) - 1n;
  return [signed ? -greatest - 1n : -greatest, greatest];
}

/** 14.6.3, size-error/result-too-large */
export function decimalStore(target: Target, arithmetic: Arithmetic): Store<Decimal> {
  return watchingTruncation<Decimal>(target, (each) => plainDecimalStore(each, arithmetic));
}

function plainDecimalStore(target: Target, arithmetic: Arithmetic): Store<Decimal> {
  const { field, rounded, guarded, context } = target;
  if (!hasFixedPoint(field.description)) return floatingStore(target, arithmetic);
  const { scale } = field.description;
  const [least, greatest] = rangeOf(field.description);
  const receive = numberReceiver(field.description, context);
  return (value) => {
    const units = rounded ? value.roundedTo(scale) : arithmetic.rounded(value).truncatedTo(scale);
    if (guarded && (units < least || units > greatest)) return 'EC-SIZE-TRUNCATION';
    receive(field, new Decimal(units, scale));
    return undefined;
  };
}

/** A floating-point item has no leading digits to lose, so a result that is too large never reaches it. */
function floatingStore({ field, rounded, context }: Target, arithmetic: Arithmetic): Store<Decimal> {
  const { picture, bits } = field.description;
  const receive = numberReceiver(field.description, context);
  const fits = (value: Decimal): boolean => {
    if (picture) return value.sign === 0 || editedExponent(picture, value) < 10 ** picture.exponentDigits;
    return Number.isFinite(bits === 32 ? Math.fround(value.toNumber()) : value.toNumber());
  };
  return (value) => {
    const result = rounded && picture ? roundedToDigits(value, picture.digits) : arithmetic.rounded(value);
    if (!fits(result)) return 'EC-SIZE-TRUNCATION';
    receive(field, result);
    return undefined;
  };
}

/** As `decimalStore`, for a value of this shape. Undefined if it may not fit a `number` at the target's scale. */
export function unitsStore(target: Target, shape: Shape): Store<number> | undefined {
  return watchingTruncation(target, (each) => plainUnitsStore(each, shape));
}

function plainUnitsStore({ field, rounded, guarded, context }: Target, shape: Shape): Store<number> | undefined {
  const { description } = field;
  const { scale } = description;
  const factor = 10 ** Math.abs(scale - shape.scale);
  const widens = scale >= shape.scale;
  if (!hasFixedPoint(description)) return undefined;
  if ((widens ? Math.max(shape.limit, 1) * factor : factor) > Number.MAX_SAFE_INTEGER) return undefined;
  const [least, greatest] = rangeOf(description).map(Number);
  const write = unitsWriter(field, context);
  return (value) => {
    const units = widens ? value * factor : quotientOf(value, factor, rounded);
    if (guarded && (units < least || units > greatest)) return 'EC-SIZE-TRUNCATION';
    write(field.bytes, field.offset, units);
    return undefined;
  };
}

function unitsWriter(field: Field, context: Context): (bytes: Buffer, offset: number, units: number) => void {
  const { description } = field;
  const write = unitsReceiver(description);
  if (write) return write;
  const receive = numberReceiver(description, context);
  return (_bytes, _offset, units) => receive(field, new Decimal(BigInt(units), description.scale));
}

/** The integer quotient of two safe integers, exactly. NaN if the divisor is zero. */
export function quotientOf(dividend: number, divisor: number, rounded = false): number {
  if (divisor === 0) return NaN;
  // A correctly rounded quotient of safe integers never reaches an integer that the exact one falls short of.
  const quotient = Math.trunc(dividend / divisor);
  if (!rounded || 2 * Math.abs(dividend - quotient * divisor) < Math.abs(divisor)) return quotient;
  return dividend < 0 === divisor < 0 ? quotient + 1 : quotient - 1;
}
