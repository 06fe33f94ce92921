import { incompleteness } from '../../harness/register/defects.js';
import { scoredRulesOf, scoreText } from '../../harness/results/scores.js';
import type { Markup } from '../markup.js';
import { provenanceOf, type Report } from '../report.js';
import type { Row } from './browser/data.js';
import { ccvsCharts } from './charts.js';
import { clauseRows } from './clause-rows.js';
import { defectRows } from './defect-rows.js';
import { editionRows } from './edition-rows.js';
import { causeRows, changeRows, choiceRows, featureRows, moduleRows } from './list-rows.js';
import { FIXES_EXPLAINED, summary } from './summary.js';

export interface Page {
  /** Its link: `#defects`. */
  readonly id: string;
  readonly tab: string;
  readonly charts?: Markup;
  readonly heading?: string;
  readonly introduction?: string;
  readonly rows: readonly Row[];
  /** Stands in for the rows when there are none. */
  readonly whenEmpty?: string;
}

function pagesOfCases(report: Report): Page[] {
  return [
    { id: 'summary', tab: 'Summary', charts: summary(report), rows: [] },
    {
      id: 'clauses',
      tab: 'Clauses',
      heading: 'Clause by clause',
      introduction: 'Scores count rules. A rule is passed when each of its cases that could be judged is.',
      rows: clauseRows(report),
    },
    {
      id: 'features',
      tab: 'Features',
      heading: 'Which features work',
      introduction:
        'A feature works if its gate, the smallest case that shows it, is passed. It is unknown if the gate needs another that is missing. The count is of the rules that it holds back.',
      rows: featureRows(report),
      whenEmpty: 'No gate was run.',
    },
    {
      id: 'defects',
      tab: 'Defect reports',
      heading: 'Who follows each correction',
      introduction: `Every finding is worked out from this run's results. ${incompleteness(report.register)}`,
      rows: defectRows(report),
    },
    {
      id: 'editions',
      tab: 'Editions',
      heading: 'What each edition changed',
      introduction: 'Where a case expects one result from each text, it shows which of them an implementation follows.',
      rows: editionRows(report),
    },
    {
      id: 'choices',
      tab: "Implementor's choices",
      heading: 'What the probes found',
      introduction:
        'The standard leaves these to the implementor. No answer is wrong, but a program that relies on one may not port.',
      rows: choiceRows(report),
      whenEmpty: 'This run had no probes.',
    },
  ];
}

function ccvsPage(report: Report): Page {
  return {
    id: 'ccvs85',
    tab: 'CCVS85',
    charts: ccvsCharts(report),
    heading: 'Programs passed, by module',
    introduction:
      "NIST's validation suite for COBOL 1985. A program that a person must inspect is not counted as passed.",
    rows: moduleRows(report),
  };
}

function earlierRun({ earlier }: Report): string {
  if (!earlier) return '';
  const rules = scoredRulesOf(earlier);
  const scores = earlier.implementations.map(
    ({ name, version }, index) => `${name} (${version})${rules.length > 0 ? `, ${scoreText(rules, index)}` : ''}`,
  );
  return `The earlier run: ${scores.join('; ')}. ${provenanceOf({ run: earlier })}.`;
}

export function pagesOf(report: Report): Page[] {
  const hasCcvs = report.ccvsPrograms.length > 0;
  return [
    ...(report.cases.length > 0 || !hasCcvs ? pagesOfCases(report) : []),
    ...(hasCcvs ? [ccvsPage(report)] : []),
    {
      id: 'causes',
      tab: 'What to fix',
      heading: 'What to fix next',
      introduction: FIXES_EXPLAINED,
      rows: causeRows(report),
      whenEmpty: 'Nothing failed.',
    },
    {
      id: 'changes',
      tab: 'Changes',
      heading: 'Changes since an earlier run',
      introduction: `Each case whose verdict, or whose answer to a probe, is not what it was. ${earlierRun(report)}`,
      rows: changeRows(report),
      whenEmpty: report.changes
        ? 'Nothing changed.'
        : 'No earlier run was given: use cobconform report --since OLD.json.',
    },
  ];
}
