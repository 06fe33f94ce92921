import type { Rows } from './row.js';

/** Source units, and their identification and environment divisions. */
export const UNITS = {
  'alphabets-in-prototypes': {
    title: 'the ALPHABET and SYMBOLIC CHARACTERS clauses in a prototype',
    2023: 'required',
    partOf: 'prototypes',
  },
  'character-classification': {
    title: 'the CHARACTER CLASSIFICATION clause',
    2002: 'required',
    partOf: 'locales',
    added: 'new-in-2002/locales',
  },
  'class-in-alphabet': { title: 'the IN phrase of the CLASS clause', 2002: 'required' },
  'comment-paragraphs': {
    title: 'the AUTHOR, INSTALLATION, DATE-WRITTEN, DATE-COMPILED and SECURITY paragraphs',
    1985: 'obsolete',
    2002: 'absent',
    removed: 'removed-in-2002/obsolete-elements',
  },
  'container-without-procedure-division': {
    title: 'a program that contains others and has no procedure division',
    1985: 'required',
    2002: 'absent',
  },
  'currency-string': { title: 'the PICTURE SYMBOL phrase', 2002: 'required', added: 'new-in-2002/currency-strings' },
  'empty-paragraph-period': { title: 'a second period in an empty paragraph', 2002: 'required' },
  'externalized-names': { title: 'the AS phrase', 2002: 'required' },
  'for-national': {
    title: 'the FOR ALPHANUMERIC and FOR NATIONAL phrases',
    2002: 'required',
    added: 'new-in-2002/national-characters',
  },
  'function-word-omitted': { title: 'an intrinsic function without the word FUNCTION', 2002: 'required' },
  'header-by-phrases': {
    title: 'BY REFERENCE and BY VALUE in a procedure division header',
    2002: 'required',
    added: 'new-in-2002/program-prototypes',
  },
  'locale-alphabet': { title: 'a locale', 2002: 'required', partOf: 'locales', added: 'new-in-2002/locales' },
  'locale-clause': {
    title: 'the LOCALE and ORDER TABLE clauses',
    2002: 'required',
    partOf: 'locales',
    added: 'new-in-2002/locales',
  },
  'lower-case-currency-symbol': { title: 'a lower-case letter as a currency symbol', 2002: 'required' },
  'memory-size': {
    title: 'the MEMORY SIZE clause',
    1985: 'obsolete',
    2002: 'absent',
    removed: 'removed-in-2002/obsolete-elements',
  },
  'national-collating-sequence': {
    title: 'a collating sequence or classification for national data',
    2002: 'required',
    added: 'new-in-2002/national-collating-sequence',
  },
  'optional-computer-name': {
    title: 'leaving out the computer-name',
    2002: 'required',
    added: 'new-in-2002/optional-computer-name',
  },
  'optional-identification-header': {
    title: 'leaving out the IDENTIFICATION DIVISION header',
    2002: 'required',
    added: 'new-in-2002/optional-identification-header',
  },
  'optional-parameter': { title: 'an OPTIONAL parameter', 2002: 'required', added: 'new-in-2002/program-prototypes' },
  'options-initialize': {
    title: 'the INITIALIZE clause of the OPTIONS paragraph',
    2023: 'required',
    added: 'options/format',
  },
  'options-paragraph': { title: 'the OPTIONS paragraph', 2002: 'required', added: 'new-in-2002/arithmetic-clause' },
  prototypes: { title: 'a prototype', 2002: 'required', added: 'new-in-2002/program-prototypes' },
  'recursive-programs': { title: 'the RECURSIVE clause', 2002: 'required', added: 'new-in-2002/recursive-call' },
  'repository-paragraph': { title: 'the REPOSITORY paragraph', 2002: 'required' },
  'segment-limit': {
    title: 'the SEGMENT-LIMIT clause',
    1985: 'obsolete',
    2002: 'absent',
    removed: 'removed-in-2002/obsolete-elements',
  },
  'several-currencies': { title: 'a second CURRENCY SIGN clause', 2002: 'required' },
  'special-names-in-any-order': { title: 'the clauses of SPECIAL-NAMES in any order', 2014: 'required' },
  'standard-arithmetic': {
    title: 'ARITHMETIC IS STANDARD',
    2002: 'required',
    2014: ['optional', 'obsolete'],
    2023: 'absent',
    added: 'new-in-2002/arithmetic-clause',
    obsolete: 'obsolete/standard-arithmetic',
    removed: 'removed-in-2023/obsolete-elements',
  },
  'switch-qualified-by-mnemonic': {
    title: 'a mnemonic-name that qualifies a condition-name',
    1985: 'required',
    2002: 'absent',
  },
  'terminal-clauses': {
    title: 'the CRT STATUS and CURSOR clauses',
    2002: 'required',
    partOf: 'screens',
    added: 'new-in-2002/screen-section',
  },
  'user-defined-functions': {
    title: 'a user-defined function',
    2002: 'required',
    added: 'new-in-2002/user-defined-functions',
  },
} as const satisfies Rows;
