// Whose words a baseline's reason is. The harness may replace only its own.
import { createHash } from 'node:crypto';
import type { KnownFailure } from './baseline.js';

const STAMP_LENGTH = 8;

/** The harness's reasons in an entry that has no stamp. */
const WHOLE_REASONS = [
  'accepted the violation, and gave no warning of it',
  'gave no warning, which 3\\.1\\.1 allows where no general format or syntax rule is broken',
  'refused the program, but diagnosed nothing',
  'did not flag the element',
  'the profile does not say how to (set switches|read a report file|ask for \\S+ elements to be flagged)',
  'the (output|screen|(file|report) \\S+) differs',
  'the run (did not reach its end|left no file \\S+|ended normally, and must end abnormally)',
  'the run ended (abnormally, with status -?\\d+|with status -?\\d+, not \\d+|with \\d+ of its keys unread)',
  'the file \\S+ must not exist',
  'the compiler made no program to run',
  'the (compiler|program) (was stopped( after [\\d.]+ s| after printing 4 MB)?|crashed( with status \\d+)?)',
  'the (compiler|program) (was ended by SIG\\w+|could not be started \\(\\w+\\))',
  '\\d+ of \\d+ (checks failed|flags are missing)',
  'did not print its (totals|last banner)|displayed FAIL, or no PASS|checked nothing and wrote no data file',
  'was accepted, but there was no program to run|ran to its end, but made no check',
  'has no checks of its own, and no later program of its chain found its files right',
];
const WHOLE = new RegExp(`^(${WHOLE_REASONS.join('|')})$`);

/** These go on in a compiler's words, to which a user may have added. */
const REFUSAL = /^refused (a conforming program|the legal twin|the twin|the program|line \d+): /;
const OPEN_ENDED =
  /^((the run )?ended abnormally|the (compiler|program) crashed|no outcome to grade|a fault in cobconform): |^must report /;

/** Marks the reason that the harness gave, so that any edit of it shows. */
export function stampOf(reason: string): string {
  return createHash('sha256').update(reason).digest('hex').slice(0, STAMP_LENGTH);
}

export function authorOf({ reason, stamp }: KnownFailure): 'harness' | 'user' | 'either' {
  if (stamp !== undefined) return stamp === stampOf(reason) ? 'harness' : 'user';
  if (WHOLE.test(reason)) return 'harness';
  return REFUSAL.test(reason) || OPEN_ENDED.test(reason) ? 'either' : 'user';
}

/** Whether the compiler refused a conforming program. An entry with no stamp may leave that untold. */
export function wasRefused(entry: KnownFailure): boolean | undefined {
  if (entry.refused || entry.stamp !== undefined) return entry.refused !== undefined;
  return authorOf(entry) === 'user' ? undefined : REFUSAL.test(entry.reason);
}
