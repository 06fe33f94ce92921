// The one place where bytes become text.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { ebcdicPageNamed, fromEbcdic } from './ebcdic.js';

const SAMPLE_BYTES = 4096;
const MARKS = { 'utf-8': 'efbbbf', 'utf-16le': 'fffe', 'utf-16be': 'feff' };

/** Its tables take as long to load as a short `check` takes in all, and UTF-8 needs none. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.filename)('iconv-lite').default;
}

/** Like a browser, iconv-lite takes the usual names of these two for Windows-1252. */
function codecName(encoding: string): string {
  if (/^(iso.?8859.?1|latin.?1)$/i.test(encoding)) return 'cp28591';
  return /^(us.?)?ascii$/i.test(encoding) ? 'cp20127' : encoding;
}

export const ENCODING_EXAMPLES = 'utf-8, utf-16, windows-1252, iso-8859-1, cp850, shift_jis, cp037 or cp1047';

export function isEncoding(name: string): boolean {
  if (ebcdicPageNamed(name)) return true;
  return !/^\W*(base.?64|hex)\W*$/i.test(name) && iconv().encodingExists(codecName(name));
}

export class EncodingError extends Error {
  /** `before` is the text up to the fault. */
  constructor(encoding: string, before: string) {
    const lines = before.split(/\r*\n|\r/);
    super(`the bytes at line ${lines.length}, column ${lines[lines.length - 1].length + 1} are not valid ${encoding}`);
  }
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/**
 * The text of a file. A byte-order mark comes before `encoding`, and with neither a file is UTF-16, UTF-8 or else
 * Windows-1252. Throws an `EncodingError` only if `encoding` is given.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const buffer = bufferOf(bytes);
  const [marked, mark = ''] =
    Object.entries(MARKS).find(([, hex]) => buffer.toString('hex', 0, 3).startsWith(hex)) ?? [];
  const body = buffer.subarray(mark.length / 2);
  if (encoding !== undefined) return decodeStrictly(body, marked ?? encoding);
  const wide = marked?.startsWith('utf-16') ? marked : unmarkedUtf16(body);
  return !wide && isUtf8(body) ? body.toString() : iconv().decode(body, wide ?? 'windows-1252');
}

/** What a program prints or is typed. It may hold any byte, so what is not UTF-8 gives one character for each. */
export function decodeStream(bytes: Uint8Array): string {
  return bufferOf(bytes).toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** The high byte of an ASCII character is zero. */
function unmarkedUtf16(buffer: Buffer): string | undefined {
  const sample = buffer.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const lean = sample.reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 ? 1 : -1) : sum), 0);
  if (Math.abs(lean) <= sample.length / 8) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Buffer, encoding: string): string {
  const page = ebcdicPageNamed(encoding);
  if (page) return fromEbcdic(bytes, page);
  const decoder = iconv().getDecoder(codecName(encoding), { fatal: true });
  try {
    return iconv().decode(bytes, codecName(encoding), { fatal: true });
  } catch {
    // The library gives no place, but a stream stops there.
    let before = '';
    try {
      for (let at = 0; at < bytes.length; at++) before += decoder.write(bytes.subarray(at, at + 1));
    } catch {
      // `before` is complete.
    }
    throw new EncodingError(encoding, before);
  }
}
