// The rows of the pages that list cases by something other than the standard's text.
import { MODULE_TITLES } from '../../harness/ccvs/totals.js';
import { compareIds } from '../../harness/register/rule-id.js';
import { isFailure, type Result } from '../../harness/results/results.js';
import { type Change, CHANGE_KINDS } from '../../harness/results/changes.js';
import { counted, printable } from '../../harness/text.js';
import type { FeatureResults, Support } from '../features.js';
import type { Report } from '../report.js';
import { type CaseResults, causesOf, causeText, outcomeOf } from '../../harness/results/scores.js';
import type { Cell, Row, Tone } from './browser/data.js';
import { caseRow, OUTCOME_TONES, verdictCell, viewOf } from './cells.js';

const LONGEST_CHOICE = 120;
const CHANGES: Record<Change['kind'], { title: string; tone: Tone }> = {
  regression: { title: 'Regressions', tone: 'bad' },
  fix: { title: 'Fixes', tone: 'good' },
  changed: { title: 'Other changes', tone: 'unsure' },
  new: { title: 'New cases', tone: 'info' },
  dropped: { title: 'Dropped cases', tone: 'none' },
};

const SUPPORT_TONES: Record<Support, Tone> = {
  works: 'good',
  missing: 'bad',
  'not claimed': 'none',
  unknown: 'unsure',
};

function choiceText(printed: string): string {
  // Numbers come padded by their pictures. In any other answer, a space may be the point.
  const answer = printable(printed).trimEnd();
  const choice = /^[\d ]+$/.test(answer) ? answer.trim().replace(/ +/g, ' ') : answer;
  return choice.length > LONGEST_CHOICE ? `${choice.slice(0, LONGEST_CHOICE)}…` : choice;
}

function choiceCell(result: Result | undefined): Cell {
  return result?.verdict === 'observed' ? { tone: 'info', text: choiceText(result.actual ?? '') } : verdictCell(result);
}

export function choiceRows({ cases }: Report): Row[] {
  return cases
    .filter(({ kind }) => kind === 'probe')
    .sort((one, other) => compareIds(one.rules.at(0) ?? '', other.rules.at(0) ?? ''))
    .map((probe) => ({ ...caseRow(probe, choiceCell), note: probe.rules.join(', ') }));
}

export function featureCell({ id, standings }: FeatureResults, index: number, impl: string): Cell {
  const { support, heldBack } = standings[index];
  const text = heldBack > 0 && support !== 'works' ? `${support}: ${counted(heldBack, 'rule')}` : support;
  return { tone: SUPPORT_TONES[support], text, link: viewOf('clauses', { impl, feature: id }) };
}

export function featureRows({ run, features }: Report): Row[] {
  return features.map((feature) => ({
    kind: 'feature',
    id: feature.id,
    title: feature.title,
    note: feature.statuses.join(', '),
    cells: run.implementations.map(({ name }, index) => featureCell(feature, index, name)),
    cases: feature.gate === undefined ? [] : [feature.gate],
  }));
}

/** For each implementation, its causes in the order of the rules that mending each would bring. Those of no rule come last. */
export function causeRows({ run, fixes, register }: Report): Row[] {
  return run.implementations.flatMap(({ name, version }, index): Row[] => {
    const cases = new Map<string, string[]>(fixes[index].map(({ cause }) => [cause, []]));
    for (const result of run.results.filter(
      ({ implementation, verdict }) => implementation === name && isFailure(verdict),
    )) {
      for (const cause of causesOf(result))
        cases
          .set(cause, cases.get(cause) ?? [])
          .get(cause)
          ?.push(result.case);
    }
    const children = [...cases].map(([cause, ids], rank): Row => {
      const fix = fixes[index].at(rank);
      const text = fix ? counted(fix.gains.length, 'rule') : counted(ids.length, 'case');
      const more = fix?.helps.length ? `; a further cause in ${counted(fix.helps.length, 'rule')}` : '';
      return {
        kind: 'cause',
        id: `${name}: ${cause}`,
        title: causeText(fix ?? { cause }, register),
        note: fix && `${counted(ids.length, 'case')}${more}`,
        cells: run.implementations.map((_info, column) => ({ tone: 'bad', text: column === index ? text : '' })),
        cases: ids,
      };
    });
    return children.length > 0 ? [{ kind: 'compiler', id: name, title: name, note: version, cells: [], children }] : [];
  });
}

function changeText({ before, after, answers }: Change): string {
  return (answers?.map(choiceText) ?? [before ?? 'absent', after ?? 'absent']).join(' → ');
}

export function changeRows({ run, changes = [] }: Report): Row[] {
  return CHANGE_KINDS.flatMap((kind) => {
    const { title, tone } = CHANGES[kind];
    const byCase = new Map<string, Change[]>();
    for (const change of changes) {
      if (change.kind === kind) byCase.set(change.case, [...(byCase.get(change.case) ?? []), change]);
    }
    const cellFor = (change: Change | undefined): Cell =>
      change ? { tone, text: changeText(change) } : { tone: 'none', text: '' };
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
      cases: programs.map((program) => program.id),
    };
  });
}
