import type { Case, Expectation } from '../cases/case.js';
import type { Result } from '../results/results.js';
import type { Grade } from './grade.js';

/** Without the names and numbers that differ from one program or run to the next. */
function general(reason: string): string {
  return reason
    .replace(/\S*(?:[\\/](?:te?mp|cobconform-)\S*|\.cob\b\S*)/gi, '…')
    .replace(/\bline \d+|\b0x[\da-f]+|\((?:PROGRAM|FUNCTION)-ID: [^)]*\)|(?<!\w)'[^']*'|‘[^’]*’/gi, '…');
}

/**
 * The same words for all that one change to the compiler would mend: a missing feature, a form that it refuses, a
 * missing check, a wrong result or a crash. `admitted` is its own word that it lacks something.
 */
export function causeOf(
  grade: Grade,
  { rules, ruleNames = rules }: Case,
  { kind }: Expectation,
  admitted?: string,
): Pick<Result, 'cause' | 'causeKind'> {
  const { verdict, reason = verdict, refused, causeKind, cause = reason } = grade;
  if (verdict === 'pass' || verdict === 'observed') return {};
  if (causeKind) return { cause, causeKind };
  if (verdict === 'error') return { cause: general(cause), causeKind: 'run' };
  if (verdict === 'crash' || verdict === 'timeout') return { cause: general(reason), causeKind: 'crash' };
  const [construct] = (ruleNames.at(0) ?? '').split(/[/ ]/);
  const isDiagnosed = kind === 'violation' || kind === 'flag';
  if (admitted && (refused || isDiagnosed)) return { cause: general(admitted), causeKind: 'feature' };
  if (refused) return { cause: `refuses a form of ${construct}`, causeKind: 'refusal' };
  if (isDiagnosed) return { cause: `no check on ${construct}`, causeKind: 'check' };
  return { cause: `wrong result of ${construct}`, causeKind: 'result' };
}
