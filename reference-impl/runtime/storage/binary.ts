import { powerOfTen } from '../../numbers/decimal.js';
import type { Description } from '../../semantics/data/description.js';
import { HIGH_BYTE_FIRST } from '../../standard/choices.js';
import { SAFE_DIGITS, type Representation } from './representation.js';

/** Between the hexadecimal digits of a number and those of its bytes, either way. */
function inStoredOrder(digits: string): string {
  return HIGH_BYTE_FIRST ? digits : Buffer.from(digits, 'hex').reverse().toString('hex');
}

/** Two's complement. A picture limits the value to its digits; without one, the size does. */
export function binary({ digits, signed, bits, picture }: Description): Representation {
  const size = bits / 8;
  const limit = picture ? Number(powerOfTen(digits)) : Infinity;

  const [highest, step] = HIGH_BYTE_FIRST ? [0, 1] : [size - 1, -1];
  const lowest = size - 1 - highest;
  const readBig = (bytes: Buffer, offset: number): bigint => {
    const units = BigInt(`0x${inStoredOrder(bytes.toString('hex', offset, offset + size))}`);
    return signed ? BigInt.asIntN(bits, units) : units;
  };

  // Halfwords and words are most of the counters and subscripts, so they do without the loop.
  const read = (bytes: Buffer, offset: number): number => {
    let at = offset + highest;
    const units = signed ? (bytes[at] << 24) >> 24 : bytes[at];
    if (size === 2) return (units << 8) | bytes[at + step];
    if (size === 4 && units < 0x80)
      return (units << 24) | (bytes[at + step] << 16) | (bytes[at + 2 * step] << 8) | bytes[at + 3 * step];
    let wide = units;
    for (const end = offset + lowest; at !== end;) wide = wide * 256 + bytes[(at += step)];
    return wide;
  };

  return {
    read,
    write(bytes, offset, units) {
      let rest = signed ? units : Math.abs(units);
      if (rest >= limit || rest <= -limit) rest %= limit;
      let word = rest | 0;
      for (let count = 0, at = offset + lowest; count < size; count++, at -= step) {
        if (count === 4) word = Math.floor(rest / 2 ** 32) | 0;
        bytes[at] = word;
        word >>= 8;
      }
    },
    readBig,
    writeBig(bytes, offset, units) {
      const value = signed || units >= 0n ? units : -units;
      const stored = BigInt.asUintN(bits, picture ? value % powerOfTen(digits) : value);
      bytes.write(inStoredOrder(stored.toString(16).padStart(2 * size, '0')), offset, 'hex');
    },
    isValid(bytes, offset) {
      if (digits <= SAFE_DIGITS) return Math.abs(read(bytes, offset)) < limit;
      const units = readBig(bytes, offset);
      return !picture || (units < 0n ? -units : units) < powerOfTen(digits);
    },
  };
}

// IEEE 754, in 4 bytes or in 8.

export function loadFloat(bytes: Buffer, offset: number, size: number): number {
  if (size === 4) return HIGH_BYTE_FIRST ? bytes.readFloatBE(offset) : bytes.readFloatLE(offset);
  return HIGH_BYTE_FIRST ? bytes.readDoubleBE(offset) : bytes.readDoubleLE(offset);
}

export function storeFloat(bytes: Buffer, offset: number, size: number, value: number): void {
  if (size === 4) bytes[HIGH_BYTE_FIRST ? 'writeFloatBE' : 'writeFloatLE'](value, offset);
  else bytes[HIGH_BYTE_FIRST ? 'writeDoubleBE' : 'writeDoubleLE'](value, offset);
}
