import { type Edition, EDITIONS, numberingOf } from '../../../reference-impl/standard/editions.js';
import type { Suite } from '../../cases/load.js';
import { InputError } from '../../input/input-error.js';
import { isWithin } from '../../register/clauses.js';
import { type Difference, differencesBetween, revisionText } from '../../register/revisions.js';
import { type Standing, standingsOf, standingText } from '../../results/sides.js';
import { counted, indented } from '../../text.js';
import { type Observing, observe } from './standings.js';

type Judged = Difference & { readonly standings: readonly (Standing & { implementation: string })[] };

export interface Comparison {
  readonly kind: 'editions';
  readonly from: Edition;
  readonly to: Edition;
  readonly differences: readonly Judged[];
}

/** Two years, in either order. Throws an InputError. */
export function editionsNamed(years: readonly string[]): [Edition, Edition] {
  const editions = EDITIONS.filter((edition) => years.includes(String(edition)) && edition === numberingOf(edition));
  if (editions.length === 2) return [editions[0], editions[1]];
  const known = EDITIONS.filter((edition) => edition === numberingOf(edition));
  throw new InputError(`give two of the editions ${known.join(', ')}: the ledger has no others`);
}

/** What changed between two editions, and on which side each implementation stands. */
export async function compareEditions(
  suite: Suite,
  [from, to]: readonly [Edition, Edition],
  options: Observing & { readonly clause?: readonly string[] },
): Promise<Comparison> {
  const isWanted = ({ id }: Difference): boolean =>
    options.clause?.some((clause) => isWithin(id.split(' ')[0], clause.toUpperCase())) ?? true;
  const all = differencesBetween(suite.register, from, to).filter(isWanted);
  const names = new Set(all.map(({ name }) => name));
  const added = new Set(all.filter(({ state }) => state === 'new').map(({ name }) => name));
  const telling = suite.cases.filter(
    ({ cites = [], changed, rules }) => rules.length > 0 && cites.some((name) => (changed ? names : added).has(name)),
  );
  const reports = await observe(suite, telling, options);
  const judges = reports.flatMap(({ run }) =>
    run.implementations.map(({ name }) => ({
      implementation: name,
      standingOn: standingsOf(run.results.filter(({ implementation }) => implementation === name)),
    })),
  );
  const differences = all.map((difference) => ({
    ...difference,
    standings: judges.map(({ implementation, standingOn }) => ({ implementation, ...standingOn(difference) })),
  }));
  return { kind: 'editions', from, to, differences };
}

export function comparisonText({ from, to, differences }: Comparison): string[] {
  const headingOf = ({ clause }: Difference): string =>
    `${clause.number} ${clause.title}${clause.edition === to ? '' : ` (as numbered in ${from})`}`;
  const lines = differences.flatMap((difference, index) => {
    const { id, name, state, gist, revisions, standings } = difference;
    const isFirst = index === 0 || headingOf(differences[index - 1]) !== headingOf(difference);
    const sides = standings.map((standing) => `${standing.implementation}: ${standingText(standing)}`);
    const details = [...revisions.map(revisionText), ...(state === 'changed' ? [] : [gist]), ...sides];
    return [...(isFirst ? ['', headingOf(difference)] : []), `  ${id}  ${name}`, ...indented(details, 4)];
  });
  const count = (state: Difference['state']): number => differences.filter((each) => each.state === state).length;
  const totals = `${count('changed')} changed, ${count('removed')} removed, ${count('new')} new`;
  return [...lines.slice(1), '', `From ${from} to ${to}, ${counted(differences.length, 'difference')}: ${totals}`];
}
