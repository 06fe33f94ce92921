import { crc32 } from 'node:zlib';
import { nationalCodeAt, standardNumber } from '../../../standard/native-characters.js';
import type { FileAttributes, KeyAttributes } from '../../../semantics/files/attributes.js';
import type { Locale } from '../../locales/built-in.js';
import { withoutTrailingSpaces } from '../../locales/identification.js';

/** The length of the position that stands for a serial number. */
export const SERIAL_LENGTH = 6;
export const MAXIMUM_SERIAL = 2 ** 48 - 1;
const HALF = 2 ** 24;

/** A relative record number, or a record's number of arrival, as a string that sorts as the number does. */
export function serialPosition(serial: number): string {
  // A byte to a character, as the engine compares such strings much faster than others.
  const [high, low] = [Math.floor(serial / HALF), serial % HALF];
  return String.fromCharCode(high >> 16, (high >> 8) & 0xff, high & 0xff, low >> 16, (low >> 8) & 0xff, low & 0xff);
}

/** The serial number with which a position ends. */
export function serialOf(position: string): number {
  let serial = 0;
  for (let at = position.length - SERIAL_LENGTH; at < position.length; at++)
    serial = serial * 256 + position.charCodeAt(at);
  return serial;
}

/** A record key of a file that is open. */
export interface OrderedKey extends KeyAttributes {
  /** What its `locale` stood for at OPEN. */
  readonly order?: Locale;
}

/**
 * A record's key, or its first `length` characters, as a string that sorts in the key's collating sequence.
 * Unless that is a locale's, the string has one character for each of the key's.
 */
export function keyValue({ parts, national, weights, order }: OrderedKey, record: Uint8Array, length?: number): string {
  const codes: number[] = [];
  for (const { offset, size } of parts) {
    for (let index = offset; index < offset + size; index++) {
      const code = national ? nationalCodeAt(record, index++) : record[index];
      codes.push(order ? standardNumber(code) : weights ? weights[code] : code);
    }
  }
  const whole =
    codes.length < 1024 ? String.fromCharCode(...codes) : codes.map((code) => String.fromCharCode(code)).join('');
  const text = whole.slice(0, length);
  return order ? order.collation.sortKey(withoutTrailingSpaces(text), text.length) : text;
}

/** alternate-record-key/suppression: as `keyValue`, of the value that is suppressed. */
export function suppressedValue(key: OrderedKey): string | undefined {
  const { suppressed } = key;
  return suppressed && keyValue({ ...key, parts: [{ offset: 0, size: suppressed.length }] }, suppressed);
}

function describeKey({ parts, national, duplicates, suppressed, weights, order }: OrderedKey): string {
  const words = ['KEY', ...parts.map(({ offset, size }) => `${offset + 1}:${size}`)];
  if (order) words.push(`LOCALE ${order.name}`);
  if (national) words.push('NATIONAL');
  if (duplicates) words.push('DUPLICATES');
  if (suppressed) words.push(`SUPPRESS ${suppressed.toString('hex')}`);
  const positions = Array.from(weights ?? []);
  if (positions.some((position, code) => position !== code)) words.push(`SEQUENCE ${crc32(positions.join())}`);
  return words.join(' ');
}

/** open/attribute-conflict: the fixed file attributes of a relative or indexed file that OPEN checks. */
export function describeAttributes({ organization, maximumSize, keys }: FileAttributes): string {
  return [`${organization} ${maximumSize}`, ...keys.map(describeKey)].join(', ');
}
