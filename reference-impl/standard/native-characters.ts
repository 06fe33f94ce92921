import { either } from './choice-sets.js';
import { FROM_EBCDIC } from '../ebcdic.js';

// 8.1.1: the computer's coded character sets. Storage holds codes. A JavaScript string holds the characters themselves.
// The national set begins with the alphanumeric one, and from code 256 on it is UTF-16.

/** Absent where a character's code is its number in ISO/IEC 10646. */
const NUMBERS = either(undefined, FROM_EBCDIC);
const CODES = NUMBERS?.map((_character, number) => NUMBERS.indexOf(number));

export const ALPHANUMERIC_SET_NAME = either('ISO 8859-1', 'EBCDIC 37');
export const HAS_STANDARD_CODES = NUMBERS === undefined;

export const NATIONAL_CHARACTER_BYTES = 2;
/** Which of the two bytes of a national character is the less significant. */
export const NATIONAL_LOW_BYTE = either(1, 0);

/** The code of the character that has this number in ISO/IEC 10646. */
export function nativeCode(number: number): number {
  return CODES && number < CODES.length ? CODES[number] : number;
}

/** The reverse of `nativeCode`. */
export function standardNumber(code: number): number {
  return NUMBERS && code < NUMBERS.length ? NUMBERS[code] : code;
}

export function codeOf(text: string, position = 0): number {
  return nativeCode(text.charCodeAt(position));
}

export function characterOf(code: number): string {
  return String.fromCharCode(standardNumber(code));
}

export function nationalCodeAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset + NATIONAL_LOW_BYTE] | (bytes[offset + 1 - NATIONAL_LOW_BYTE] << 8);
}

export function storeNationalCode(bytes: Uint8Array, offset: number, code: number): void {
  bytes[offset + NATIONAL_LOW_BYTE] = code;
  bytes[offset + 1 - NATIONAL_LOW_BYTE] = code >> 8;
}

/** Alphanumeric bytes in ISO 8859-1. The result may be the argument. */
export function toLatin1<Bytes extends Uint8Array>(bytes: Bytes): Bytes {
  return NUMBERS ? (bytes.map((code) => NUMBERS[code]) as Bytes) : bytes;
}

export function fromLatin1<Bytes extends Uint8Array>(bytes: Bytes): Bytes {
  return CODES ? (bytes.map((number) => CODES[number]) as Bytes) : bytes;
}

export function alphanumericText(bytes: Buffer, start = 0, end = bytes.length): string {
  return NUMBERS ? toLatin1(bytes.subarray(start, end)).toString('latin1') : bytes.toString('latin1', start, end);
}

export function alphanumericBytes(text: string): Buffer {
  return fromLatin1(Buffer.from(text, 'latin1'));
}

/** Half a character at the end is left out. */
export function nationalText(bytes: Buffer, start = 0, end = bytes.length): string {
  const utf16 = Buffer.allocUnsafe((end - start) & ~1);
  for (let at = 0; at < utf16.length; at += 2)
    utf16.writeUInt16LE(standardNumber(nationalCodeAt(bytes, start + at)), at);
  return utf16.toString('utf16le');
}

export function nationalBytes(text: string): Buffer {
  const bytes = Buffer.alloc(NATIONAL_CHARACTER_BYTES * text.length);
  for (let at = 0; at < text.length; at++) storeNationalCode(bytes, NATIONAL_CHARACTER_BYTES * at, codeOf(text, at));
  return bytes;
}
