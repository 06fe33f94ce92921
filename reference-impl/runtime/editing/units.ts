import { ZERO_CODE } from '../../standard/choices.js';
import { alphanumericBytes } from '../../standard/native-characters.js';
import { Decimal, powerOfTen } from '../../numbers/decimal.js';
import type { Picture } from '../../semantics/picture/picture.js';
import type { Representation } from '../storage/representation.js';
import { digitOffsets } from './layout.js';
import { numericEditor } from './numeric.js';

/**
 * As `numericEditor`, from a safe integer at the picture's scale into storage of usage display. Values with the same
 * sign and as many digits differ only in those digits, so the first of each kind is the pattern for the others.
 */
export function storageEditor(picture: Picture): Representation['write'] {
  const { digits, scale } = picture;
  const edit = numericEditor(picture);
  const offsets = digitOffsets(picture).reverse();
  const limit = Number(powerOfTen(digits));
  const patterns: (Buffer | undefined)[] = Array.from({ length: 2 * digits + 2 });
  const patternFor = (length: number, negative: boolean): Buffer => {
    const least = new Decimal(length > 0 ? powerOfTen(length - 1) : 0n, scale);
    return alphanumericBytes(edit(negative ? least.negated() : least));
  };
  return (bytes, offset, units) => {
    let rest = Math.abs(units);
    if (rest >= limit) rest %= limit;
    let length = 0;
    for (let bound = 1; rest >= bound; bound *= 10) length++;
    const pattern = (patterns[2 * length + (units < 0 ? 1 : 0)] ??= patternFor(length, units < 0));
    for (let at = 0; at < pattern.length; at++) bytes[offset + at] = pattern[at];
    for (let digit = 0; digit < length; digit++) {
      const tens = Math.floor(rest / 10);
      bytes[offset + offsets[digit]] = ZERO_CODE + (rest - tens * 10);
      rest = tens;
    }
  };
}
