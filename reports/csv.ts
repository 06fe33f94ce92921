import { stringify } from 'csv-stringify/sync';
import type { Result } from '../harness/results/results.js';
import { STANDINGS } from '../harness/results/standing.js';
import { printable } from '../harness/text.js';
import type { Report } from './report.js';

/** A spreadsheet would run a text that starts like a formula, even after spaces, which `escape_formulas` misses. */
function harmless(text: string): string {
  return printable(text).replace(/^\s*[=+\-@]/, "'$&");
}

/** One row for each result (RFC 4180). */
export function csv({ run: { implementations, results }, defects: reports }: Report): string {
  const standingsOf = ({ implementation, defects }: Result): string[] => {
    const index = implementations.findIndex(({ name }) => name === implementation);
    return reports
      .filter(({ id }) => defects.includes(id))
      .map(({ id, standings }) => `${id}: ${STANDINGS[standings[index]]}`);
  };
  const versions = new Map(implementations.map(({ name, version }) => [name, version]));
  const columns: Record<string, (result: Result) => string | number | undefined> = {
    case: (result) => result.case,
    implementation: ({ implementation }) => implementation,
    version: ({ implementation }) => versions.get(implementation),
    verdict: ({ verdict }) => verdict,
    kind: ({ kind }) => kind,
    title: ({ title }) => title,
    rules: ({ rules }) => rules.join('; '),
    defects: ({ defects }) => defects.join('; '),
    reading: ({ reading }) => reading,
    reason: ({ reason }) => reason,
    choice: ({ kind, verdict, actual }) => (kind === 'probe' && verdict === 'observed' ? actual?.trimEnd() : undefined),
    module: ({ module }) => module,
    checks_passed: ({ checks }) => checks?.passed,
    checks_failed: ({ checks }) => checks?.failed,
    checks_deleted: ({ checks }) => checks?.deleted,
    checks_to_inspect: ({ checks }) => checks?.inspect,
    standings: (result) => standingsOf(result).join('; '),
    cause: ({ cause }) => cause,
    blocked_by: ({ blockedBy }) => blockedBy?.join('; '),
  };
  const rows = [Object.keys(columns), ...results.map((result) => Object.values(columns).map((read) => read(result)))];
  return stringify(rows, { record_delimiter: 'windows', quoted_match: /[;\n\t]/, cast: { string: harmless } });
}
