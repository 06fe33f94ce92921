import { characterOf } from '../../standard/native-characters.js';

/** LC_COLLATE */
export interface Collation {
  /** Whether the locale defines a place for every character of a text. */
  covers(text: string): boolean;
  compare(left: string, right: string): number;
  /** A string whose codes sort as the text does. All texts of up to `width` characters give strings of one length. */
  sortKey(text: string, width: number): string;
}

function compareCodes(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

function fitted(text: string, width: number): string {
  return text.padEnd(width, '\0').slice(0, width);
}

function inverted(character: string): string {
  return String.fromCharCode(0xffff - character.charCodeAt(0));
}

export const codeOrder: Collation = { covers: () => true, compare: compareCodes, sortKey: fitted };

/** What counts as other letters. The native HIGH-VALUE stays the highest character. */
const EQUIVALENTS: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  ø: 'o',
  ð: 'd',
  þ: 'th',
  [characterOf(0xff)]: '\uffff',
};
const FIRST_LETTER_WEIGHT = 0xe000;

/** The order of ISO 8859-1 in a dictionary: by letter, after all other characters; then by accent; then small before capital. */
export function dictionaryOrder(lettersAfterZ: string): Collation {
  const letters = `abcdefghijklmnopqrstuvwxyz${lettersAfterZ}`;
  const baseOf = (small: string): string =>
    letters.includes(small) ? small : (EQUIVALENTS[small] ?? small.normalize('NFD')[0]);
  const weigh = (base: string): string =>
    letters.includes(base) ? String.fromCharCode(FIRST_LETTER_WEIGHT + letters.indexOf(base)) : base;
  const key = (text: string): string => text.toLowerCase().replace(/[^]/g, baseOf).replace(/[^]/g, weigh);
  return {
    covers: (text) => !/[\u0100-\ufffe]/.test(text),
    compare: (left, right) =>
      compareCodes(key(left), key(right)) ||
      compareCodes(left.toLowerCase(), right.toLowerCase()) ||
      compareCodes(right, left),
    sortKey: (text, width) =>
      fitted(key(text), 2 * width) + fitted(text.toLowerCase(), width) + fitted(text.replace(/[^]/g, inverted), width),
  };
}
