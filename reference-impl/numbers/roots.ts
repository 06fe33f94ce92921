import { Decimal, leadingExponent } from './decimal.js';

/** The square root of a value that is not negative, truncated, with at least so many significant digits. */
export function squareRoot(value: Decimal, digits: number): Decimal {
  if (value.sign === 0) return Decimal.ZERO;
  const scale = digits - Math.floor(leadingExponent(value) / 2);
  let root = integerRoot(value.truncatedTo(2 * scale));
  let zeros = 0;
  for (; root % 10n === 0n; zeros++) root /= 10n;
  return new Decimal(root, scale - zeros);
}

/** Of a positive integer, truncated. Newton's method, from above. */
export function integerRoot(square: bigint): bigint {
  let root = 1n << BigInt(square.toString(16).length * 2);
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
