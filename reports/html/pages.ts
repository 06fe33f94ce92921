import { incompleteness } from '../../harness/register/defects.js';
import type { Markup } from '../markup.js';
import type { Report } from '../report.js';
import type { Row, Tag } from './browser/data.js';
import { ccvsCharts, ruleCharts } from './charts.js';
import { clauseRows } from './clause-rows.js';
import { defectRows } from './defect-rows.js';
import { editionRows } from './edition-rows.js';
import { causeRows, changeRows, choiceRows, moduleRows } from './list-rows.js';

export interface Page {
  /** Its link: `#defects`. */
  readonly id: string;
  readonly tab: string;
  readonly charts?: Markup;
  readonly heading: string;
  readonly introduction: string;
  readonly rows: readonly Row[];
  readonly filters: readonly Tag[];
  /** Stands in for the rows when there are none. */
  readonly whenEmpty?: string;
}

function pagesOfCases(report: Report): Page[] {
  return [
    {
      id: 'clauses',
      tab: 'Clauses',
      charts: ruleCharts(report),
      heading: 'Clause by clause',
      introduction: 'Scores count rules. A rule is passed when all of its cases are.',
      rows: clauseRows(report),
      filters: ['tested', 'failing', 'disagree', 'untested'],
    },
    {
      id: 'defects',
      tab: 'Defect reports',
      heading: 'Who follows each correction',
      introduction: `Every finding is worked out from this run's results. ${incompleteness(report.register)}`,
      rows: defectRows(report),
      filters: ['failing', 'disagree'],
    },
    {
      id: 'editions',
      tab: 'Editions',
      heading: 'What each edition changed',
      introduction: 'Where a case expects one result from each text, it shows which of them an implementation follows.',
      rows: editionRows(report),
      filters: [],
    },
    {
      id: 'choices',
      tab: "Implementor's choices",
      heading: 'What the probes found',
      introduction:
        'The standard leaves these to the implementor. No answer is wrong, but a program that relies on one may not port.',
      rows: choiceRows(report),
      filters: ['disagree'],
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
    filters: ['failing', 'disagree'],
  };
}

export function pagesOf(report: Report): Page[] {
  const hasCcvs = report.ccvsPrograms.length > 0;
  return [
    ...(report.cases.length > 0 || !hasCcvs ? pagesOfCases(report) : []),
    ...(hasCcvs ? [ccvsPage(report)] : []),
    {
      id: 'causes',
      tab: 'Causes',
      heading: 'Failures with one cause',
      introduction: 'One missing feature can block many cases. The largest groups come first.',
      rows: causeRows(report),
      filters: [],
      whenEmpty: 'No two failures share a cause.',
    },
    {
      id: 'changes',
      tab: 'Changes',
      heading: 'Changes since an earlier run',
      introduction: 'Each case whose verdict, or whose answer to a probe, is not what it was.',
      rows: changeRows(report),
      filters: [],
      whenEmpty: report.changes
        ? 'Nothing changed.'
        : 'No earlier run was given: use cobconform report --since OLD.json.',
    },
  ];
}
