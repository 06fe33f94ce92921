import type { Message, Observation } from '../runner/implementation.js';
import type { Result } from '../results/results.js';

/** The part of a result that comes of setting observations against an expectation. */
export type Grade = Pick<
  Result,
  'verdict' | 'reason' | 'cause' | 'causeKind' | 'blockedBy' | 'refused' | 'expected' | 'actual'
>;

export const PASS: Grade = { verdict: 'pass' };

/** For what is no fault of the compiler's, but of the way in which it is run. */
export function unaskable(reason: string, verdict: Grade['verdict'] = 'inconclusive'): Grade {
  return { verdict, reason, cause: reason, causeKind: 'run' };
}

export function inconclusive(reason: string): Grade {
  return { verdict: 'inconclusive', reason, cause: reason };
}

/** A message without the numbers that change with its place. */
export function wording({ text }: Message): string {
  return text.replace(/(?<![\w-])\d+(?![\w-])/g, 'n');
}

/** The compiler's own word that it lacks a feature, which explains whatever else went wrong. */
export function missingFeature({ messages }: Observation): string | undefined {
  return messages.find((message) => message.missingFeature)?.text;
}

export function faultGrade({ fault }: Observation): Grade | undefined {
  if (!fault) return undefined;
  // The verdict `unsupported` excuses a case, which only an optional feature that is not claimed may do.
  const verdict = fault.verdict === 'unsupported' ? 'inconclusive' : fault.verdict;
  return { verdict, reason: fault.reason, cause: fault.reason };
}

/** For a conforming program that the compiler would not take. */
export function refusalGrade(observation: Observation, what = 'a conforming program'): Grade | undefined {
  if (observation.accepted) return undefined;
  const error = observation.messages.find(({ severity }) => severity === 'error');
  const complaint = error ? `${error.text}${error.rule ? ` [${error.rule}]` : ''}` : 'no message';
  // Quoted words are mostly the names that one case happens to use.
  const general = error ? wording(error).replace(/(?<!\w)'[^']*'|"[^"]*"/g, '…') : 'refuses without a message';
  return {
    verdict: 'fail',
    reason: `refused ${what}: ${complaint}`,
    cause: missingFeature(observation) ?? general,
    refused: true,
  };
}
