import { Decimal } from '../../numbers/decimal.js';
import { holdsCharacters, isFloatingPoint, isNumeric, type Description } from '../../semantics/data/description.js';
import type { Context } from '../context.js';
import { characterEditor } from '../editing/insertion.js';
import { numericEditor } from '../editing/numeric.js';
import { storageEditor } from '../editing/units.js';
import { localeEditor } from '../locales/editing.js';
import type { Field } from '../storage/field.js';
import { decimalWriter, representationOf } from '../storage/numbers.js';
import { SAFE_DIGITS, type Representation } from '../storage/representation.js';
import { alignText, writeText } from '../storage/text.js';
import { zonedLayout } from '../storage/zoned.js';

// What the rules of MOVE do with a value, given the receiving item. Each function takes an identified field.

const MOST_DIGITS_SENT = 31;
const DIGIT_ZERO = '0'.charCodeAt(0);

export function receivesNumbers({ category }: Description): boolean {
  return category === 'numeric' || category === 'numeric-edited';
}

/** move/to-numeric: to a numeric or numeric-edited item. */
export function numberReceiver(description: Description, context: Context): (field: Field, value: Decimal) => void {
  const { category, picture } = description;
  if (category !== 'numeric-edited' || !picture) return decimalWriter(description);
  const edit = picture.locale ? localeEditor(picture, picture.locale, context) : numericEditor(picture);
  return (field, value) => writeText(field, edit(value));
}

/** As `numberReceiver`, for a safe integer at the item's scale. Undefined for the items that take only a `Decimal`. */
export function unitsReceiver(description: Description): Representation['write'] | undefined {
  const { picture, usage } = description;
  if (isNumeric(description)) return isFloatingPoint(description) ? undefined : representationOf(description).write;
  const isPlain = picture && !picture.floating && !picture.locale && usage === 'display';
  return isPlain && description.category === 'numeric-edited' ? storageEditor(picture) : undefined;
}

/** A count or a position, to a numeric item or an index. */
export function integerReceiver(description: Description): (field: Field, value: number) => void {
  if (description.scale === 0 && !isFloatingPoint(description)) {
    const { write } = representationOf(description);
    return ({ bytes, offset }, value) => write(bytes, offset, value);
  }
  const store = decimalWriter(description);
  return (field, value) => store(field, Decimal.of(value));
}

/** move/elementary-move: characters or boolean values, to an item of any category. */
export function textReceiver(description: Description, context: Context): (field: Field, text: string) => void {
  const { category, picture } = description;
  if (receivesNumbers(description)) return digitsReceiver(description, context);
  if (!picture || !category.endsWith('-edited')) return (field, text) => alignText(field, text);
  const edit = characterEditor(picture);
  return (field, text) => writeText(field, edit(text));
}

/**
 * move/characters-as-integer: the characters are an unsigned integer. Where they are not, a zoned item takes them as
 * they are.
 */
function digitsReceiver(description: Description, context: Context): (field: Field, text: string) => void {
  const store = numberReceiver(description, context);
  const { digits, scale, category } = description;
  const keepsCharacters = category === 'numeric' && holdsCharacters(description) && scale >= 0;
  const write = scale >= 0 && scale < SAFE_DIGITS ? unitsReceiver(description) : undefined;
  const factor = 10 ** scale;
  return (field, text) => {
    const units = write && text.length + scale <= SAFE_DIGITS ? integerIn(text) : NaN;
    if (units >= 0) return write?.(field.bytes, field.offset, units * factor);
    const sent = text.slice(-MOST_DIGITS_SENT);
    const valid = !/\D/.test(sent);
    store(field, new Decimal(BigInt(valid ? sent : sent.replace(/\D/g, '0')), 0));
    if (valid || !keepsCharacters) return;
    const kept = (sent + '0'.repeat(scale)).padStart(digits, '0').slice(-digits);
    writeText(field, kept, zonedLayout(description).firstDigit);
  };
}

/** NaN unless each character is a digit. */
function integerIn(text: string): number {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - DIGIT_ZERO;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}
