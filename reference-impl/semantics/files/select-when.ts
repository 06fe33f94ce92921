import type { Binder } from '../binder.js';
import { ALWAYS, conditionNameTest, type BoundCondition } from '../conditions/conditions.js';
import type { DataItem } from '../data/data-item.js';
import { itemOperand } from '../operands/operands.js';
import type { ConditionName, FileName } from '../names/symbols.js';

/** A record description, and when it applies (select-when/first-true-selected). */
export interface Selection {
  readonly record: DataItem;
  readonly condition: BoundCondition;
}

/**
 * select-when/records-only. Outside the file section the clause has no effect (select-when/when-ignored), but its name
 * must resolve.
 */
export function checkSelectWhen(item: DataItem, binder: Binder): void {
  const clause = item.clauses.selectWhen;
  if (!clause) return;
  if (item.level !== 1)
    binder.violation(clause.place, 'select-when/records-only', 'only a level 1 entry can have SELECT WHEN');
  else if (!item.file) bindConditionName(item, binder);
}

// select-when/all-records-or-none to select-when/other-last
export function bindSelections({ records, name }: FileName, formatted: boolean, binder: Binder): Selection[] {
  if (!records.some(({ clauses }) => clauses.selectWhen)) return [];
  const earlier: ConditionName[] = [];
  return records.flatMap((record) => {
    const clause = record.clauses.selectWhen;
    if (!clause) {
      binder.violation(
        record.place,
        'select-when/all-records-or-none',
        `${record.label} needs SELECT WHEN, as other records have it`,
      );
      return [];
    }
    const { place } = clause;
    if (!clause.value) {
      if (record !== records.at(-1))
        binder.violation(place, 'select-when/other-last', 'only the last record can have OTHER');
      return { record, condition: ALWAYS };
    }
    const conditionName = bindConditionName(record, binder);
    if (!conditionName) return [];
    const { variable } = conditionName;
    if (earlier.includes(conditionName)) {
      binder.violation(
        place,
        'select-when/condition-used-once',
        `${conditionName.name} selects another record already`,
      );
    } else if (!records.includes(variable.record) || variable.dimensions().length > 0) {
      binder.violation(
        place,
        'select-when/variables-agree',
        `${variable.label} has no one position in the records of ${name}`,
      );
    } else if (earlier.length > 0 && !isAlike(variable, earlier[0].variable)) {
      const message = `${variable.label} must have the position, usage and size of ${earlier[0].variable.label}`;
      binder.violation(place, 'select-when/variables-agree', message);
    } else if (formatted && variable !== firstElementaryItem(variable.record)) {
      binder.violation(
        place,
        'select-when/variable-first-with-format',
        `with FORMAT, ${variable.label} must be the first elementary item`,
      );
    }
    earlier.push(conditionName);
    return { record, condition: conditionNameTest(conditionName, itemOperand(variable, place)) };
  });
}

function bindConditionName({ clauses }: DataItem, binder: Binder): ConditionName | undefined {
  const name = clauses.selectWhen?.value;
  return name && binder.resolveAs(name, 'condition-name', 'select-when/format');
}

function isAlike({ offset, description }: DataItem, other: DataItem): boolean {
  const { usage, bits } = other.description;
  return offset === other.offset && description.usage === usage && description.bits === bits;
}

function firstElementaryItem(item: DataItem): DataItem {
  return item.children.length > 0 ? firstElementaryItem(item.children[0]) : item;
}
