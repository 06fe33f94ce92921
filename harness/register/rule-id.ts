import type { Series } from './clauses.js';

export const SUBCLAUSE = String.raw`(?:\d+|[A-H])(?:\.\d+[a-z]?)*`;
export const LABEL = String.raw`(GF\d*|(SR|GR|AR|RV|R|P)([1-9]\d*)([a-z]?))((?:\.(?:[a-z]|\d+))*)`;
export const NAME = String.raw`[a-z][a-z\d-]*/[a-z\d-]+`;
const RULE_ID = new RegExp(`^(${SUBCLAUSE}) ${LABEL}$`);
const SERIES_OF: Readonly<Record<string, Series>> = {
  SR: 'syntax',
  GR: 'general',
  AR: 'other',
  RV: 'other',
  R: 'other',
};

/** `14.8.44.3 GR11.d` is the part `d` of the rule `14.8.44.3 GR11`. */
export interface RuleId {
  readonly subclause: string;
  readonly rule: string;
  readonly parts: readonly string[];
  /** For a rule that is numbered in the published text: not a format, prose, or an insertion such as SR2a. */
  readonly counted?: { readonly series: Series; readonly number: number };
  readonly isInserted: boolean;
}

export function parseRuleId(id: string): RuleId | undefined {
  const match = RULE_ID.exec(id);
  if (!match) return undefined;
  const [, subclause, label, letters = '', number, insertion, parts] = match;
  const series: Series | undefined = SERIES_OF[letters];
  const isInserted = Boolean(insertion) || /[a-z]/.test(subclause);
  const counted = series && !isInserted ? { series, number: Number(number) } : undefined;
  return { subclause, rule: `${subclause} ${label}`, parts: parts.split('.').slice(1), counted, isInserted };
}

/** Whether a citation is a name, such as `unstring/empty-sender`, and not a number. */
export function isName(citation: string): boolean {
  return citation.includes('/');
}

/** The standard's order for clause numbers and rule ids: 14.9 before 14.10, and the annexes last. */
export const compareIds = new Intl.Collator('en', { numeric: true }).compare;
