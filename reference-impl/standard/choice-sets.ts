// The reference has two sets of implementor's choices. The contrary one shows up a program that leans on the usual one.
// A thread keeps one set for life, so that each choice is a constant. As a part of the `Dialect`, the set would be a
// parameter of 77 functions in 47 files and of their callers, down to those that read one character.

export const CHOICE_SETS = ['usual', 'contrary'] as const;
export type ChoiceSet = (typeof CHOICE_SETS)[number];

let adopted: ChoiceSet | undefined;

/** Call it before the reference is imported. A thread that does not has the usual set. */
export function adoptChoices(choices: ChoiceSet): void {
  adopted ??= choices;
  if (adopted !== choices) throw new TypeError(`this thread has the ${adopted} choices already`);
}

/** One choice: what the set of this thread has for it. */
export function either<Choice>(usual: Choice, contrary: Choice): Choice {
  adopted ??= 'usual';
  return adopted === 'usual' ? usual : contrary;
}
