import type { Edition } from '../../reference-impl/standard/editions.js';
import { NUMBERED_EDITIONS } from '../../harness/register/ledger.js';
import { type Difference, differencesBetween, revisionText } from '../../harness/register/revisions.js';
import { type Standing, standingsOf, standingText } from '../../harness/results/sides.js';
import { counted } from '../../harness/text.js';
import type { Report } from '../report.js';
import type { Cell, Row } from './browser/data.js';

function standingCell(standing: Standing, later: Edition): Cell {
  const { follows } = standing;
  const tones = { neither: 'bad', mixed: 'unsure', 'not shown': 'none' } as const;
  const tone = typeof follows === 'string' ? tones[follows] : follows >= later ? 'good' : 'info';
  return { tone, text: standingText(standing) };
}

/** How many of the differences that its cases show, each implementation has taken up. */
function tallyCells(rows: readonly Row[], count: number, later: Edition): Cell[] {
  return Array.from({ length: count }, (_each, index): Cell => {
    const shown = rows.map(({ cells }) => cells[index]).filter(({ tone }) => tone !== 'none');
    const taken = shown.filter(({ tone }) => tone === 'good').length;
    if (shown.length === 0) return { tone: 'none', text: 'not shown' };
    return { tone: taken === shown.length ? 'good' : 'info', text: `${taken} of ${shown.length} as in ${later}` };
  });
}

/** For each edition, what it changed in the one before, by clause. */
export function editionRows({ register, run }: Report): Row[] {
  const judges = run.implementations.map(({ name }) =>
    standingsOf(run.results.filter(({ implementation }) => implementation === name)),
  );
  return NUMBERED_EDITIONS.slice(1).map((later, index): Row => {
    const earlier = NUMBERED_EDITIONS[index];
    const ruleRow = (difference: Difference): Row => {
      const { id, name, state, gist, revisions } = difference;
      const standings = judges.map((standingOn) => standingOn(difference));
      const ids = new Set(standings.flatMap((standing) => standing.cases));
      return {
        kind: 'revision',
        id: `${id} (${state} in ${later})`,
        title: state === 'changed' ? (revisions[0].how ?? gist) : gist,
        cells: standings.map((standing) => standingCell(standing, later)),
        facts: [
          ['Name', name],
          ['Edition', revisionText(revisions[0])],
          ['Rule', gist],
        ],
        terms: name,
        cases: [...ids],
      };
    };
    const group = (id: string, title: string, rules: readonly Row[], children = rules): Row => ({
      kind: 'revision',
      id,
      title,
      note: counted(rules.length, 'difference'),
      cells: tallyCells(rules, judges.length, later),
      children,
    });
    const clauses = new Map<string, { title: string; rules: Row[] }>();
    for (const difference of differencesBetween(register, earlier, later)) {
      const { number, title, edition } = difference.clause;
      const id = edition === later ? `${number} of ${later}` : `${number} of ${earlier}, removed`;
      clauses.set(id, { title, rules: [...(clauses.get(id)?.rules ?? []), ruleRow(difference)] });
    }
    const all = [...clauses.values()].flatMap(({ rules }) => rules);
    const rows = [...clauses].map(([id, { title, rules }]) => group(id, title, rules));
    return group(`${earlier}..${later}`, `What COBOL ${later} changed`, all, rows);
  });
}
