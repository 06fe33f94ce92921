import type { Diagnostic } from '../../reference-impl/diagnostics.js';
import type { RunOutcome } from '../../reference-impl/options.js';
import type { ChoiceSet } from '../../reference-impl/standard/choice-sets.js';

/** What `--impl` calls the reference, with each set of implementor's choices. */
export const REFERENCES: ReadonlyMap<string, ChoiceSet> = new Map([
  ['reference', 'usual'],
  ['reference-contrary', 'contrary'],
]);

/** For a thread that runs COBOL, in which one level of recursion takes many JavaScript frames. */
export const STACK_SIZE_MB = 200;

export function diagnosticLine({ file, line, column, severity, message, rule }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message}${rule ? ` [${rule}]` : ''}`;
}

export function abnormalEndLine(outcome: Extract<RunOutcome, { ending: 'abnormal' }>): string {
  const { file, line, column, message, exception } = outcome;
  const name = exception && !message.includes(exception) ? ` [${exception}]` : '';
  return `${file}:${line}:${column}: abnormal end: ${message}${name}`;
}
