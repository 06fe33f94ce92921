import type { SortFile, SortTable } from '../../syntax/statements/sort.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { flagSortFilling } from '../flagging/corrections.js';
import { numericLiteral } from '../operands/literals.js';
import { asReceiver, itemOperand, type DataOperand } from '../operands/operands.js';
import { bindSubscript } from '../operands/references.js';
import {
  bindSortKeys,
  bindSortSequences,
  checkKeyDescription,
  type BoundOrdering,
  type SortKey,
} from '../sort-merge/keys.js';
import {
  bindSortMerge,
  checkSeparateAreas,
  type BoundSortMerge,
  type SortMergeRules,
} from '../sort-merge/sort-merge.js';

export interface BoundSortFile extends BoundSortMerge {
  readonly kind: 'sort-file';
}

export interface BoundSortTable extends BoundOrdering {
  readonly kind: 'sort-table';
  /** The first element. */
  readonly first: DataOperand;
}

const RULES: SortMergeRules = {
  declaratives: 'sort/file-sort-not-in-declaratives',
  alphabets: { alphanumeric: 'sort/alphanumeric-alphabet', national: 'sort/national-alphabet' },
  sortFile: 'sort/file-has-sd-entry',
  usingSizes: 'sort/using-record-sizes',
  keys: {
    place: 'sort/file-key-in-sort-record',
    dataClass: 'sort/file-key-class',
    length: 'sort/file-key-has-fixed-length',
    table: 'sort/file-key-not-in-table',
    size: 'sort/file-key-within-minimum-record',
  },
  dataFile: 'sort/using-and-giving-file-kind',
  givingKey: 'sort/indexed-giving-file',
  same: 'sort/same-area-clauses',
  givingSizes: 'sort/giving-record-sizes',
  usingAccess: 'sort/using-file-access-mode',
};
const TABLE = 'sort/table-operand';
const TABLE_KEYS = {
  place: 'sort/table-key-in-element',
  dataClass: 'sort/table-key-class',
  length: 'sort/table-key-has-fixed-length',
} as const;

export function bindSortFileStatement(statement: SortFile, binder: Binder): BoundSortFile | undefined {
  const sort = bindSortMerge(statement, RULES, binder);
  if (!sort) return undefined;
  checkSeparateAreas([sort, ...sort.input.files, ...sort.output.files], 'sort', RULES.same, binder);
  checkSeparateAreas(sort.output.files, 'file', RULES.same, binder);
  if (!binder.has('sort-giving-same-record-area'))
    checkSeparateAreas(sort.output.files, 'record', 'new-in-2002/sort-giving-same-record-area', binder);
  flagSortFilling(sort, binder);
  return { kind: 'sort-file', ...sort, duplicates: statement.duplicates };
}

export function bindSortTable(statement: SortTable, binder: Binder): BoundSortTable | undefined {
  const { place } = statement.table;
  const table = bindTable(statement, binder);
  if (!table?.occurs) return undefined;
  binder.use(binder.verb, 'table-sort');
  if (table.record.readOnly) binder.violation(place, table.record.readOnly, `${table.label} cannot be changed`);
  // sort/table-own-keys to sort/element-as-key
  const keys =
    statement.keys.length > 0
      ? bindSortKeys(statement.keys, TABLE_KEYS, binder, table)
      : table.occurs.keys.map((key) => ({ ...key, place }));
  if (statement.keys.length + keys.length === 0) {
    binder.violation(
      place,
      'sort/table-needs-key',
      `${table.label} has no KEY phrase, so the SORT statement needs one`,
    );
  }
  for (const key of keys) checkElementKey(key, table, binder);
  const dimensions = table.dimensions();
  const subscripts = statement.subscripts.map((subscript, at) => bindSubscript(subscript, dimensions[at], binder));
  const first = asReceiver(itemOperand(table, place, [...subscripts, numericLiteral('1', place)]));
  return {
    kind: 'sort-table',
    first,
    duplicates: statement.duplicates,
    keys,
    sequences: bindSortSequences(statement.alphabets, RULES.alphabets, binder),
  };
}

function bindTable({ table: name, subscripts, lacksAll }: SortTable, binder: Binder): DataItem | undefined {
  const { place } = name;
  const table = binder.resolve(name);
  if (!table) return undefined;
  if (table.kind === 'file-name') {
    binder.violation(
      place,
      'sort/format',
      'SORT of a file needs USING or an input procedure, and GIVING or an output procedure',
    );
  } else if (table.kind !== 'data-name' || !table.occurs) {
    binder.violation(place, TABLE, `${place.text} has no OCCURS clause`);
  } else if (lacksAll && subscripts.length === table.dimensions().length) {
    binder.violation(lacksAll, TABLE, 'the last subscript of the table must be ALL');
  } else if (subscripts.length !== table.dimensions().length - 1) {
    const all = binder.has('table-sort-without-all') ? '' : ', and then ALL';
    binder.violation(place, TABLE, `${place.text} needs a subscript for each table that contains it${all}`);
  } else {
    if (lacksAll) binder.use(lacksAll, 'table-sort-without-all');
    return table;
  }
  return undefined;
}

function checkElementKey(key: SortKey, table: DataItem, binder: Binder): void {
  const { place, item } = key;
  if (!item.isWithin(table)) return binder.violation(place, TABLE_KEYS.place, `${item.label} is not in ${table.label}`);
  checkKeyDescription(key, TABLE_KEYS, binder);
  if (item.dimensions().at(-1) !== table) {
    binder.violation(
      place,
      'sort/table-key-not-in-inner-table',
      `${item.label} occurs more than once in an element of ${table.label}`,
    );
  }
}
