import type { Edition } from '../../standard/editions.js';
import type { RuleName } from '../../standard/rules.js';
import type { LocaleSource } from '../environment/configuration.js';
import { type Decimal, leadingExponent } from '../../numbers/decimal.js';

/** The use that a symbol is put to, as the precedence rules tell uses apart (13.16.38.5). */
export type Role =
  | 'insertion'
  | 'grouping'
  | 'point'
  | 'leading-sign'
  | 'trailing-sign'
  | 'leading-currency'
  | 'trailing-currency'
  | 'suppression'
  | 'floating-sign'
  | 'floating-currency'
  | 'digit'
  | 'character'
  | 'operational-sign'
  | 'assumed-point'
  | 'scaling'
  | 'boolean'
  | 'national'
  | 'exponent';

/** What a letter of an EDITING phrase inserts. */
export interface Editing {
  readonly text: string;
  /** Present in a sign letter: what takes the place of `text` in a negative value. */
  readonly negative?: string;
}

/** Consecutive occurrences of one symbol. */
export interface Run {
  /** In upper case. A currency symbol is as the CURRENCY SIGN clause has it. */
  readonly symbol: string;
  readonly count: number;
  /** The currency string, if this is a currency symbol. */
  readonly currency?: string;
  readonly editing?: Editing;
}

export interface Element extends Run {
  readonly role: Role;
  /** Whether it stands to the right of the decimal point position. */
  readonly fractional: boolean;
}

export interface Picture {
  readonly text: string;
  readonly category:
    | 'alphabetic'
    | 'alphanumeric'
    | 'alphanumeric-edited'
    | 'boolean'
    | 'national'
    | 'national-edited'
    | 'numeric'
    | 'numeric-edited';
  /** Character or boolean positions, without S, V and P. */
  readonly size: number;
  /** Stored digit positions, without P or an exponent. Zero unless the category is numeric or numeric-edited. */
  readonly digits: number;
  /** The value is the digits × 10^-scale. P makes the scale negative, or larger than `digits`. */
  readonly scale: number;
  /** Has S or an editing sign control symbol. */
  readonly signed: boolean;
  /** Floating-point edited. */
  readonly floating: boolean;
  readonly exponentDigits: number;
  readonly blankWhenZero: boolean;
  /** From left to right, up to any E. */
  readonly elements: readonly Element[];
  /** Present in format 2, where the locale and not the symbols lays the item out. */
  readonly locale?: LocaleSource;
}

export interface PictureContext {
  readonly edition: Edition;
  readonly decimalPointIsComma: boolean;
  /** From picture symbol to currency string. */
  readonly currencies: ReadonlyMap<string, string>;
  /** The letters of the EDITING phrases, in upper case and in the order written. */
  readonly letters?: ReadonlyMap<string, Editing>;
  /** Makes a numeric picture numeric-edited. */
  readonly blankWhenZero: boolean;
  /**
   * The value of an integer constant-name, given in upper case, that stands as a repeat count
   * (picture/repetition-count).
   */
  readonly integerConstant?: (name: string) => number | undefined;
}

/** A broken rule, and what to tell the user. */
export interface Fault {
  readonly rule: RuleName;
  readonly message: string;
}

export function broken(rule: RuleName, message: string): Fault {
  return { rule, message };
}

export function occurrences(runs: readonly Run[]): number {
  return runs.reduce((total, { count }) => total + count, 0);
}

export function withRole(elements: readonly Element[], ...roles: Role[]): Element[] {
  return elements.filter(({ role }) => roles.includes(role));
}

/** How many character positions a symbol takes. All but the first of a floating string take one. */
export function widthOf({ symbol, currency, editing }: Run): number {
  return (currency ?? editing?.text ?? symbol).length;
}

export function isSignLetter({ editing }: Run): boolean {
  return editing?.negative !== undefined;
}

export function isFloatingInsertion({ role }: Element): boolean {
  return role === 'floating-sign' || role === 'floating-currency';
}

export function isDigitPosition(element: Element): boolean {
  return element.role === 'digit' || element.role === 'suppression' || isFloatingInsertion(element);
}

/**
 * The exponent that puts the first significant digit of a value in the leftmost digit position
 * (data-alignment/floating-point-edited).
 */
export function editedExponent({ digits, scale }: Picture, value: Decimal): number {
  return leadingExponent(value) - (digits - scale - 1);
}

/** Whether the exponent of a floating-point edited item can show that of a value which is not zero. */
export function hasEditedExponent(picture: Picture, value: Decimal): boolean {
  return Math.abs(editedExponent(picture, value)) < 10 ** picture.exponentDigits;
}
