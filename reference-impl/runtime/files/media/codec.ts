import { nationalBytes, nationalCodeAt, nationalText, storeNationalCode } from '../../../standard/native-characters.js';
import type { CodeSet } from '../../../semantics/files/code-set.js';

/** How a stretch of a record stands on the medium. It may be given less than the whole, where a record ends early. */
export interface Codec {
  encode(internal: Buffer): Buffer;
  /** How many of these bytes stand for `size` bytes in the record area. It may be more than there are. */
  extent(external: Buffer, size: number): number;
  decode(external: Buffer): Buffer;
}

export const UNCHANGED: Codec = { encode: (bytes) => bytes, extent: (_bytes, size) => size, decode: (bytes) => bytes };

/** code-set/character-replacement */
export function characterCodec({ codes, encoding }: CodeSet = {}, national: boolean): Codec {
  if (encoding) return { 'UTF-8': UTF_8, 'UTF-16': UTF_16, 'UCS-4': UCS_4 }[encoding];
  if (!codes) return UNCHANGED;
  // Where several characters have one code, it stands for the first of them.
  const characters = new Uint16Array(codes.length);
  for (let character = codes.length - 1; character >= 0; character--) characters[codes[character]] = character;
  return { ...UNCHANGED, encode: translation(codes, national), decode: translation(characters, national) };
}

function translation(table: ArrayLike<number>, national: boolean): (bytes: Buffer) => Buffer {
  const width = national ? 2 : 1;
  return (bytes) => {
    const result = Buffer.from(bytes);
    for (let at = 0; at + width <= bytes.length; at += width) {
      if (national) storeNationalCode(result, at, table[nationalCodeAt(bytes, at)]);
      else result[at] = table[bytes[at]];
    }
    return result;
  };
}

const LAST_IN_ONE_POSITION = 0xffff;
const LAST_CODE_POINT = 0x10ffff;
const REPLACEMENT_CHARACTER = 0xfffd;

const UTF_8: Codec = {
  encode: (bytes) => Buffer.from(nationalText(bytes)),
  extent(bytes, size) {
    let at = 0;
    for (let filled = 0; filled < size && at < bytes.length;) {
      // A first byte begins with as many ones as its character has bytes.
      const length = Math.min(Math.max(Math.clz32(~bytes[at] << 24), 1), 4);
      at += length;
      filled += length === 4 ? 4 : 2;
    }
    return at;
  },
  decode: (bytes) => nationalBytes(bytes.toString()),
};

const UTF_16: Codec = {
  ...UNCHANGED,
  encode: (bytes) => Buffer.from(nationalText(bytes), 'utf16le').swap16(),
  decode: (bytes) =>
    nationalBytes(
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le'),
    ),
};

const UCS_4: Codec = {
  encode(bytes) {
    const codes = Uint32Array.from(nationalText(bytes), (character) => character.codePointAt(0) ?? 0);
    const result = Buffer.alloc(4 * codes.length);
    codes.forEach((code, index) => result.writeUInt32BE(code, 4 * index));
    return result;
  },
  extent(bytes, size) {
    let at = 0;
    for (let filled = 0; filled < size && at + 4 <= bytes.length; at += 4) {
      filled += bytes.readUInt32BE(at) > LAST_IN_ONE_POSITION ? 4 : 2;
    }
    return at;
  },
  decode(bytes) {
    let text = '';
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const code = bytes.readUInt32BE(at);
      text += String.fromCodePoint(code > LAST_CODE_POINT ? REPLACEMENT_CHARACTER : code);
    }
    return nationalBytes(text);
  },
};
