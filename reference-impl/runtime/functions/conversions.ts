// BASECONVERT and CONVERT.
import { nativeCharacterSet } from '../../semantics/environment/alphabets.js';
import { SUBSTITUTION_CHARACTER } from '../../standard/choices.js';
import { alphanumericText, NATIONAL_CHARACTER_BYTES, nationalText } from '../../standard/native-characters.js';
import { compileUncheckedField } from '../operands/fields.js';
import { readText } from '../storage/text.js';
import type { Call } from './call.js';
import { nonEmpty } from './characters.js';
import { type Implementation, incorrect } from './implementation.js';

/** By halves, so that a long string takes no time in the square of its length. */
function valueOf(digits: string, base: number): bigint {
  if (digits.length <= 12) return BigInt(Number.parseInt(digits, base));
  const low = digits.length >> 1;
  return valueOf(digits.slice(0, -low), base) * BigInt(base) ** BigInt(low) + valueOf(digits.slice(-low), base);
}

function baseConvert(call: Call): () => string {
  const read = nonEmpty(call);
  const bases = [call.integer(1, 2, 16), call.integer(2, 2, 16)];
  return () => {
    const digits = read();
    const [from, to] = bases.map((base) => base());
    if (from === to) incorrect(`both bases are ${from}`);
    const stranger = [...digits].find((digit) => !(Number.parseInt(digit, 16) < from));
    if (stranger) incorrect(`"${stranger}" is no digit in base ${from}`);
    return valueOf(digits, from).toString(to).toUpperCase();
  };
}

/** The storage of an item, whatever it holds. Bits are filled out to whole bytes with zeros. */
function storedBytes({ operands: [operand], context }: Call): () => Buffer {
  const field = compileUncheckedField(operand, context);
  return () => {
    field.identify();
    if (field.size === 0) incorrect('the argument has length zero');
    if (operand.description.usage !== 'bit') return field.bytes.subarray(field.offset, field.offset + field.size);
    return Buffer.from((readText(field).match(/.{1,8}/g) ?? []).map((bits) => Number.parseInt(bits.padEnd(8, '0'), 2)));
  };
}

function spelledBytes(call: Call): () => Buffer {
  const read = nonEmpty(call);
  return () => {
    const digits = read();
    const isValid = digits.length % 2 === 0 && !/[^\dA-F]/i.test(digits);
    return isValid ? Buffer.from(digits, 'hex') : incorrect('the argument is not hexadecimal digits in pairs');
  };
}

function convert(call: Call): () => string {
  const { conversion, place } = call.identifier;
  if (!conversion) throw new Error('CONVERT has no keywords');
  const { source, destination, inHex } = conversion;
  const national = destination === 'NAT';
  const raise = call.context.exception('EC-DATA-CONVERSION', place);
  const substituted = (): string => {
    raise('the value has no counterpart among the characters of the destination');
    return SUBSTITUTION_CHARACTER;
  };
  if (source !== 'HEX' && !inHex) {
    const read = nonEmpty(call);
    const { repertoire } = nativeCharacterSet(national);
    return () => {
      const text = read();
      const converted = text.replace(/[^]/g, (each) =>
        each.charCodeAt(0) < repertoire ? each : SUBSTITUTION_CHARACTER,
      );
      if (converted !== text) substituted();
      return converted;
    };
  }
  const read = source === 'HEX' ? spelledBytes(call) : storedBytes(call);
  const unit = national ? NATIONAL_CHARACTER_BYTES : 1;
  return () => {
    const bytes = read();
    const rest = bytes.length % unit;
    if (inHex) return bytes.toString('hex').toUpperCase() + '00'.repeat(rest && unit - rest);
    return national
      ? nationalText(bytes, 0, bytes.length - rest) + (rest ? substituted() : '')
      : alphanumericText(bytes);
  };
}

export const CONVERSION_FUNCTIONS = {
  BASECONVERT: baseConvert,
  CONVERT: convert,
} satisfies Record<string, Implementation>;
