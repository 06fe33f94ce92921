import { MOST_SCREEN_ITEMS } from '../../standard/choices.js';
import type { ScreenEntry } from '../../syntax/screens/screen-section.js';
import { SCREEN_ATTRIBUTES } from '../../syntax/screens/statements.js';
import type { Binder } from '../binder.js';
import { implicitItem } from '../data/data-item.js';
import { describeString } from '../data/description.js';
import { buildHierarchy, type EntryNode } from '../data/hierarchy.js';
import { checkScreenEntry } from './entry-rules.js';
import { bindField } from './fields.js';
import { bindColor, bindCoordinate } from './operands.js';
import { ScreenItem } from './screen-item.js';

/** 13.8: the names. Gives the records. */
export function declareScreens(entries: readonly ScreenEntry[], binder: Binder): ScreenItem[] {
  const byPlace = new Map(entries.filter((entry) => hasValidLevel(entry, binder)).map((entry) => [entry.place, entry]));
  const declare = ({ entry, children }: EntryNode, parent?: ScreenItem): ScreenItem => {
    const item = new ScreenItem(byPlace.get(entry.place) as ScreenEntry, parent);
    binder.element.scope.declare(item);
    item.children.push(...children.map((child) => declare(child, item)));
    return item;
  };
  const outline = [...byPlace.values()].map((entry) => ({ ...entry, clauses: {} }));
  return buildHierarchy(outline, binder).map((node) => declare(node));
}

/** The clauses, whose operands may activate a function or a method of any unit. */
export function bindScreens(records: readonly ScreenItem[], binder: Binder): void {
  for (const record of records) {
    const items = record.family();
    for (const item of items) bindItem(item, binder);
    const occurrences = items.map((item) => item.dimensions().reduce((product, count) => product * count, 1));
    if (occurrences.reduce((sum, count) => sum + count) > MOST_SCREEN_ITEMS)
      binder.diagnostics.unsupported(record.place, `a screen record of more than ${MOST_SCREEN_ITEMS} items`);
  }
}

// screen-description/group-level-range, screen-description/elementary-level-range
function hasValidLevel({ level, place }: ScreenEntry, binder: Binder): boolean {
  const valid = level >= 1 && level <= 49 && place.text.length <= 2;
  if (!valid) binder.violation(place, 'level-number/in-screens', 'a screen item has a level-number from 1 to 49');
  return valid;
}

function bindItem(item: ScreenItem, binder: Binder): void {
  if (item.entry.damaged) return;
  const { line, column, foreground, background } = item.clauses;
  const sound = checkScreenEntry(item, binder);
  item.line = line && bindCoordinate(line.value, 'line/item-is-unsigned-integer', binder);
  item.column = column && bindCoordinate(column.value, 'column/item-is-unsigned-integer', binder);
  item.foreground =
    foreground &&
    bindColor(
      foreground.value,
      { integer: 'foreground-color/item-is-unsigned-integer', range: 'foreground-color/literal-range' },
      binder,
    );
  item.background =
    background &&
    bindColor(
      background.value,
      { integer: 'background-color/item-is-unsigned-integer', range: 'background-color/literal-range' },
      binder,
    );
  if (sound && item.children.length === 0) bindField(item, binder);
  if (item.name === undefined) return;
  const description = describeString('alphanumeric', SCREEN_ATTRIBUTES.length);
  item.settings = implicitItem(undefined, item.place, description, binder.element.areas);
}
