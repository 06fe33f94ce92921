import { PACKED_SIGNS } from '../../standard/choices.js';
import type { Description } from '../../semantics/data/description.js';
import { digitString, LARGEST_INT32, type Representation } from './representation.js';

/** The byte for each pair of digits. */
const PAIRS = Uint8Array.from({ length: 100 }, (_, pair) => (Math.floor(pair / 10) << 4) | (pair % 10));

/** Two digits to a byte, and the sign in the last half-byte. */
export function packed({ digits, signed, bits }: Description): Representation {
  const last = bits / 8 - 1;
  const padded = digits % 2 === 0;
  const signOf = (negative: boolean): number =>
    !signed ? PACKED_SIGNS.unsigned : negative ? PACKED_SIGNS.negative : PACKED_SIGNS.positive;
  const isNegative = (bytes: Buffer, offset: number): boolean => (bytes[offset + last] & 0xf) === PACKED_SIGNS.negative;
  const digitsIn = (bytes: Buffer, offset: number): string =>
    bytes.toString('hex', offset, offset + last + 1).slice(0, -1);

  const read = (bytes: Buffer, offset: number): number => {
    const end = offset + last;
    let at = offset;
    while (at < end && bytes[at] === 0) at++;
    let units = 0;
    for (; at < end; at++) units = units * 100 + ((bytes[at] >> 4) * 10 + (bytes[at] & 0xf));
    units = units * 10 + (bytes[end] >> 4);
    return isNegative(bytes, offset) ? 0 - units : units;
  };

  return {
    read,
    write(bytes, offset, units) {
      const magnitude = Math.abs(units);
      let rest = Math.floor(magnitude / 10);
      let at = offset + last;
      bytes[at--] = ((magnitude - rest * 10) << 4) | signOf(units < 0);
      for (; rest > LARGEST_INT32 && at >= offset; at--) {
        const hundreds = Math.floor(rest / 100);
        bytes[at] = PAIRS[(rest - hundreds * 100) | 0];
        rest = hundreds;
      }
      for (let small = rest | 0; at >= offset; at--) {
        const hundreds = (small / 100) | 0;
        bytes[at] = PAIRS[small - hundreds * 100];
        small = hundreds;
      }
      if (padded) bytes[offset] &= 0xf;
    },
    readBig(bytes, offset) {
      const units = BigInt(digitsIn(bytes, offset).replace(/[a-f]/g, '0'));
      return isNegative(bytes, offset) ? -units : units;
    },
    writeBig(bytes, offset, units) {
      bytes.write(`${padded ? '0' : ''}${digitString(units, digits)}${signOf(units < 0n).toString(16)}`, offset, 'hex');
    },
    isValid(bytes, offset) {
      const sign = bytes[offset + last] & 0xf;
      for (let at = offset; at < offset + last; at++) if (bytes[at] >> 4 > 9 || (bytes[at] & 0xf) > 9) return false;
      if (bytes[offset + last] >> 4 > 9 || (padded && bytes[offset] >> 4 !== 0)) return false;
      return sign === signOf(false) || sign === signOf(true);
    },
  };
}

/** Two digits to a byte, and nothing else. */
export function signlessPacked({ digits, bits }: Description): Representation {
  const size = bits / 8;
  const valid = new RegExp(`^0?\\d{${digits}}$`);
  const digitsIn = (bytes: Buffer, offset: number): string => bytes.toString('hex', offset, offset + size);
  const readBig = (bytes: Buffer, offset: number): bigint => BigInt(digitsIn(bytes, offset).replace(/[a-f]/g, '0'));
  const writeBig = (bytes: Buffer, offset: number, units: bigint): void =>
    void bytes.write(digitString(units, digits).padStart(2 * size, '0'), offset, 'hex');
  return {
    read: (bytes, offset) => Number(readBig(bytes, offset)),
    write: (bytes, offset, units) => writeBig(bytes, offset, BigInt(units)),
    readBig,
    writeBig,
    isValid: (bytes, offset) => valid.test(digitsIn(bytes, offset)),
  };
}
