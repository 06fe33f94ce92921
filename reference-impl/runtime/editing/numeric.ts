import { Decimal, powerOfTen, leadingExponent } from '../../numbers/decimal.js';
import type { Picture } from '../../semantics/picture/picture.js';
import { blankedZero, layOut, digitOffsets } from './layout.js';

/**
 * Edits into a numeric-edited item, aligning and truncating as a MOVE does (data-alignment/fixed-point-edited and
 * data-alignment/floating-point-edited, 13.16.38.4).
 */
export function numericEditor(picture: Picture): (value: Decimal) => string {
  const edit = unitsEditor(picture);
  if (!picture.floating) return (value) => edit(value.truncatedTo(picture.scale));

  const { exponentDigits, scale } = picture;
  const zero = picture.blankWhenZero ? edit(0n) : `${edit(0n)}E+${'0'.repeat(exponentDigits)}`;
  return (value) => {
    if (value.units === 0n) return zero;
    const exponent = editedExponent(picture, value);
    if (exponent <= -(10 ** exponentDigits)) return zero;
    const shown = String(Math.abs(exponent)).padStart(exponentDigits, '0').slice(-exponentDigits);
    return `${edit(value.truncatedTo(scale - exponent))}E${exponent < 0 ? '-' : '+'}${shown}`;
  };
}

/**
 * The exponent that puts the first significant digit of a value in the leftmost digit position
 * (data-alignment/floating-point-edited).
 */
export function editedExponent({ digits, scale }: Picture, value: Decimal): number {
  return leadingExponent(value) - (digits - scale - 1);
}

/** Edits a value that is already at the picture's scale. The sign and the zero test are of what truncation leaves. */
function unitsEditor(picture: Picture): (units: bigint) => string {
  const { digits } = picture;
  const limit = powerOfTen(digits);
  const positive = layOut(picture, false);
  const negative = layOut(picture, true);
  const suppressible = positive.heads.length - 1;
  const blanked = blankedZero(picture);
  return (units) => {
    let magnitude = units < 0n ? -units : units;
    if (magnitude >= limit) magnitude %= limit;
    if (magnitude === 0n && blanked !== undefined) return blanked;
    const { heads, tails } = units < 0n && magnitude !== 0n ? negative : positive;
    const significant = magnitude === 0n ? '' : magnitude.toString();
    const zeros = digits - significant.length;
    let position = Math.min(zeros, suppressible);
    let edited = heads[position];
    for (; position < zeros; position++) edited += '0' + tails[position];
    for (; position < digits; position++) edited += significant[position - zeros] + tails[position];
    return edited;
  };
}

/** The value that a numeric-edited item shows, or undefined if editing could not have made its content (14.5.12.2). */
export function deEditor(picture: Picture): (text: string) => Decimal | undefined {
  const edit = numericEditor(picture);
  const offsets = digitOffsets(picture);
  return (text) => {
    let digits = '';
    for (const offset of offsets) digits += text[offset] >= '0' && text[offset] <= '9' ? text[offset] : '0';
    const exponent = picture.floating ? Number(text.slice(-1 - picture.exponentDigits)) : 0;
    if (!Number.isInteger(exponent) || Math.abs(exponent) >= 10 ** picture.exponentDigits) return undefined;
    // The digits leave two candidates, and the content is valid only if editing one of them gives it back.
    const magnitude = new Decimal(BigInt(digits), picture.scale - exponent);
    if (edit(magnitude) === text) return magnitude;
    const negative = magnitude.negated();
    return edit(negative) === text ? negative : undefined;
  };
}
