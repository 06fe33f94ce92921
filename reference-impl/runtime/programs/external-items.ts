import { areaBytes, type Area } from '../../semantics/data/data-item.js';
import { isSameType } from '../../semantics/data/types.js';
import type { FileDescription } from '../../semantics/files/file-description.js';
import type { Operand } from '../../semantics/operands/operands.js';
import type { SourceElement } from '../../semantics/source-element.js';
import { turnFor } from '../../directives/directive-state.js';
import { summary } from '../files/connectors.js';

export const EXTERNAL_CONDITIONS = [
  'EC-EXTERNAL-FORMAT-CONFLICT',
  'EC-EXTERNAL-FILE-MISMATCH',
  'EC-EXTERNAL-DATA-MISMATCH',
] as const;

export type ExternalCondition = (typeof EXTERNAL_CONDITIONS)[number];

/** external-conformance/run-time: the first description that the run unit has met of each external record and file. */
export class ExternalItems {
  private readonly records = new Map<string, Area>();
  private readonly files = new Map<string, FileDescription>();

  /** For an element that is being activated. */
  enter(element: SourceElement): void {
    for (const [name, area] of recordsOf(element)) if (!this.records.has(name)) this.records.set(name, area);
    for (const [name, file] of filesOf(element)) if (!this.files.has(name)) this.files.set(name, file);
  }

  /** external-conformance/checked-on-both-sides: why an element that checks for a condition has it, if it does. */
  findFault(element: SourceElement, condition: ExternalCondition): string | undefined {
    const { directives } = element.identity.afterIdentification ?? element.place;
    if (!turnFor(directives, condition)?.checking) return undefined;
    if (condition === 'EC-EXTERNAL-FORMAT-CONFLICT') {
      const found = recordsOf(element).find(([name, area]) => !haveSameFormat(area, this.records.get(name) ?? area));
      return found && `${element.name} describes the external record ${found[0]} differently`;
    }
    const ofEntry = condition === 'EC-EXTERNAL-FILE-MISMATCH';
    const agree = ofEntry ? haveSameEntry : haveSameItems;
    const found = filesOf(element).find(([name, file]) => !agree(file, this.files.get(name) ?? file));
    const fault = ofEntry ? 'another file control entry' : 'a status, key or LINAGE item that is not shared';
    return found && `${element.name} gives the external file ${found[0]} ${fault}`;
  }
}

// A method also has the data and files of its object.
function recordsOf(element: SourceElement): [string, Area][] {
  const areas = element.lineage().flatMap(({ areas }) => areas);
  return areas.flatMap((area) => (area.externalName && area.section !== 'file' ? [[area.externalName, area]] : []));
}

function filesOf(element: SourceElement): [string, FileDescription][] {
  const files = element.lineage().flatMap(({ data }) => data.files);
  return files.flatMap(({ externalName, description }) =>
    externalName && description ? [[externalName, description]] : [],
  );
}

// external-conformance/data-description, external-conformance/strongly-typed-record
function haveSameFormat(one: Area, other: Area): boolean {
  const essence = (area: Area): string => {
    const [{ clauses, value }] = area.records;
    return JSON.stringify([areaBytes(area), !clauses.constantRecord, value?.value?.toNumber() ?? value?.text]);
  };
  const [first, second] = [one, other].map(({ records }) => records[0].description.strongType);
  return essence(one) === essence(other) && isSameType(first, second);
}

// external-conformance/file-control-entry
function haveSameEntry(one: FileDescription, other: FileDescription): boolean {
  return (
    summary(one.attributes) === summary(other.attributes) &&
    one.reserve === other.reserve &&
    one.delimiter === other.delimiter
  );
}

// external-conformance/file-control-items
function haveSameItems(one: FileDescription, other: FileDescription): boolean {
  const others = itemsOf(other).map(storageOf);
  return itemsOf(one).every((item, role) => storageOf(item) !== undefined && storageOf(item) === others[role]);
}

function itemsOf({ status, relativeKey, linage }: FileDescription): (Operand | undefined)[] {
  return [status, relativeKey, linage?.size, linage?.footing, linage?.top, linage?.bottom];
}

/** Empty where there is no item, and undefined for one that is not external. */
function storageOf(operand: Operand | undefined): string | undefined {
  if (operand?.kind !== 'data') return '';
  const { area, offset, description } = operand.item;
  return area.externalName && `${offset}+${description.bits} of ${area.externalName}`;
}
