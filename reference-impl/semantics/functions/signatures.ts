import { lowerCase } from '../../standard/features/index.js';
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

/** 15.1. The type of a function that is `like-arguments` depends on theirs, and a `same-size` one has their size too. */
export type FunctionType =
  'alphanumeric' | 'boolean' | 'national' | 'numeric' | 'integer' | 'like-arguments' | 'same-size';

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

/** The operands of each function. Its keywords, and its names of locales and ordering tables, are in phrases.ts. */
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
  'BOOLEAN-OF-INTEGER': signature(
    'boolean',
    one('integer', 'function-boolean-of-integer/value-argument'),
    one('integer', 'function-boolean-of-integer/length-argument'),
  ),
  'BYTE-LENGTH': signature('integer', one('bytes', 'function-byte-length/argument-kind')),
  CHAR: sized(1, signature('alphanumeric', one('integer', 'function-char/argument-is-integer'))),
  'CHAR-NATIONAL': sized(1, signature('national', one('integer', 'function-char-national/argument-is-integer'))),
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
  'EXCEPTION-STATEMENT': sized(31, signature('alphanumeric')),
  'EXCEPTION-STATUS': sized(31, signature('alphanumeric')),
  EXP: signature('numeric', one('numeric', 'function-exp/argument-class')),
  EXP10: signature('numeric', one('numeric', 'function-exp10/argument-class')),
  FACTORIAL: signature('integer', one('integer', 'function-factorial/argument-range')),
  'FRACTION-PART': signature('numeric', one('numeric', 'function-fraction-part/argument-class')),
  'HIGHEST-ALGEBRAIC': signature('like-arguments', one('algebraic', 'function-highest-algebraic/argument-kind')),
  INTEGER: signature('integer', one('numeric', 'function-integer/argument-class')),
  'INTEGER-OF-BOOLEAN': signature('integer', one('boolean', 'function-integer-of-boolean/argument-class')),
  'INTEGER-OF-DATE': signature('integer', one('integer', 'function-integer-of-date/argument-is-date')),
  'INTEGER-OF-DAY': signature('integer', one('integer', 'function-integer-of-day/argument-is-date')),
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
  SIGN: signature('integer', one('numeric', 'function-sign/argument-class')),
  SIN: signature('numeric', one('numeric', 'function-sin/argument-class')),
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
  SUM: signature('like-arguments', many('numeric', 'function-sum/argument-class')),
  TAN: signature('numeric', one('numeric', 'function-tan/argument-class')),
  'TEST-DATE-YYYYMMDD': signature('integer', one('integer', 'function-test-date-yyyymmdd/argument-is-integer')),
  'TEST-DAY-YYYYDDD': signature('integer', one('integer', 'function-test-day-yyyyddd/argument-is-integer')),
  'TEST-NUMVAL': signature('integer', one('text', 'function-test-numval/argument-class')),
  'TEST-NUMVAL-C': signature(
    'integer',
    one('text', 'function-test-numval-c/argument-class'),
    optional('text', 'function-test-numval-c/currency-argument'),
  ),
  'TEST-NUMVAL-F': signature('integer', one('text', 'function-test-numval-f/argument-class')),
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

/** 8.11 */
export const INTRINSIC_FUNCTION_NAMES: readonly string[] = Object.keys(SIGNATURES);

export function isIntrinsicName(name: string): name is IntrinsicName {
  return Object.hasOwn(SIGNATURES, name);
}

export function formatRule(name: IntrinsicName): RuleName {
  return `function-${lowerCase(name)}/format`;
}
