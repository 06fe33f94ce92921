import type { DataEntry } from '../../syntax/data/data-entry.js';
import type { Binder } from '../binder.js';

/** An entry with those that its level-number puts under it (8.5.1.2.1). */
export interface EntryNode {
  readonly entry: DataEntry;
  readonly children: EntryNode[];
  readonly conditions: DataEntry[];
  /** The level 66 entries that follow a record. */
  readonly renames: DataEntry[];
}

/** Groups the entries of one section or file into records. */
export function buildHierarchy(entries: readonly DataEntry[], binder: Binder): EntryNode[] {
  const records: EntryNode[] = [];
  const open: EntryNode[] = [];
  let previous: DataEntry | undefined;
  for (const entry of entries) {
    const { level, place } = entry;
    const node: EntryNode = { entry, children: [], conditions: [], renames: [] };
    if (place.text.length > 2 || !((level >= 1 && level <= 49) || level === 66 || level === 77 || level === 88)) {
      binder.violation(place, 'data-description/level-range', `${place.text} is no level-number`);
      records.push({ ...node, entry: { ...entry, level: 77, damaged: true } });
      continue;
    }
    if (level === 88) attachCondition(entry, open.at(-1), previous, binder);
    else if (level === 66) attachRenames(entry, open[0], binder);
    else if (level === 1 || level === 77 || !attachSubordinate(node, open, binder)) {
      records.push(node);
      open.splice(0, open.length, node);
    }
    if (level !== 88) previous = entry;
  }
  return records;
}

function attachCondition(
  entry: DataEntry,
  variable: EntryNode | undefined,
  previous: DataEntry | undefined,
  binder: Binder,
): void {
  if (!variable)
    binder.violation(
      entry.place,
      'data-description/conditional-variable',
      'a level 88 entry must follow its conditional variable',
    );
  else if (previous?.level === 66) {
    binder.violation(
      entry.place,
      'data-description/no-condition-on-renames',
      'a level 66 item cannot be a conditional variable',
    );
  } else variable.conditions.push(entry);
}

function attachRenames(entry: DataEntry, record: EntryNode | undefined, binder: Binder): void {
  if (record) record.renames.push(entry);
  else
    binder.violation(entry.place, 'renames/follows-record', 'a level 66 entry must follow the record that it renames');
}

/** False if there is no record for it to be part of. */
function attachSubordinate(node: EntryNode, open: EntryNode[], binder: Binder): boolean {
  const { level, place } = node.entry;
  if (open.length === 0 || open[0].entry.level === 77) {
    binder.violation(
      place,
      'levels/range-of-numbers',
      `a level ${level} entry must be part of a record that begins at level 1`,
    );
    return false;
  }
  if (open[0].renames.length > 0) {
    binder.violation(
      open[0].renames[0].place,
      'renames/follows-record',
      'a level 66 entry must follow the whole of its record',
    );
  }
  while (open.length > 1 && open[open.length - 1].entry.level >= level) open.pop();
  const group = open[open.length - 1];
  const siblingLevel = group.children[0]?.entry.level ?? level;
  if (siblingLevel !== level) {
    binder.violation(
      place,
      'levels/extent-of-group',
      `the other items of this group have level ${siblingLevel}, not ${level}`,
    );
  }
  group.children.push(node);
  open.push(node);
  return true;
}
