// Data in a date or time format: writing it, and reading it with every check.
import type { DateTimeFormat, Subfield } from '../../semantics/functions/date-time-formats.js';
import { DAY, DAY_ZERO, FIRST_YEAR, LAST_YEAR, ordinalDate } from './calendar.js';

/** The digits of each subfield, and the sign of the offset. */
export type Subfields = Partial<Record<Subfield | 'sign', string | number>>;

/** date-time-format/first-week: the Monday of the week of 4 January. */
function startOfWeeks(year: number): number {
  const fourth = new Date(Date.UTC(year, 0, 4));
  return fourth.getTime() - ((fourth.getUTCDay() + 6) % 7) * DAY;
}

export function dateSubfields(integerDate: number, { pieces }: DateTimeFormat): Subfields {
  const date = new Date(DAY_ZERO + integerDate * DAY);
  if (!pieces.some((piece) => piece.kind === 'digits' && piece.subfield === 'ww'))
    return {
      YYYY: date.getUTCFullYear(),
      MM: date.getUTCMonth() + 1,
      DD: date.getUTCDate(),
      DDD: ordinalDate(date).slice(4),
    };
  // Integer date 1 is a Monday, and a week belongs to the year of its Thursday.
  const weekday = (integerDate - 1) % 7;
  const year = new Date(date.getTime() + (3 - weekday) * DAY).getUTCFullYear();
  return { YYYY: year, ww: Math.floor((date.getTime() - startOfWeeks(year)) / (7 * DAY)) + 1, D: weekday + 1 };
}

export function integerDateOf({ YYYY, MM = 1, DD, DDD, ww, D }: Subfields): number {
  const year = Number(YYYY);
  const time = ww
    ? startOfWeeks(year) + (7 * Number(ww) + Number(D) - 8) * DAY
    : Date.UTC(year, Number(MM) - 1, Number(DD ?? DDD));
  return (time - DAY_ZERO) / DAY;
}

export function writeFormatted({ pieces }: DateTimeFormat, subfields: Subfields): string {
  const written = pieces.map((piece) => {
    if (piece.kind === 'digits') return String(subfields[piece.subfield]).padStart(piece.width, '0');
    return piece.kind === 'character' ? piece.character : subfields.sign;
  });
  return written.join('');
}

/** The values that a subfield may have, given those before it. */
function rangeOf(
  subfield: Exclude<Subfield, 'fraction'>,
  { YYYY, MM, sign }: Subfields,
  leapSecond: boolean,
): number[] {
  const year = Number(YYYY);
  switch (subfield) {
    case 'YYYY':
      return [FIRST_YEAR, LAST_YEAR];
    case 'MM':
      return [1, 12];
    case 'DD':
      return [1, new Date(Date.UTC(year, Number(MM), 0)).getUTCDate()];
    case 'DDD':
      return [1, (Date.UTC(year + 1, 0) - Date.UTC(year, 0)) / DAY];
    case 'ww':
      return [1, (startOfWeeks(year + 1) - startOfWeeks(year)) / (7 * DAY)];
    case 'D':
      return [1, 7];
    case 'ss':
      return [0, leapSecond ? 60 : 59];
    default:
      // date-time-format/unknown-offset-is-zero
      return [0, sign === '0' ? 0 : subfield.endsWith('hh') ? 23 : 59];
  }
}

/**
 * The subfields of valid data, or else the first position, from 1, at which it can be seen to be wrong: where no digits
 * that follow could make it right (function-test-formatted-datetime/returned-value).
 */
export function readFormatted({ pieces }: DateTimeFormat, text: string, leapSecond: boolean): Subfields | number {
  const subfields: Subfields = {};
  let position = 0;
  for (const piece of pieces) {
    if (piece.kind !== 'digits') {
      const character = text.charAt(position++);
      if (piece.kind === 'character' ? character !== piece.character : !/[-+0]/.test(character)) return position;
      if (piece.kind === 'offset-sign') subfields.sign = character;
      continue;
    }
    const { subfield, width } = piece;
    const [least, most] = subfield === 'fraction' ? [0, Infinity] : rangeOf(subfield, subfields, leapSecond);
    let digits = '';
    while (digits.length < width) {
      const digit = text.charAt(position++);
      digits += digit;
      if (!/\d/.test(digit) || Number(digits.padEnd(width, '9')) < least || Number(digits.padEnd(width, '0')) > most)
        return position;
    }
    subfields[subfield] = digits;
  }
  return position < text.length ? position + 1 : subfields;
}
