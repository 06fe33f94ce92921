import type { CorrigendumSummary, DefectSummary } from '../../register/defects.js';
import type { Slip } from '../../register/revisions.js';
import { counted } from '../../text.js';
import { facts, section, table } from './layout.js';
import type { ImplementationStanding } from './standings.js';

const NOT_KNOWN = 'Not known.';

export function defectTable(defects: readonly DefectSummary[]): string[] {
  const rows = defects.map(({ id, corrigendum, status, edits, cases, title, missing }) => {
    const normative = edits.filter(({ kind }) => kind === 'normative');
    const remarks = `${status === 'open' ? ' (proposed)' : ''}${missing ? ' (edits missing)' : ''}`;
    return [id, corrigendum, edits.length, normative.length, cases.length, title + remarks];
  });
  return table([['report', 'corrigendum', 'edits', 'normative', 'cases', 'title'], ...rows]);
}

export function corrigendumText({ id, title, date, contents, defects }: CorrigendumSummary): string {
  const known = [
    ...(contents === 'known' ? [] : [`contents ${contents}`]),
    ...(defects.length > 0 ? [defects.join(', ')] : []),
  ];
  return [id, `${title} (${date})`, ...known].join(': ');
}

export function defectText(defect: DefectSummary): string[] {
  const { id, title, number, qualifier, date, references, status, corrigendum, note, missing, readings } = defect;
  const { problem = NOT_KNOWN, resolution = NOT_KNOWN } = defect;
  const edits = defect.edits.flatMap(({ clause, rule, page, kind, change, cases }) => {
    const details = [page && `page ${page}`, kind, kind === 'normative' && counted(cases.length, 'case')];
    return [`${rule ?? clause} (${details.filter(Boolean).join(', ')})`, `  ${change}`];
  });
  return [
    `${id}: ${title}`,
    '',
    ...facts({ number, qualifier, date, status, corrigendum, concerns: defect.concerns.join(', ') }),
    ...section('References', references),
    ...section('Problem', [problem]),
    ...section('Resolution', note ? [resolution, note] : [resolution]),
    ...section('Missing', missing ? [missing] : []),
    ...section('Edits', edits),
    ...section('Cases whose result it changes', readings.changed),
    ...section('Cases on which the published text was unclear', readings.unclear),
    ...section('Cases that hold under both texts', readings.same),
    ...section('Cases', defect.cases.length > 0 ? [] : ['none']),
  ];
}

/** A row for each report, and a column for each implementation. */
export function standingTable(
  defects: readonly { id: string; standings: readonly ImplementationStanding[] }[],
): string[] {
  const names = defects[0].standings.map(({ implementation }) => implementation);
  const rows = defects.map(({ id, standings }) => [id, ...standings.map(({ finding }) => finding)]);
  const versions = defects[0].standings.map(({ implementation, version }) => `${implementation}: ${version}`);
  return [...table([['report', ...names], ...rows]), '', ...versions];
}

/** The standings on one report, each with the cases that it rests on. */
export function standingText(standings: readonly ImplementationStanding[]): string[] {
  return standings.flatMap(({ implementation, version, finding, cases }) => [
    '',
    `${implementation} (${version}): ${finding}`,
    ...table(cases.map((each) => [`  ${each.case}`, each.finding, each.reason ?? ''])),
  ]);
}

export function slipText(slips: readonly Slip[], edition: number): string[] {
  const lines = slips.flatMap(({ id, name, text, reading }) => [
    `${id}  ${name}`,
    `  ${text}`,
    `  Our reading: ${reading}`,
  ]);
  return section(`Slips in the text of ${edition}. These findings are ours, not the committee's`, lines);
}
