import { NATIVE_PRECISION } from '../standard/choices.js';
import type { Arithmetic } from './arithmetic.js';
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
