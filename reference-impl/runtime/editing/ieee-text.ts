import { Decimal, digitCount, leadingExponent, roundedToDigits } from '../../numbers/decimal.js';
import type { Datum, NonFinite } from '../../numbers/ieee-encodings.js';
import type { IeeeFormat } from '../../numbers/ieee-formats.js';
import { datumOf } from '../storage/ieee.js';

// How DISPLAY and the FORMAT clause present an item of a standard floating-point usage.

const NAMES: Readonly<Record<NonFinite, string>> = {
  infinity: 'INFINITY',
  'quiet-nan': 'NAN',
  'signaling-nan': 'SNAN',
};
const LARGEST_PLAIN_EXPONENT = 35;

/** A sign, 36 digits with a point, and an exponent of four digits with its letter and sign. */
export const LONGEST_IEEE_TEXT = 44;

/** With the fewest digits that give the value again, and with an exponent only if it is far from 1. It has no plus. */
export function ieeeText(datum: Datum, format: IeeeFormat): string {
  const sign = datum.negative ? '-' : '';
  if (datum.kind !== 'finite') return sign + NAMES[datum.kind];
  if (datum.significand === 0n) return `${sign}0`;
  const value = shortest(format.decimal(datum), format);
  const exponent = leadingExponent(value);
  const plain = sign + value.toString();
  if (Math.abs(exponent) <= LARGEST_PLAIN_EXPONENT && plain.length <= LONGEST_IEEE_TEXT) return plain;
  const [first, ...others] = String(value.units);
  return `${sign}${first}.${others.join('') || '0'}E${exponent < 0 ? '' : '+'}${exponent}`;
}

function shortest(value: Decimal, format: IeeeFormat): Decimal {
  for (let digits = 1; digits < digitCount(value.units); digits++) {
    const candidate = roundedToDigits(value, digits);
    const datum = datumOf(candidate, format);
    if (datum.kind === 'finite' && format.decimal(datum).compare(value) === 0)
      return roundedToDigits(candidate, digits);
  }
  return value;
}

/** Text that is no number gives a NaN. */
export function parseIeeeText(text: string, format: IeeeFormat): Datum {
  const [, sign, rest] = /^([+-]?)(.*)$/s.exec(text.trim().toUpperCase()) ?? [];
  const negative = sign === '-';
  if (/^\d+(\.\d+)?(E[+-]?\d{1,4})?$/.test(rest)) return { ...datumOf(Decimal.parse(rest), format), negative };
  const kind = (Object.keys(NAMES) as NonFinite[]).find((each) => NAMES[each] === rest);
  return { kind: kind ?? 'quiet-nan', negative };
}
