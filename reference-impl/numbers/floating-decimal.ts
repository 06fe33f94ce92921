import { createRequire } from 'node:module';
import type { Decimal as DecimalJs } from 'decimal.js';
import { SizeError, type Arithmetic } from './arithmetic.js';
import { Decimal, powerOfTen, leadingExponent, roundedToDigits, truncatedToDigits } from './decimal.js';

export interface IntermediateItem {
  /** The significant digits that each operation keeps. */
  readonly precision: number;
  /** The significant digits that a finished result is rounded to. */
  readonly finalPrecision: number;
  /** The largest magnitude of a normalized exponent. */
  readonly exponentLimit: number;
}

const FRACTIONAL_POWER_DIGITS = 40;
let library: typeof DecimalJs | undefined;

/** Loaded on first use: few programs need it, and start-up time counts. */
export function decimalLibrary(): typeof DecimalJs {
  library ??= (createRequire(import.meta.filename)('decimal.js') as typeof DecimalJs).clone({
    precision: FRACTIONAL_POWER_DIGITS,
  });
  return library;
}

/** Decimal floating point in which each operation gives its exact result, truncated to the item's precision. */
export class FloatingDecimalArithmetic implements Arithmetic {
  private readonly bound: bigint;
  private readonly negativeBound: bigint;
  private readonly safeScale: number;

  constructor(private readonly item: IntermediateItem) {
    this.bound = powerOfTen(item.finalPrecision);
    this.negativeBound = -this.bound;
    this.safeScale = item.exponentLimit - item.precision;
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
    return this.isOrdinary(value) ? value : this.operand(roundedToDigits(value, this.item.finalPrecision));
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

  /** arithmetic-expression/exponentiation, 8.8.1.3.6 */
  power(base: Decimal, exponent: Decimal): Decimal {
    if (base.sign === 0 ? exponent.sign <= 0 : base.sign < 0 && !exponent.isInteger) {
      throw new SizeError('EC-SIZE-EXPONENTIATION');
    }
    if (base.sign === 0) return Decimal.ZERO;
    if (exponent.sign === 0) return Decimal.ONE;
    if (exponent.sign < 0) return this.divide(Decimal.ONE, this.power(base, exponent.negated()));
    return exponent.isInteger ? this.integerPower(base, exponent.truncatedTo(0)) : this.fractionalPower(base, exponent);
  }

  /**
   * Squares from the leftmost bit down, which for exponents 1 to 4 is just what standard-arithmetic/positive-exponent
   * prescribes.
   */
  protected integerPower(base: Decimal, exponent: bigint): Decimal {
    let result = this.operand(base);
    for (const bit of exponent.toString(2).slice(1)) {
      result = this.multiply(result, result);
      if (bit === '1') result = this.multiply(result, base);
    }
    return result;
  }

  private fractionalPower(base: Decimal, exponent: Decimal): Decimal {
    const result = decimalLibrary().pow(`${base.units}e${-base.scale}`, `${exponent.units}e${-exponent.scale}`);
    if (!result.isFinite()) throw new SizeError('EC-SIZE-OVERFLOW');
    if (result.isZero()) throw new SizeError('EC-SIZE-UNDERFLOW');
    return this.operand(Decimal.parse(result.toExponential()));
  }

  /** Plainly within the range and the precision, as nearly all values are. */
  private isOrdinary({ units, scale }: Decimal): boolean {
    return units < this.bound && units > this.negativeBound && Math.abs(scale) <= this.safeScale;
  }
}
