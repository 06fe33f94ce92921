import { type Feature, lowerCase } from '../../standard/features/index.js';
import type { RuleName } from '../../standard/rules.js';
import type { ArgumentType } from './argument-types.js';

export interface Parameter {
  readonly type: ArgumentType;
  /** The argument rule that asks for that type. */
  readonly rule: RuleName;
  readonly optional?: boolean;
  readonly repeats?: boolean;
  /** The character positions that the argument must have. */
  readonly positions?: number;
}

/**
 * The type of a function that is `like-arguments` depends on theirs, and a `same-size` one has their size too. One that is
 * `like-string` is national if its strings are.
 */
export type FunctionType =
  'alphanumeric' | 'boolean' | 'national' | 'numeric' | 'integer' | 'like-arguments' | 'like-string' | 'same-size';

export interface Signature {
  readonly type: FunctionType;
  readonly parameters: readonly Parameter[];
  /** The size of the returned string, if it is always the same. */
  readonly positions?: number;
}

function signature(type: FunctionType, ...parameters: Parameter[]): Signature {
  return { type, parameters };
}

function sized(positions: number, base: Signature): Signature {
  return { ...base, positions };
}

function one(type: ArgumentType, rule: RuleName, positions?: number): Parameter {
  return { type, rule, positions };
}

function optional(type: ArgumentType, rule: RuleName, positions?: number): Parameter {
  return { type, rule, positions, optional: true };
}

function many(type: ArgumentType, rule: RuleName): Parameter {
  return { type, rule, repeats: true };
}

/** The operands of each function. Its keywords, and its names of locales and ordering tables, are in phrases.ts and keywords.ts. */
export const SIGNATURES = {
  ABS: signature('like-arguments', one('numeric', 'function-abs/argument-class')),
  ACOS: signature('numeric', one('numeric', 'function-acos/argument-class')),
  ANNUITY: signature(
    'numeric',
    one('numeric', 'function-annuity/rate-class'),
    one('integer', 'function-annuity/periods'),
  ),
  ASIN: signature('numeric', one('numeric', 'function-asin/argument-class')),
  ATAN: signature('numeric', one('numeric', 'function-atan/argument-class')),
  BASECONVERT: signature(
    'like-string',
    one('digits', 'function-baseconvert/argument-kinds'),
    one('plain-integer', 'function-baseconvert/argument-kinds'),
    one('plain-integer', 'function-baseconvert/argument-kinds'),
  ),
  'BOOLEAN-OF-INTEGER': signature(
    'boolean',
    one('integer', 'function-boolean-of-integer/value-argument'),
    one('integer', 'function-boolean-of-integer/length-argument'),
  ),
  'BYTE-LENGTH': signature('integer', one('bytes', 'function-byte-length/argument-kind')),
  CHAR: sized(1, signature('alphanumeric', one('integer', 'function-char/argument-is-integer'))),
  'CHAR-NATIONAL': sized(1, signature('national', one('integer', 'function-char-national/argument-is-integer'))),
  'COMBINED-DATETIME': signature(
    'numeric',
    one('integer', 'function-combined-datetime/date-argument'),
    one('numeric', 'function-combined-datetime/time-argument'),
  ),
  CONCAT: signature(
    'like-string',
    one('joinable', 'function-concat/argument-class'),
    many('joinable', 'function-concat/argument-class'),
  ),
  CONVERT: signature('like-string', one('stored', 'function-convert/any-source')),
  COS: signature('numeric', one('numeric', 'function-cos/argument-class')),
  'CURRENT-DATE': sized(21, signature('alphanumeric')),
  'DATE-OF-INTEGER': signature('integer', one('integer', 'function-date-of-integer/argument-range')),
  'DATE-TO-YYYYMMDD': signature(
    'integer',
    one('integer', 'function-date-to-yyyymmdd/date-argument'),
    optional('integer', 'function-date-to-yyyymmdd/offset-is-integer'),
    optional('integer', 'function-date-to-yyyymmdd/base-year-range'),
  ),
  'DAY-OF-INTEGER': signature('integer', one('integer', 'function-day-of-integer/argument-range')),
  'DAY-TO-YYYYDDD': signature(
    'integer',
    one('integer', 'function-day-to-yyyyddd/date-argument'),
    optional('integer', 'function-day-to-yyyyddd/offset-is-integer'),
    optional('integer', 'function-day-to-yyyyddd/base-year-range'),
  ),
  'DISPLAY-OF': signature(
    'alphanumeric',
    one('national', 'function-display-of/argument-class'),
    optional('alphanumeric', 'function-display-of/substitute-argument', 1),
  ),
  E: signature('numeric'),
  'EXCEPTION-FILE': signature('alphanumeric'),
  'EXCEPTION-FILE-N': signature('national'),
  'EXCEPTION-LOCATION': signature('alphanumeric'),
  'EXCEPTION-LOCATION-N': signature('national'),
  'EXCEPTION-STATEMENT': signature('alphanumeric'),
  'EXCEPTION-STATUS': sized(31, signature('alphanumeric')),
  EXP: signature('numeric', one('numeric', 'function-exp/argument-class')),
  EXP10: signature('numeric', one('numeric', 'function-exp10/argument-class')),
  FACTORIAL: signature('integer', one('integer', 'function-factorial/argument-range')),
  'FIND-STRING': signature(
    'integer',
    one('characters', 'function-find-string/argument-class'),
    one('characters', 'function-find-string/sought-string-class'),
    optional('plain-integer', 'function-find-string/skip-count-is-integer'),
  ),
  'FORMATTED-CURRENT-DATE': signature(
    'like-string',
    one('format', 'function-formatted-current-date/format-is-literal'),
  ),
  'FORMATTED-DATE': signature(
    'like-string',
    one('format', 'function-formatted-date/format-is-literal'),
    one('integer', 'function-formatted-date/date-argument'),
  ),
  'FORMATTED-DATETIME': signature(
    'like-string',
    one('format', 'function-formatted-datetime/format-is-literal'),
    one('integer', 'function-formatted-datetime/date-argument'),
    one('numeric', 'function-formatted-datetime/time-argument'),
    optional('integer', 'function-formatted-datetime/offset-range'),
  ),
  'FORMATTED-TIME': signature(
    'like-string',
    one('format', 'function-formatted-time/format-is-literal'),
    one('numeric', 'function-formatted-time/time-argument'),
    optional('integer', 'function-formatted-time/offset-range'),
  ),
  'FRACTION-PART': signature('numeric', one('numeric', 'function-fraction-part/argument-class')),
  'HIGHEST-ALGEBRAIC': signature('like-arguments', one('algebraic', 'function-highest-algebraic/argument-kind')),
  INTEGER: signature('integer', one('numeric', 'function-integer/argument-class')),
  'INTEGER-OF-BOOLEAN': signature('integer', one('boolean', 'function-integer-of-boolean/argument-class')),
  'INTEGER-OF-DATE': signature('integer', one('integer', 'function-integer-of-date/argument-is-date')),
  'INTEGER-OF-DAY': signature('integer', one('integer', 'function-integer-of-day/argument-is-date')),
  'INTEGER-OF-FORMATTED-DATE': signature(
    'integer',
    one('format', 'function-integer-of-formatted-date/format-is-literal'),
    one('text', 'function-integer-of-formatted-date/data-matches-format-type'),
  ),
  'INTEGER-PART': signature('integer', one('numeric', 'function-integer-part/argument-class')),
  LENGTH: signature('integer', one('positions', 'function-length/argument-kind')),
  'LOCALE-COMPARE': sized(
    1,
    signature(
      'alphanumeric',
      one('characters', 'function-locale-compare/first-argument-class'),
      one('characters', 'function-locale-compare/second-argument-class'),
    ),
  ),
  'LOCALE-DATE': signature('alphanumeric', one('text', 'function-locale-date/argument-class-and-size', 8)),
  'LOCALE-TIME': signature('alphanumeric', one('text', 'function-locale-time/argument-class-and-size', 6)),
  'LOCALE-TIME-FROM-SECONDS': signature(
    'alphanumeric',
    one('numeric', 'function-locale-time-from-seconds/time-argument'),
  ),
  LOG: signature('numeric', one('numeric', 'function-log/argument-class')),
  LOG10: signature('numeric', one('numeric', 'function-log10/argument-class')),
  'LOWER-CASE': signature('same-size', one('characters', 'function-lower-case/argument-class')),
  'LOWEST-ALGEBRAIC': signature('like-arguments', one('algebraic', 'function-lowest-algebraic/argument-kind')),
  MAX: signature('like-arguments', many('ordered', 'function-max/forbidden-arguments')),
  MEAN: signature('numeric', many('numeric', 'function-mean/argument-class')),
  MEDIAN: signature('numeric', many('numeric', 'function-median/argument-class')),
  MIDRANGE: signature('numeric', many('numeric', 'function-midrange/argument-class')),
  MIN: signature('like-arguments', many('ordered', 'function-min/forbidden-arguments')),
  MOD: signature(
    'integer',
    one('integer', 'function-mod/arguments-are-integers'),
    one('integer', 'function-mod/arguments-are-integers'),
  ),
  'MODULE-NAME': signature('alphanumeric'),
  'NATIONAL-OF': signature(
    'national',
    one('alphanumeric', 'function-national-of/argument-class'),
    optional('unedited-national', 'function-national-of/substitute-argument', 1),
  ),
  NUMVAL: signature('numeric', one('text', 'function-numval/argument-syntax')),
  'NUMVAL-C': signature(
    'numeric',
    one('unedited-text', 'function-numval-c/argument-category'),
    optional('text', 'function-numval-c/currency-argument'),
  ),
  'NUMVAL-F': signature('numeric', one('text', 'function-numval-f/argument-syntax')),
  ORD: signature('integer', one('unedited-characters', 'function-ord/argument-is-one-character', 1)),
  'ORD-MAX': signature('integer', many('ordered', 'function-ord-max/forbidden-arguments')),
  'ORD-MIN': signature('integer', many('ordered', 'function-ord-min/forbidden-arguments')),
  PI: signature('numeric'),
  'PRESENT-VALUE': signature(
    'numeric',
    one('numeric', 'function-present-value/argument-class'),
    many('numeric', 'function-present-value/argument-class'),
  ),
  RANDOM: signature('numeric', optional('integer', 'function-random/seed-range')),
  RANGE: signature('like-arguments', many('numeric', 'function-range/argument-class')),
  REM: signature(
    'numeric',
    one('numeric', 'function-rem/argument-class'),
    one('numeric', 'function-rem/argument-class'),
  ),
  REVERSE: signature('same-size', one('characters', 'function-reverse/argument-class')),
  'SECONDS-FROM-FORMATTED-TIME': signature(
    'numeric',
    one('format', 'function-seconds-from-formatted-time/format-is-literal'),
    one('text', 'function-seconds-from-formatted-time/data-matches-format-type'),
  ),
  'SECONDS-PAST-MIDNIGHT': signature('numeric'),
  SIGN: signature('integer', one('numeric', 'function-sign/argument-class')),
  SIN: signature('numeric', one('numeric', 'function-sin/argument-class')),
  'SMALLEST-ALGEBRAIC': signature('like-arguments', one('numeric-item', 'function-smallest-algebraic/argument-kind')),
  SQRT: signature('numeric', one('numeric', 'function-sqrt/argument-class')),
  'STANDARD-COMPARE': sized(
    1,
    signature(
      'alphanumeric',
      one('characters', 'function-standard-compare/first-argument-class'),
      one('characters', 'function-standard-compare/second-argument-class'),
      optional('integer', 'function-standard-compare/level-argument'),
    ),
  ),
  'STANDARD-DEVIATION': signature('numeric', many('numeric', 'function-standard-deviation/argument-class')),
  SUBSTITUTE: signature(
    'like-string',
    one('characters', 'function-substitute/argument-class'),
    one('characters', 'function-substitute/pair-class'),
    many('characters', 'function-substitute/pair-class'),
  ),
  SUM: signature('like-arguments', many('numeric', 'function-sum/argument-class')),
  TAN: signature('numeric', one('numeric', 'function-tan/argument-class')),
  'TEST-DATE-YYYYMMDD': signature('integer', one('integer', 'function-test-date-yyyymmdd/argument-is-integer')),
  'TEST-DAY-YYYYDDD': signature('integer', one('integer', 'function-test-day-yyyyddd/argument-is-integer')),
  'TEST-FORMATTED-DATETIME': signature(
    'integer',
    one('format', 'function-test-formatted-datetime/format-is-literal'),
    one('text', 'function-test-formatted-datetime/data-matches-format-type'),
  ),
  'TEST-NUMVAL': signature('integer', one('text', 'function-test-numval/argument-class')),
  'TEST-NUMVAL-C': signature(
    'integer',
    one('text', 'function-test-numval-c/argument-class'),
    optional('text', 'function-test-numval-c/currency-argument'),
  ),
  'TEST-NUMVAL-F': signature('integer', one('text', 'function-test-numval-f/argument-class')),
  TRIM: signature('like-string', one('characters', 'function-trim/argument-class'), {
    ...optional('characters', 'function-trim/character-argument', 1),
    repeats: true,
  }),
  'UPPER-CASE': signature('same-size', one('characters', 'function-upper-case/argument-class')),
  VARIANCE: signature('numeric', many('numeric', 'function-variance/argument-class')),
  'WHEN-COMPILED': sized(21, signature('alphanumeric')),
  'YEAR-TO-YYYY': signature(
    'integer',
    one('integer', 'function-year-to-yyyy/year-argument'),
    optional('integer', 'function-year-to-yyyy/offset-is-integer'),
    optional('integer', 'function-year-to-yyyy/base-year-range'),
  ),
};
export type IntrinsicName = keyof typeof SIGNATURES;

/** Of any edition. */
export const INTRINSIC_FUNCTION_NAMES = Object.keys(SIGNATURES) as readonly IntrinsicName[];

export function isIntrinsicName(name: string): name is IntrinsicName {
  return Object.hasOwn(SIGNATURES, name);
}

export function featureOf(name: IntrinsicName): Feature {
  return `function-${lowerCase(name)}`;
}

export function formatRule(name: IntrinsicName): RuleName {
  return `function-${lowerCase(name)}/format`;
}
