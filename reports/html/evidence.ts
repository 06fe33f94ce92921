import { diffLines } from 'diff';
import { confirmationText } from '../../harness/cases/confirmations.js';
import { ruleCited } from '../../harness/register/citations.js';
import type { Register } from '../../harness/register/register.js';
import { reproductionOf } from '../../harness/results/reproduction.js';
import { isFailure, type Result } from '../../harness/results/results.js';
import { printable } from '../../harness/text.js';
import type { Report } from '../report.js';
import { type CaseResults, causeText } from '../../harness/results/scores.js';
import type { Block, CaseEvidence, Evidence } from './browser/data.js';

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
    Object.hasOwn(sources, label) ? 'source' : label === 'environment' ? 'folded' : 'plain',
  ]);
  if (actual === undefined) return texts;
  if (expected === undefined) return [['printed', actual, 'plain'], ...texts];
  return [['expected (-) and actual (+)', diffOf(expected, actual), 'diff'], ...texts];
}

function remarksOn(result: Result, register: Register): string[] {
  const { reason, checks, cause, blockedBy = [], knownAs } = result;
  const remarks = [
    reason,
    checks &&
      `Checks: ${checks.passed} passed, ${checks.failed} failed, ${checks.deleted} deleted, ${checks.inspect} to inspect`,
    blockedBy.length > 0
      ? `Missing: ${blockedBy.join(', ')}`
      : cause !== undefined && isFailure(result.verdict) && `Cause: ${causeText({ ...result, cause }, register)}`,
    knownAs && `The baseline says: ${knownAs}`,
  ];
  return remarks.flatMap((remark) => (remark ? printable(remark) : []));
}

export function evidenceOf({ cases, ccvsPrograms, register }: Report): Evidence {
  const texts = new Map<string, number>();
  const indexOf = (text: string): number => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  const blockOf = ([label, text, style]: [string, string, Block['style']]): Block => {
    const shown = printable(text);
    return { label, text: indexOf(shown), exact: shown === text ? undefined : indexOf(text), style };
  };
  const describe = ({ kind, rules, defects, location, results }: CaseResults): CaseEvidence => {
    const confirmedBy = results.find((result) => result?.confirmedBy)?.confirmedBy;
    return {
      kind,
      cites: [...new Set(rules.map((id) => `rule/${ruleCited(id)}`)), ...defects.map((id) => `defect/${id}`)],
      location: location && printable(`${location.file}:${location.line}`),
      confirmation: confirmedBy && confirmationText(confirmedBy),
      results: results.map((result) => ({
        remarks: result ? remarksOn(result, register) : [],
        blocks: result ? textsOf(result).map(blockOf) : [],
      })),
    };
  };
  const described = [...cases, ...ccvsPrograms].map((each) => [each.id, describe(each)] as const);
  return { cases: described, texts: [...texts.keys()] };
}
