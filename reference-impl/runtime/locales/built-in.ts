import { codeOrder, dictionaryOrder, type Collation } from './collation.js';

/** LC_CTYPE: the letters. Each pattern matches a text that has nothing else. */
export type CharacterTypes = Readonly<Record<'ALPHABETIC' | 'ALPHABETIC-LOWER' | 'ALPHABETIC-UPPER', RegExp>>;

/** LC_MONETARY (8.2.1). Digits are grouped in threes, and only a negative value has a sign. */
export interface Monetary {
  readonly decimalPoint: string;
  readonly thousandsSeparator: string;
  /** The currency string, with any space that parts it from the amount. */
  readonly currency: string;
  /** The first three characters of int_curr_symbol. */
  readonly internationalCurrency: string;
  readonly currencyPrecedes: boolean;
}

/** The categories that COBOL itself uses (8.2). */
export interface Locale {
  readonly name: string;
  readonly collation: Collation;
  readonly characterTypes: CharacterTypes;
  readonly monetary: Monetary;
  /** LC_TIME: d_fmt and t_fmt, in the notation of ISO/IEC 9945-2. */
  readonly dateFormat: string;
  readonly timeFormat: string;
}

const POSIX: Locale = {
  name: 'POSIX',
  collation: codeOrder,
  characterTypes: { ALPHABETIC: /^[A-Za-z]+$/, 'ALPHABETIC-LOWER': /^[a-z]+$/, 'ALPHABETIC-UPPER': /^[A-Z]+$/ },
  monetary: {
    decimalPoint: '.',
    thousandsSeparator: '',
    currency: '',
    internationalCurrency: '',
    currencyPrecedes: true,
  },
  dateFormat: '%m/%d/%y',
  timeFormat: '%H:%M:%S',
};

const LATIN_1_LETTERS: CharacterTypes = {
  ALPHABETIC: /^[A-Za-zÀ-ÖØ-öø-ÿ]+$/,
  'ALPHABETIC-LOWER': /^[a-zß-öø-ÿ]+$/,
  'ALPHABETIC-UPPER': /^[A-ZÀ-ÖØ-Þ]+$/,
};

function western(name: string, dateFormat: string, monetary: Monetary, lettersAfterZ = ''): Locale {
  return {
    ...POSIX,
    name,
    collation: dictionaryOrder(lettersAfterZ),
    characterTypes: LATIN_1_LETTERS,
    monetary,
    dateFormat,
  };
}

function leading(currency: string, internationalCurrency: string): Monetary {
  return { decimalPoint: '.', thousandsSeparator: ',', currency, internationalCurrency, currencyPrecedes: true };
}

function trailing(currency: string, internationalCurrency: string, thousandsSeparator: string): Monetary {
  return {
    decimalPoint: ',',
    thousandsSeparator,
    currency: ` ${currency}`,
    internationalCurrency,
    currencyPrecedes: false,
  };
}

export const SYSTEM_DEFAULT_LOCALE = POSIX;
export const USER_DEFAULT_LOCALE = western('en_US', '%m/%d/%Y', leading('$', 'USD'));

/** Nothing is taken from the machine, so that a run gives the same result everywhere. ISO 8859-1 has no euro sign. */
export const LOCALES: readonly Locale[] = [
  POSIX,
  { ...POSIX, name: 'C' },
  USER_DEFAULT_LOCALE,
  western('en_GB', '%d/%m/%Y', leading('£', 'GBP')),
  western('de_DE', '%d.%m.%Y', trailing('EUR', 'EUR', '.')),
  western('fr_FR', '%d/%m/%Y', trailing('EUR', 'EUR', ' ')),
  western('sv_SE', '%Y-%m-%d', trailing('kr', 'SEK', ' '), 'åäö'),
];

/**
 * special-names/locale-clause: case, a hyphen for the underscore, and a code set or modifier after the name make no
 * difference.
 */
export function findLocale(externalName: string): Locale | undefined {
  const wanted = externalName
    .replace(/[.@].*/, '')
    .replace('-', '_')
    .trim()
    .toUpperCase();
  return LOCALES.find(({ name }) => name.toUpperCase() === wanted);
}
