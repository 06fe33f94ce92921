import type { CollatingClause } from '../../syntax/files/keys.js';
import type { Binder } from '../binder.js';
import type { CollatingSequence } from '../environment/configuration.js';
import { bindCollatingSequences } from '../environment/alphabets.js';
import type { RecordKey } from './file-description.js';
import { findKey, isNationalKey } from './key-references.js';

const FILE_RULES = {
  alphanumeric: 'collating-sequence-clause/alphanumeric-alphabet',
  national: 'collating-sequence-clause/national-alphabet',
} as const;
const KEY_RULES = {
  alphanumeric: 'collating-sequence-clause/alphabet-suits-key',
  national: 'collating-sequence-clause/alphabet-suits-key',
} as const;

function classOfKey(key: RecordKey): 'alphanumeric' | 'national' {
  return isNationalKey(key) ? 'national' : 'alphanumeric';
}

/** 12.3.4.6.3: the collating sequence of each key, unless it is the native one. */
export function bindKeySequences(
  clauses: readonly CollatingClause[],
  keys: readonly RecordKey[],
  binder: Binder,
): (CollatingSequence | undefined)[] {
  const [fileLevel, surplus] = clauses.filter((clause) => clause.level === 'file');
  if (surplus)
    binder.violation(
      surplus.place,
      'collating-sequence-clause/one-for-the-file',
      'the file has a collating sequence already',
    );
  const ofFile = bindCollatingSequences(fileLevel ?? {}, FILE_RULES, binder);
  const sequences = keys.map((key) => ofFile[classOfKey(key)]);
  const named = new Set<number>();
  for (const clause of clauses.filter((each) => each.level === 'key')) {
    for (const name of clause.keys) {
      const { place } = name;
      const key = findKey(name, keys, binder);
      if (key === undefined) continue;
      if (key < 0) {
        const rule =
          binder.resolve(name)?.kind === 'record-key-name'
            ? 'collating-sequence-clause/key-name-is-key'
            : 'collating-sequence-clause/data-name-is-key';
        binder.violation(place, rule, `${place.text} is no key of this file`);
        continue;
      }
      if (named.has(key))
        binder.violation(
          place,
          'collating-sequence-clause/key-named-once',
          `${place.text} has a collating sequence already`,
        );
      named.add(key);
      const dataClass = classOfKey(keys[key]);
      sequences[key] = bindCollatingSequences({ [dataClass]: clause.alphabet }, KEY_RULES, binder)[dataClass];
    }
  }
  return sequences;
}
