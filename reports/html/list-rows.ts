// The rows of the pages that list cases by something other than the standard's text.
import { MODULE_TITLES } from '../../harness/ccvs/totals.js';
import { compareIds } from '../../harness/register/rule-id.js';
import { groupByCause, type Result } from '../../harness/results/results.js';
import { type Change, CHANGE_KINDS } from '../../harness/results/changes.js';
import { counted, printable } from '../../harness/text.js';
import type { Report } from '../report.js';
import { type CaseResults, outcomeOf } from '../../harness/results/scores.js';
import type { Cell, Row, Tone } from './browser/data.js';
import { caseRow, OUTCOME_TONES, verdictCell } from './cells.js';

const LONGEST_CHOICE = 120;
const CHANGES: Record<Change['kind'], { title: string; tone: Tone }> = {
  regression: { title: 'Regressions', tone: 'bad' },
  fix: { title: 'Fixes', tone: 'good' },
  changed: { title: 'Other changes', tone: 'unsure' },
  new: { title: 'New cases', tone: 'info' },
  dropped: { title: 'Dropped cases', tone: 'none' },
};

function choiceCell(result: Result | undefined): Cell {
  if (result?.verdict !== 'observed') return verdictCell(result);
  // Numbers come padded by their pictures. In any other answer, a space may be the point.
  const answer = printable(result.actual ?? '').trimEnd();
  const choice = /^[\d ]+$/.test(answer) ? answer.trim().replace(/ +/g, ' ') : answer;
  return { tone: 'info', text: choice.length > LONGEST_CHOICE ? `${choice.slice(0, LONGEST_CHOICE)}…` : choice };
}

export function choiceRows({ cases }: Report): Row[] {
  return cases
    .filter(({ kind }) => kind === 'probe')
    .sort((one, other) => compareIds(one.rules.at(0) ?? '', other.rules.at(0) ?? ''))
    .map((probe) => ({ ...caseRow(probe, choiceCell), note: probe.rules.join(', ') }));
}

export function causeRows({ run, cases, ccvsPrograms }: Report): Row[] {
  const byId = new Map([...cases, ...ccvsPrograms].map((each) => [each.id, each]));
  return groupByCause(run.results).map(({ implementation, cause, results }) => ({
    kind: 'cause',
    id: `${implementation}: ${cause}`,
    title: printable(cause),
    cells: run.implementations.map(({ name }) =>
      name === implementation ? { tone: 'bad', text: counted(results.length, 'case') } : { tone: 'none', text: '' },
    ),
    children: results.flatMap((result) => byId.get(result.case) ?? []).map((each) => caseRow(each)),
  }));
}

export function changeRows({ run, changes = [] }: Report): Row[] {
  return CHANGE_KINDS.flatMap((kind) => {
    const { title, tone } = CHANGES[kind];
    const byCase = new Map<string, Change[]>();
    for (const change of changes) {
      if (change.kind === kind) byCase.set(change.case, [...(byCase.get(change.case) ?? []), change]);
    }
    const cellFor = (change: Change | undefined): Cell =>
      change
        ? { tone, text: `${change.before ?? 'absent'} → ${change.after ?? 'absent'}` }
        : { tone: 'none', text: '' };
    const children = [...byCase].map(([id, own]): Row => {
      const cells = run.implementations.map(({ name }) =>
        cellFor(own.find(({ implementation }) => implementation === name)),
      );
      return { kind: 'case', id, title: printable(own[0].title), cells };
    });
    if (children.length === 0) return [];
    return { kind: 'change', id: kind, title, note: counted(children.length, 'case'), cells: [], children };
  });
}

function moduleCell(programs: readonly CaseResults[], index: number): Cell {
  const results = programs.map((program) => program.results[index]);
  const passed = results.filter((result) => result?.verdict === 'pass').length;
  const tone = OUTCOME_TONES[outcomeOf(results)];
  return { tone: tone === 'good' && passed < results.length ? 'none' : tone, text: `${passed} of ${results.length}` };
}

export function moduleRows({ run, ccvsPrograms }: Report): Row[] {
  return [...new Set(ccvsPrograms.map(({ module = '' }) => module))].map((id) => {
    const programs = ccvsPrograms.filter(({ module = '' }) => module === id);
    return {
      kind: 'module',
      id,
      title: MODULE_TITLES.get(id) ?? '',
      cells: run.implementations.map((_info, index) => moduleCell(programs, index)),
      children: programs.map((program) => caseRow(program)),
    };
  });
}
