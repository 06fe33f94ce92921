import type { RuleName } from '../../standard/rules.js';
import type { SourceUnit } from '../../syntax/compilation-group.js';
import type { QualifiedName } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { countsAsAlphanumeric, isAlphanumericGroup, isInteger, positionsOf } from '../data/description.js';

/** The CURSOR and CRT STATUS clauses, which can be checked only once the data division is bound. */
export function checkTerminalItems(unit: SourceUnit, binder: Binder): void {
  const { cursors = [], crtStatuses = [] } = unit.environment?.configuration?.specialNames ?? {};
  const check = (
    name: QualifiedName,
    rule: RuleName,
    suits: (item: DataItem) => boolean,
    shape: string,
  ): DataItem | undefined => {
    const item = binder.resolveAs(name, 'data-name', rule);
    if (!item) return undefined;
    const subject = { place: name.place, description: item.description };
    const stored = item.area.section === 'working-storage' || item.area.section === 'local-storage';
    binder.require(
      subject,
      stored && suits(item),
      rule,
      `${item.label} must be ${shape}, in working-storage or local-storage`,
    );
    const message = `${item.label} must be global, as the program contains others`;
    binder.require(
      subject,
      binder.element.scope.isGlobal(item) || unit.contained.length === 0,
      'special-names/screen-items-are-global',
      message,
    );
    return item;
  };
  for (const name of cursors)
    binder.own('data').cursor = check(
      name,
      'special-names/cursor-item',
      isCursorLocator,
      'six unsigned display digits, or a group of three and three',
    );
  for (const name of crtStatuses)
    binder.own('data').crtStatus = check(
      name,
      'special-names/crt-status-item',
      (item) => isCrtStatus(item, binder),
      'four alphanumeric characters',
    );
}

function isCursorLocator(item: DataItem): boolean {
  if (!isAlphanumericGroup(item.description)) return hasDigits(item, 6);
  return item.children.length === 2 && item.children.every((half) => !half.occurs && hasDigits(half, 3));
}

function hasDigits({ description }: DataItem, digits: number): boolean {
  return (
    isInteger(description) && !description.signed && description.usage === 'display' && description.digits === digits
  );
}

function isCrtStatus({ description }: DataItem, binder: Binder): boolean {
  return countsAsAlphanumeric(description, binder.dialect.edition) && positionsOf(description) === 4;
}
