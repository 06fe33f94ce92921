import type { RuleName } from '../../standard/rules.js';
import type { DataEntry } from '../../syntax/data/data-entry.js';
import type { QualifiedName } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { DataItem, isVariableLengthItem } from './data-item.js';
import { describe, isVariableLengthGroup } from './description.js';
import { resolveFromEntry, scopeOf } from './entry-names.js';
import { checkOnlyClause } from './entry-rules.js';
import { isWithinStrongType } from './types.js';

// 13.16.43
export function declareRenames(record: DataItem, binder: Binder): DataItem[] {
  return record.specialEntries
    .filter(({ level }) => level === 66)
    .map((entry) => declareRenaming(entry, record, binder));
}

function declareRenaming(entry: DataEntry, record: DataItem, binder: Binder): DataItem {
  const { name, place, clauses } = entry;
  checkOnlyClause(entry, 'renames', binder);
  if (!name) binder.violation(place, 'data-description/format', 'a level 66 entry needs a name');
  const item = new DataItem(name?.text, name ?? place, 66, record.area, record, clauses);
  record.renamed ??= place;
  item.global = record.global;
  item.file = record.file;
  scopeOf(item, binder).declare(item);
  return item;
}

/** Once the record is laid out. */
export function bindRenames(item: DataItem, binder: Binder): void {
  const { clauses, parent: record } = item;
  if (!clauses.renames || !record) return;

  const { first: firstName, last: lastName } = clauses.renames.value;
  const first = bindRenamed(firstName, record, binder);
  const last = lastName ? bindRenamed(lastName, record, binder) : first;
  if (!first || !last) return;
  const start = first.offset;
  const end = endOf(last);
  item.offset = start;
  item.description = lastName ? describe('alphanumeric', 'display', end - start, { group: true }) : first.description;

  const report = (rule: RuleName, message: string): void =>
    binder.violation((lastName ?? firstName).place, rule, message);
  if (lastName && first === last) report('renames/distinct-items-of-record', 'the two names must differ');
  else if (lastName && (last.offset < start || end <= endOf(first))) {
    report('renames/range-order', `${last.label} must not begin before ${first.label}, and must end after it`);
  } else if (lastName && (start % 8 !== 0 || end % 8 !== 0))
    report('renames/whole-bytes', 'the area must be whole bytes');
  if (isWithinStrongType(record)) {
    report(
      record.type ? 'type/strong-not-renamed' : 'renames/excluded-content',
      'no part of a strongly-typed group can be renamed',
    );
  }
  const varying = (isVariableLengthGroup(record.description) ? record.descendants() : []).find(
    (part) => isVariableLengthItem(part) && part.offset >= start && part.offset < end,
  );
  if (varying) report('renames/excluded-content', `${varying.label} varies in length, and cannot be renamed`);
  if (record.variablePart && record.variablePart.offset < end) {
    report('renames/excluded-content', 'a variable-occurrence table cannot be renamed');
  }
}

function endOf({ offset, description }: DataItem): number {
  return offset + description.bits;
}

function bindRenamed(name: QualifiedName, record: DataItem, binder: Binder): DataItem | undefined {
  const item = resolveFromEntry(name, record, binder, 'renames/excluded-levels');
  if (!item) return undefined;
  const refuse = (rule: RuleName, why: string): undefined =>
    void binder.violation(name.place, rule, `${item.label} ${why}`);
  if ([1, 66, 77].includes(item.level))
    return refuse('renames/excluded-levels', `has level ${item.level}, and cannot be renamed`);
  if (item.capacityOf) return refuse('renames/excluded-content', 'is the capacity of a table, and cannot be renamed');
  if (!item.isWithin(record))
    return refuse('renames/distinct-items-of-record', `is not part of the record ${record.label}`);
  if (record.clauses.constantRecord) return refuse('renames/not-in-constant-record', 'is in a CONSTANT RECORD');
  if (item.dimensions().length > record.dimensions().length)
    return refuse('renames/qualification-and-tables', 'is a table element, and cannot be renamed');
  return item;
}
