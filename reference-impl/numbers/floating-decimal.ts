import { Arithmetic } from './arithmetic.js';
import { Decimal, powerOfTen, leadingExponent, roundedToDigits, truncatedToDigits } from './decimal.js';
import { squareRoot } from './roots.js';
import { SizeError, type IntermediateRounding } from './rounding.js';

export interface IntermediateItem {
  /** The significant digits that each operation keeps. */
  readonly precision: number;
  /** The significant digits that a finished result is rounded to. */
  readonly finalPrecision: number;
  /** The largest magnitude of a normalized exponent. */
  readonly exponentLimit: number;
}

/** No fewer than any item keeps. */
const ROOT_DIGITS = 100;

/** Decimal floating point in which each operation gives its exact result, truncated to the item's precision. */
export class FloatingDecimalArithmetic extends Arithmetic {
  private readonly bound: bigint;
  private readonly negativeBound: bigint;
  private readonly safeScale: number;

  constructor(
    protected readonly item: IntermediateItem,
    private readonly finalMode: IntermediateRounding = 'nearest-away-from-zero',
  ) {
    super();
    this.bound = powerOfTen(item.finalPrecision);
    this.negativeBound = -this.bound;
    this.safeScale = item.exponentLimit - item.precision;
  }

  get range(): [least: Decimal, greatest: Decimal] {
    const { precision, exponentLimit } = this.item;
    return [new Decimal(1n, exponentLimit), new Decimal(powerOfTen(precision) - 1n, precision - 1 - exponentLimit)];
  }

  operand(value: Decimal): Decimal {
    if (this.isOrdinary(value)) return value;
    if (value.units === 0n) return Decimal.ZERO;
    const exponent = leadingExponent(value);
    if (exponent > this.item.exponentLimit) throw new SizeError('EC-SIZE-OVERFLOW');
    if (exponent < -this.item.exponentLimit) throw new SizeError('EC-SIZE-UNDERFLOW');
    return truncatedToDigits(value, this.item.precision);
  }

  rounded(value: Decimal): Decimal {
    return this.isOrdinary(value)
      ? value
      : this.operand(roundedToDigits(value, this.item.finalPrecision, this.finalMode));
  }

  add(augend: Decimal, addend: Decimal): Decimal {
    return this.operand(augend.plus(addend));
  }

  subtract(minuend: Decimal, subtrahend: Decimal): Decimal {
    return this.operand(minuend.minus(subtrahend));
  }

  multiply(multiplicand: Decimal, multiplier: Decimal): Decimal {
    return this.operand(multiplicand.times(multiplier));
  }

  divide(dividend: Decimal, divisor: Decimal): Decimal {
    if (divisor.units === 0n) throw new SizeError('EC-SIZE-ZERO-DIVIDE');
    if (dividend.units % divisor.units === 0n) {
      return this.operand(new Decimal(dividend.units / divisor.units, dividend.scale - divisor.scale));
    }
    const scale = this.item.precision - leadingExponent(dividend) + leadingExponent(divisor);
    return this.operand(dividend.dividedBy(divisor, scale));
  }

  /** function-sqrt/standard-arithmetic-result, function-sqrt/native-arithmetic-result */
  squareRoot(value: Decimal): Decimal {
    return this.operand(squareRoot(value, ROOT_DIGITS));
  }

  /** Plainly within the range and the precision, as nearly all values are. */
  private isOrdinary({ units, scale }: Decimal): boolean {
    return units < this.bound && units > this.negativeBound && Math.abs(scale) <= this.safeScale;
  }
}
