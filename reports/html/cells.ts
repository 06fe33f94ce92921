import type { Result, Verdict } from '../../harness/results/results.js';
import { printable } from '../../harness/text.js';
import type { CaseResults, Outcome, Score } from '../../harness/results/scores.js';
import type { Cell, Row, Tag, Tone } from './browser/data.js';

const VERDICT_TONES: Record<Verdict, Tone> = {
  pass: 'good',
  fail: 'bad',
  crash: 'bad',
  timeout: 'bad',
  inconclusive: 'unsure',
  error: 'unsure',
  observed: 'info',
  unsupported: 'none',
};

export const OUTCOME_TONES: Record<Outcome, Tone> = {
  passed: 'good',
  failed: 'bad',
  blocked: 'unsure',
  inconclusive: 'unsure',
  unclaimed: 'none',
  'not run': 'none',
};

export function verdictCell(result: Result | undefined): Cell {
  if (!result) return { tone: 'none', text: 'not run' };
  const { verdict, kind } = result;
  return { tone: VERDICT_TONES[verdict], text: kind === 'ccvs' && verdict === 'observed' ? 'to inspect' : verdict };
}

export function scoreCell({ passed, failed, blocked, inconclusive, total }: Score): Cell {
  const tone = failed > 0 ? 'bad' : blocked + inconclusive > 0 ? 'unsure' : passed === total ? 'good' : 'none';
  return { tone, text: `${passed} of ${total}` };
}

/** Two implementations disagree if their verdicts differ, or their answers to a probe. */
function tagsOf({ kind, results }: CaseResults): Tag[] {
  const present = results.filter((result) => result !== undefined);
  const tones = present.map(({ verdict }) => VERDICT_TONES[verdict]);
  const answers = present.map(({ actual }, index) =>
    kind === 'probe' && tones[index] === 'info' ? actual : tones[index],
  );
  return [
    'tested',
    ...(tones.includes('bad') || tones.includes('unsure') ? (['failing'] as const) : []),
    ...(new Set(answers).size > 1 ? (['disagree'] as const) : []),
  ];
}

export function caseRow(each: CaseResults, cellOf: (result: Result | undefined) => Cell = verdictCell): Row {
  return {
    kind: 'case',
    id: each.id,
    title: printable(each.title),
    cells: each.results.map(cellOf),
    tags: tagsOf(each),
  };
}
