/** 1985 includes the amendments of 1989 (intrinsic functions) and 1993 (corrections). */
export const EDITIONS = [1985, 2002, 2014, 2023] as const;
export type Edition = (typeof EDITIONS)[number];

export const DEFAULT_EDITION = 2002;

/** The edition whose numbers are cited. The ledger has no text of 1985, whose rules go by 2002's numbers. */
export function numberingOf(edition: Edition): Edition {
  return edition === 1985 ? 2002 : edition;
}

/** The most that each edition allows: the digits of a number, and the characters of a word and of a picture. */
export const MAXIMA: Readonly<Record<Edition, Readonly<Record<'digits' | 'word' | 'picture', number>>>> = {
  1985: { digits: 18, word: 30, picture: 30 },
  2002: { digits: 31, word: 31, picture: 50 },
  2014: { digits: 31, word: 31, picture: 63 },
  2023: { digits: 31, word: 63, picture: 63 },
};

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
