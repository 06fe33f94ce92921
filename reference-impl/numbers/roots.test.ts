import test from 'ava';
import fc from 'fast-check';
import { Decimal, leadingExponent, truncatedToDigits } from './decimal.js';
import { squareRoot } from './roots.js';

test('a square root is the largest number of so many digits whose square is not too large', (t) => {
  const property = fc.property(fc.bigInt(1n, 10n ** 32n), fc.integer({ min: -900, max: 900 }), (units, scale) => {
    const value = new Decimal(units, scale);
    const root = truncatedToDigits(squareRoot(value, 32), 32);
    const next = root.plus(new Decimal(1n, 31 - leadingExponent(root)));
    return root.times(root).compare(value) <= 0 && next.times(next).compare(value) > 0;
  });
  t.notThrows(() => fc.assert(property, { seed: 1989, numRuns: 300 }));
});
