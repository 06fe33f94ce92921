import { characterOf, codeOf, NATIONAL_LOW_BYTE, nationalCodeAt } from '../../standard/native-characters.js';
import {
  MINUS_CODE,
  NATIONAL_CHARACTER_BYTES,
  NEGATIVE_ZERO_CODE,
  PLUS_CODE,
  POSITIVE_ZERO_CODE,
  ZERO_CODE,
} from '../../standard/choices.js';
import type { Description } from '../../semantics/data/description.js';
import { digitString, LARGEST_INT32, type Representation } from './representation.js';

/** Where the digits and the sign of an item of usage display or national are, in character positions (13.16.50). */
export function zonedLayout({ digits, sign }: Description): { firstDigit: number; signPosition: number } {
  if (sign.leading) return { firstDigit: sign.separate ? 1 : 0, signPosition: 0 };
  return { firstDigit: 0, signPosition: sign.separate ? digits : digits - 1 };
}

function isDigitFrom(zero: number, code: number): boolean {
  return code >= zero && code <= zero + 9;
}

export function isNegativeDigit(code: number): boolean {
  return isDigitFrom(NEGATIVE_ZERO_CODE, code);
}

function isSignedDigit(code: number): boolean {
  return isNegativeDigit(code) || isDigitFrom(POSITIVE_ZERO_CODE, code);
}

function signedDigit(code: number, negative: boolean): number {
  return (negative ? NEGATIVE_ZERO_CODE : POSITIVE_ZERO_CODE) + (code & 0xf);
}

/** The digit that a character with a sign stands for. Any other character stays as it is. */
export function withoutEmbeddedSign(character: string): string {
  const code = codeOf(character);
  return isSignedDigit(code) ? String(code & 0xf) : character;
}

export function withEmbeddedSign(digit: string, negative: boolean): string {
  return characterOf(signedDigit(codeOf(digit), negative));
}

/** One digit to a character. Of a national character, the low byte is the one that matters. */
export function zoned(description: Description): Representation {
  const { digits, signed, usage } = description;
  const { separate } = description.sign;
  const width = usage === 'national' ? NATIONAL_CHARACTER_BYTES : 1;
  const layout = zonedLayout(description);
  const low = width > 1 ? NATIONAL_LOW_BYTE : 0;
  const first = layout.firstDigit * width + low;
  const last = first + (digits - 1) * width;
  const signAt = layout.signPosition * width + low;
  const size = description.bits / 8;

  const isNegative = (bytes: Buffer, offset: number): boolean =>
    signed && (separate ? bytes[offset + signAt] === MINUS_CODE : isNegativeDigit(bytes[offset + signAt]));

  const isSign = separate ? (code: number): boolean => code === PLUS_CODE || code === MINUS_CODE : isSignedDigit;
  const finish = (bytes: Buffer, offset: number, negative: boolean): void => {
    if (separate) bytes[offset + signAt] = negative ? MINUS_CODE : PLUS_CODE;
    else if (signed) bytes[offset + signAt] = signedDigit(bytes[offset + signAt], negative);
    if (width > 1) for (let at = offset + 1 - low; at < offset + size; at += width) bytes[at] = 0;
  };

  const read = (bytes: Buffer, offset: number): number => {
    let units = 0;
    for (let at = offset + first, end = offset + last; at <= end; at += width) units = units * 10 + (bytes[at] & 0xf);
    return isNegative(bytes, offset) ? 0 - units : units;
  };

  return {
    read,
    write(bytes, offset, units) {
      const end = offset + first;
      let at = offset + last;
      let rest = Math.abs(units);
      for (; rest > LARGEST_INT32 && at >= end; at -= width) {
        const tens = Math.floor(rest / 10);
        bytes[at] = ZERO_CODE + (rest - tens * 10);
        rest = tens;
      }
      for (let small = rest | 0; at >= end; at -= width) {
        const tens = (small / 10) | 0;
        bytes[at] = ZERO_CODE + small - tens * 10;
        small = tens;
      }
      if (signed || width > 1) finish(bytes, offset, units < 0);
    },
    readBig(bytes, offset) {
      let units = 0n;
      for (let at = offset + first; at <= offset + last; at += width) units = units * 10n + BigInt(bytes[at] & 0xf);
      return isNegative(bytes, offset) ? -units : units;
    },
    writeBig(bytes, offset, units) {
      const text = digitString(units, digits);
      for (let digit = 0; digit < digits; digit++) bytes[offset + first + digit * width] = codeOf(text, digit);
      finish(bytes, offset, units < 0n);
    },
    isValid(bytes, offset) {
      for (let at = 0; at < size; at += width) {
        const code = width > 1 ? nationalCodeAt(bytes, offset + at) : bytes[offset + at];
        if (!(signed && at + low === signAt ? isSign(code) : isDigitFrom(ZERO_CODE, code))) return false;
      }
      return true;
    },
  };
}
