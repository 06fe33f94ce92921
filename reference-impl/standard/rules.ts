import { type Edition, EDITIONS, numberingOf } from './editions.js';
import NUMBERS from './rule-numbers.json' with { type: 'json' };

// `npm run generate` writes rule-numbers.json from the ledger: each name, and its number in each edition.

export type RuleName = keyof typeof NUMBERS;

const COLUMNS = [...new Set(EDITIONS.map(numberingOf))];

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(NUMBERS, name);
}

/** Such as `unstring/empty-sender`. Undefined if the edition does not have the rule. */
export function numberOf(rule: RuleName, edition: Edition): string | undefined {
  return NUMBERS[rule][COLUMNS.indexOf(numberingOf(edition))] ?? undefined;
}
