/** 1985 includes the amendments of 1989 (intrinsic functions) and 1993 (corrections). */
export const EDITIONS = [1985, 2002, 2014, 2023] as const;
export type Edition = (typeof EDITIONS)[number];

export const DEFAULT_EDITION = 2002;

/** The edition whose numbers are cited. The ledger has no text of 1985, whose rules go by 2002's numbers. */
export function numberingOf(edition: Edition): Edition {
  return edition === 1985 ? 2002 : edition;
}

/** `digits` are those of a fixed-point number; `significand` and `exponent` count the digits of a floating-point literal. */
type Limit = 'digits' | 'significand' | 'exponent' | 'word' | 'textWord' | 'literal' | 'picture';

/** The most digits or characters that each edition allows. */
export const MAXIMA: Readonly<Record<Edition, Readonly<Record<Limit, number>>>> = {
  1985: { digits: 18, significand: 18, exponent: 3, word: 30, textWord: 322, literal: 160, picture: 30 },
  2002: { digits: 31, significand: 31, exponent: 3, word: 31, textWord: 322, literal: 160, picture: 50 },
  2014: { digits: 31, significand: 36, exponent: 4, word: 31, textWord: 65_535, literal: 8191, picture: 63 },
  2023: { digits: 31, significand: 36, exponent: 4, word: 63, textWord: 65_535, literal: 8191, picture: 63 },
};

/** processor-dependent/long-floating-point-forms */
export function isLongFloatingPoint(significandDigits: number, exponentDigits: number): boolean {
  return significandDigits > MAXIMA[2002].significand || exponentDigits > MAXIMA[2002].exponent;
}

/** function-standard-compare/ordering-table */
export const DEFAULT_ORDERING_TABLES: Readonly<Record<Edition, string>> = {
  1985: 'ISO14651_2002_TABLE1',
  2002: 'ISO14651_2002_TABLE1',
  2014: 'ISO14651_2010_TABLE1',
  2023: 'ISO14651_2020_TABLE1',
};

/** The words that each edition has, from those that each gains and frees. The words are separated by spaces. */
export function wordLists(
  changes: Readonly<Record<Edition, { readonly gained: string; readonly freed?: string }>>,
): Readonly<Record<Edition, ReadonlySet<string>>> {
  const wordsOf = (text = ''): string[] => text.match(/\S+/g) ?? [];
  let words = new Set<string>();
  const lists = EDITIONS.map((edition) => {
    words = new Set([...words, ...wordsOf(changes[edition].gained)]);
    for (const word of wordsOf(changes[edition].freed)) words.delete(word);
    return [edition, words];
  });
  return Object.fromEntries(lists) as Record<Edition, Set<string>>;
}

/** Where 1985 has the elements that its minimum subset lacks. */
export const LEVELS = {
  intermediate: 'the intermediate subset',
  high: 'the high subset',
  reportWriter: 'the optional report writer module',
  communication: 'the optional communication module',
  debug: 'the optional debug module',
  segmentation: 'the optional segmentation module',
} as const;
export type Level = (typeof LEVELS)[keyof typeof LEVELS];
