import { diffLines } from 'diff';
import { reproductionOf } from '../../harness/results/reproduction.js';
import type { Result } from '../../harness/results/results.js';
import { printable } from '../../harness/text.js';
import type { Report } from '../report.js';
import type { CaseResults } from '../../harness/results/scores.js';
import type { Block, CaseEvidence, Evidence } from './browser/data.js';
import { verdictCell } from './cells.js';

/** Beyond this many differing lines, the two texts are shown whole, one after the other. */
const LONGEST_DIFF = 300;

function marked(sign: string, text: string): string {
  const lines = text.split(/(?<=\n)/).filter(Boolean);
  // A trailing space or a missing line end may be the whole difference.
  const visible = (line: string): string =>
    line.endsWith('\n')
      ? line.replace(/(?<! ) +(?=\n)/, (spaces) => '·'.repeat(spaces.length))
      : `${line} (no line end)\n`;
  return lines.map((line) => `${sign} ${visible(line)}`).join('');
}

function diffOf(expected: string, actual: string): string {
  const parts = diffLines(expected, actual, { maxEditLength: LONGEST_DIFF });
  if (!parts) return marked('-', expected) + marked('+', actual);
  return parts.map(({ added, removed, value }) => marked(added ? '+' : removed ? '-' : ' ', value)).join('');
}

function textsOf(result: Result): [string, string, Block['style']][] {
  const { expected, actual, sources = {} } = result;
  const texts = reproductionOf(result).map(([label, text]): [string, string, Block['style']] => [
    label,
    text,
    Object.hasOwn(sources, label) ? 'source' : 'plain',
  ]);
  if (actual === undefined) return texts;
  if (expected === undefined) return [['printed', actual, 'plain'], ...texts];
  return [['expected (-) and actual (+)', diffOf(expected, actual), 'diff'], ...texts];
}

function reasonOf({ reason, checks }: Result): string | undefined {
  const totals =
    checks &&
    `checks: ${checks.passed} passed, ${checks.failed} failed, ${checks.deleted} deleted, ${checks.inspect} to inspect`;
  return printable([reason, totals].filter(Boolean).join('; ')) || undefined;
}

export function evidenceOf({ cases, ccvsPrograms }: Report): Evidence {
  const texts = new Map<string, number>();
  const indexOf = (text: string): number => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  const describe = ({ kind, rules, defects, location, results }: CaseResults): CaseEvidence => ({
    about: printable(
      [kind, ...rules, ...defects, ...(location ? [`${location.file}:${location.line}`] : [])].join(' · '),
    ),
    results: results.map((result) => ({
      cell: verdictCell(result),
      reason: result && reasonOf(result),
      blocks: (result ? textsOf(result) : []).map(([label, text, style]) => ({ label, text: indexOf(text), style })),
    })),
  });
  const described = [...cases, ...ccvsPrograms].map((each) => [each.id, describe(each)] as const);
  return { cases: described, texts: [...texts.keys()].map(printable) };
}
