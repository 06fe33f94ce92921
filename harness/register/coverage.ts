import type { Edition } from '../../reference-impl/standard/editions.js';
import { has } from '../../reference-impl/standard/features/index.js';
import { listingOf, type Listing, ruleCited, unlistedCount } from './citations.js';
import { type Clause, isWithin } from './clauses.js';
import { withoutOrigin } from './defects.js';
import type { Rule } from './rules.js';
import type { Register } from './register.js';

/** The clauses that define the language. The rest may be cited, but count in no figure. */
export function languageClauses(edition: Edition): string[] {
  const clauses = ['6', '7', '8', '9', '10', '11', '12', '13', '14', '15', '16'];
  return has(edition, 'communication') ? [...clauses, 'A'] : clauses;
}

/** As much of a case as the register needs. */
export interface Citing {
  readonly id: string;
  readonly rules: readonly string[];
  readonly expect: { readonly kind: string };
}

export interface RuleCoverage extends Omit<Rule, 'file' | 'line'> {
  readonly state: 'tested' | 'untestable' | 'open';
  /** The cases that cite the rule or a part of it. */
  readonly cases: readonly string[];
}

/** `unlisted` counts the numbered rules that the standard has and the ledger lacks. */
export type Tally = Record<RuleCoverage['state'] | 'unlisted', number>;

/** A clause with all the clauses under it. */
export interface ClauseCoverage extends Omit<Clause, 'counts'>, Tally {
  readonly listing: Listing;
}

export interface Coverage {
  readonly totals: Tally;
  readonly clauses: readonly ClauseCoverage[];
  readonly rules: readonly RuleCoverage[];
}

/** Every rule of the ledger, with the state that the cases give it. */
export function ruleStates(register: Register, cases: readonly Citing[]): RuleCoverage[] {
  const citers = new Map<string, Set<Citing>>();
  for (const testCase of cases) {
    for (const id of testCase.rules.map(ruleCited)) citers.set(id, (citers.get(id) ?? new Set<Citing>()).add(testCase));
  }
  return [...register.rules.values()].map((rule) => {
    const { id, answer, untestable } = rule;
    const citing = [...(citers.get(id) ?? [])];
    // A probe cannot fail, so it tests nothing.
    const isTested = citing.some(({ expect }) => expect.kind !== 'probe');
    const isProbedChoice = answer !== undefined && citing.length > 0;
    const state = isTested ? 'tested' : untestable || isProbedChoice ? 'untestable' : 'open';
    return { ...withoutOrigin(rule), state, cases: citing.map((testCase) => testCase.id) };
  });
}

function tally(register: Register, clauses: readonly Clause[], states: ReadonlyMap<string, RuleCoverage>): Tally {
  const counts = { tested: 0, untestable: 0, open: 0, unlisted: 0 };
  for (const clause of clauses) {
    counts.unlisted += unlistedCount(register, clause);
    for (const { id } of register.rulesByClause.get(clause.number) ?? []) counts[states.get(id)?.state ?? 'open']++;
  }
  return counts;
}

/** The coverage of some clauses of the tree, and of each clause under them. */
export function coverageOf(
  register: Register,
  cases: readonly Citing[],
  scope = languageClauses(register.edition),
): Coverage {
  const inScope = (number: string): boolean => scope.some((top) => isWithin(number, top));
  const chosen = [...register.clauses.values()].filter(({ number }) => inScope(number));
  const rules = ruleStates(register, cases).filter(({ clause }) => inScope(clause));
  const states = new Map(rules.map((rule) => [rule.id, rule]));
  const clauses = chosen.map(({ number, title, parent }): ClauseCoverage => {
    const under = chosen.filter((clause) => isWithin(clause.number, number));
    const counts = tally(register, under, states);
    const isListed = under.some((clause) => listingOf(register, clause) !== 'none');
    const listing = !isListed ? 'none' : counts.unlisted > 0 ? 'partial' : 'complete';
    return { number, title, parent, listing, ...counts };
  });
  return { totals: tally(register, chosen, states), clauses, rules };
}
