import type { Merge } from '../../syntax/statements/merge.js';
import type { Binder } from '../binder.js';
import {
  bindSortMerge,
  checkSeparateAreas,
  type BoundSortMerge,
  type SortMergeRules,
} from '../sort-merge/sort-merge.js';

export interface BoundMerge extends BoundSortMerge {
  readonly kind: 'merge';
}

const RULES: SortMergeRules = {
  declaratives: 'merge/not-in-declaratives',
  sortFile: 'merge/file-has-sd-entry',
  usingSizes: 'merge/using-record-sizes',
  keys: {
    place: 'merge/key-in-merge-record',
    dataClass: 'merge/key-class',
    length: 'merge/key-has-fixed-length',
    table: 'merge/key-not-in-table',
    size: 'merge/key-within-minimum-record',
  },
  alphabets: { alphanumeric: 'merge/alphanumeric-alphabet', national: 'merge/national-alphabet' },
  dataFile: 'merge/using-and-giving-file-kind',
  givingKey: 'merge/indexed-giving-file',
  same: 'merge/same-area-clauses',
  givingSizes: 'merge/giving-record-sizes',
  usingAccess: 'merge/using-file-access-mode',
};

export function bindMerge(statement: Merge, binder: Binder): BoundMerge | undefined {
  const merge = bindSortMerge(statement, RULES, binder);
  if (!merge) return undefined;
  const sources = [merge, ...merge.input.files];
  const uses = [...sources, ...merge.output.files];
  uses.forEach(({ place, file }, position) => {
    if (uses.findIndex((use) => use.file === file) === position) return;
    binder.violation(place, 'merge/no-file-twice', `${file.name} is named twice`);
  });
  checkSeparateAreas(uses, 'file', RULES.same, binder);
  checkSeparateAreas(uses, 'sort', RULES.same, binder);
  checkSeparateAreas(uses, 'record', RULES.same, binder, (position) => sources.slice(0, position));
  return { kind: 'merge', ...merge };
}
