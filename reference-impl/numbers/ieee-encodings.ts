import type { IeeeFormat } from './ieee-formats.js';

// The bits of the interchange formats (ISO/IEC/IEEE 60559, 3.4 and 3.5), as one unsigned integer.

export type Encoding = 'binary-encoding' | 'decimal-encoding';
export type NonFinite = 'infinity' | 'quiet-nan' | 'signaling-nan';

/** A floating-point datum. The significand of a finite one has no sign. */
export type Datum = { readonly negative: boolean } & (
  { readonly kind: NonFinite } | { readonly kind: 'finite'; readonly significand: bigint; readonly exponent: number }
);

export interface Codec {
  /** A finite binary datum must have as many digits as its exponent allows. A NaN gets the least payload that it can. */
  encode(datum: Datum): bigint;
  decode(bits: bigint): Datum;
}

const ones = (count: bigint): bigint => (1n << count) - 1n;

/** The encoding counts only for a decimal format. */
export function codecOf(format: IeeeFormat, encoding: Encoding | undefined): Codec {
  const { encode, decode } = format.radix === 2 ? binary(format) : decimal(format, encoding === 'decimal-encoding');
  const sign = 1n << BigInt(format.bits - 1);
  return {
    encode: (datum) => encode(datum) | (datum.negative ? sign : 0n),
    decode: (bits) => ({ ...decode(bits & (sign - 1n)), negative: bits >= sign }),
  };
}

/** A codec for the bits after the sign. */
function binary({ bits, precision, leastExponent }: IeeeFormat): Codec {
  const trailing = BigInt(precision - 1);
  const [hidden, quiet] = [1n << trailing, 1n << (trailing - 1n)];
  const infinity = ones(BigInt(bits - precision)) << trailing;
  const patterns = { infinity, 'quiet-nan': infinity | quiet, 'signaling-nan': infinity | 1n };
  return {
    encode(datum) {
      if (datum.kind !== 'finite') return patterns[datum.kind];
      // The hidden bit of a normal value carries into the exponent.
      const { significand, exponent } = datum;
      return significand < hidden ? significand : (BigInt(exponent - leastExponent) << trailing) + significand;
    },
    decode(pattern) {
      const negative = false;
      if (pattern >= infinity)
        return { negative, kind: pattern === infinity ? 'infinity' : pattern & quiet ? 'quiet-nan' : 'signaling-nan' };
      const steps = pattern < hidden ? 0n : (pattern >> trailing) - 1n;
      const significand = pattern - (steps << trailing);
      return { negative, kind: 'finite', significand, exponent: leastExponent + Number(steps) };
    },
  };
}

/** The first six bits after the sign. */
const DECIMAL_MARKS = { infinity: 0b111100n, 'quiet-nan': 0b111110n, 'signaling-nan': 0b111111n };

function decimal(format: IeeeFormat, isDense: boolean): Codec {
  const { join, split } = isDense ? denseFields(format) : integerFields(format);
  const shift = BigInt(format.bits - 7);
  return {
    encode: (datum) =>
      datum.kind === 'finite'
        ? join(BigInt(datum.exponent - format.leastExponent), datum.significand)
        : DECIMAL_MARKS[datum.kind] << shift,
    decode(pattern) {
      const [negative, mark] = [false, pattern >> shift];
      if (mark === DECIMAL_MARKS['signaling-nan']) return { negative, kind: 'signaling-nan' };
      if (mark >= DECIMAL_MARKS.infinity)
        return { negative, kind: mark === DECIMAL_MARKS['quiet-nan'] ? 'quiet-nan' : 'infinity' };
      const [biased, significand] = split(pattern);
      const exponent = format.leastExponent + Number(biased);
      // A significand with too many digits is not canonical, and counts as zero.
      return { negative, kind: 'finite', significand: significand < format.bound ? significand : 0n, exponent };
    },
  };
}

/** Where a finite decimal datum has its biased exponent and its significand. */
interface Fields {
  join(biased: bigint, significand: bigint): bigint;
  split(pattern: bigint): [biased: bigint, significand: bigint];
}

/** The bits of the trailing significand field, and those of the exponent. */
function widthsOf({ bits, precision }: IeeeFormat): [trailing: bigint, exponent: bigint] {
  const trailing = (10 * (precision - 1)) / 3;
  return [BigInt(trailing), BigInt(bits - 4 - trailing)];
}

/** usage/binary-encoding: after the bits 11, a significand has the implied first bits 100. */
function integerFields(format: IeeeFormat): Fields {
  const [trailing, width] = widthsOf(format);
  const [short, long] = [trailing + 1n, trailing + 3n];
  const escape = 3n << (width + short);
  return {
    join: (biased, significand) =>
      significand >> long ? escape | (biased << short) | (significand & ones(short)) : (biased << long) | significand,
    split: (pattern) =>
      pattern >= escape
        ? [(pattern - escape) >> short, (1n << long) | (pattern & ones(short))]
        : [pattern >> long, pattern & ones(long)],
  };
}

/** usage/decimal-encoding: five bits hold the first digit and two bits of the exponent, and ten bits any three more digits. */
function denseFields(format: IeeeFormat): Fields {
  const [trailing, width] = widthsOf(format);
  const rest = width - 2n;
  return {
    join(biased, significand) {
      let declets = 0n;
      for (let at = 0n; at < trailing; at += 10n, significand /= 1000n)
        declets |= BigInt(decletOf(Number(significand % 1000n))) << at;
      const high = biased >> rest;
      const first = significand < 8n ? (high << 3n) | significand : 0b11000n | (high << 1n) | (significand & 1n);
      return (((first << rest) | (biased & ones(rest))) << trailing) | declets;
    },
    split(pattern) {
      const first = pattern >> (trailing + rest);
      const [high, digit] = first < 0b11000n ? [first >> 3n, first & 7n] : [(first >> 1n) & 3n, 8n | (first & 1n)];
      let significand = digit;
      for (let at = trailing - 10n; at >= 0n; at -= 10n)
        significand = 1000n * significand + BigInt(digitsOf(Number((pattern >> at) & 1023n)));
      return [(high << rest) | ((pattern >> trailing) & ones(rest)), significand];
    },
  };
}

/**
 * The declet of three digits, by which of them are 8 or 9. Their bits are abcd, efgh and ijkm, and a dot is a bit that is
 * written as 0 and never read.
 */
const DECLETS = [
  'bcdfgh0jkm',
  'bcdfgh100m',
  'bcdjkh101m',
  'bcd10h111m',
  'jkdfgh110m',
  'fgd01h111m',
  'jkd00h111m',
  '..d11h111m',
].map((layout) => [...layout].reverse());

const weightOf = (letter: string): number => 1 << 'mkjihgfedcba'.indexOf(letter);

function decletOf(digits: number): number {
  const coded = parseInt(String(digits), 16);
  const large = ((coded >> 9) & 4) | ((coded >> 6) & 2) | ((coded >> 3) & 1);
  const isSet = (symbol: string): boolean => symbol === '1' || (symbol >= 'a' && (coded & weightOf(symbol)) !== 0);
  return DECLETS[large].reduce((declet, symbol, at) => (isSet(symbol) ? declet | (1 << at) : declet), 0);
}

function digitsOf(declet: number): number {
  const bit = (at: number): number => (declet >> at) & 1;
  const large = DECLETS.findIndex((layout) => layout.every((symbol, at) => symbol !== String(1 - bit(at))));
  const eights = ((large & 4) << 9) | ((large & 2) << 6) | ((large & 1) << 3);
  const coded = DECLETS[large].reduce(
    (sum, symbol, at) => (symbol >= 'a' ? sum + bit(at) * weightOf(symbol) : sum),
    eights,
  );
  return Number(coded.toString(16));
}
