import { isMainThread } from 'node:worker_threads';

// The reference has two sets of implementor's choices. The contrary one shows up a program that leans on the usual one.
// A thread keeps one set for life, so that each choice is a constant and costs a run nothing.

export const CHOICE_SETS = ['usual', 'contrary'] as const;
export type ChoiceSet = (typeof CHOICE_SETS)[number];

const CONTRARY_ARGUMENT = 'contrary-choices';

/** The `argv` of a worker thread that is to have this set. The main thread has the usual one. */
export function workerArguments(choices: ChoiceSet): string[] {
  return choices === 'contrary' ? [CONTRARY_ARGUMENT] : [];
}

/** One choice: what the set of this thread has for it. */
export function either<Choice>(usual: Choice, contrary: Choice): Choice {
  return process.argv.includes(CONTRARY_ARGUMENT) && !isMainThread ? contrary : usual;
}
