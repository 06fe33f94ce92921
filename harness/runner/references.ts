import type { ChoiceSet } from '../../reference-impl/standard/choice-sets.js';

/** What `--impl` calls the reference, with each set of implementor's choices. */
export const REFERENCES: ReadonlyMap<string, ChoiceSet> = new Map([
  ['reference', 'usual'],
  ['reference-contrary', 'contrary'],
]);
