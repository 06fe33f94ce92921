import { NATIVE_PRECISION } from '../standard/choices.js';
import type { Arithmetic } from './arithmetic.js';
import { Decimal } from './decimal.js';
import { FloatingDecimalArithmetic } from './floating-decimal.js';

/**
 * Our choice for 8.8.1.2: standard arithmetic with a wider intermediate item. With the usual choices, sums and products
 * are exact up to 96 digits, which holds the product of any three data items, and the last rounding makes
 * 1 / 3 * 3 equal to 1.
 */
export const NATIVE_ARITHMETIC: Arithmetic = new FloatingDecimalArithmetic({
  ...NATIVE_PRECISION,
  exponentLimit: 9999,
});

const LARGEST_PRESCRIBED_EXPONENT = 4n;

class StandardArithmetic extends FloatingDecimalArithmetic {
  /**
   * standard-arithmetic/other-powers leaves higher powers to us. The wider item keeps truncation errors from piling up.
   */
  protected override integerPower(base: Decimal, exponent: bigint): Decimal {
    if (exponent <= LARGEST_PRESCRIBED_EXPONENT) return super.integerPower(base, exponent);
    return this.operand(NATIVE_ARITHMETIC.power(base, new Decimal(exponent, 0)));
  }
}

/** 8.8.1.3, with the item of 8.8.1.3.1.1 and the rounding of 8.8.1.3.1.3. */
export const STANDARD_ARITHMETIC: Arithmetic = new StandardArithmetic({
  precision: 32,
  finalPrecision: 31,
  exponentLimit: 999,
});
