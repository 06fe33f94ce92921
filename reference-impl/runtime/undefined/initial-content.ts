import { areaBytes, initialRecord, type Area, type DataItem } from '../../semantics/data/data-item.js';
import { classOf } from '../../semantics/data/description.js';
import { offsetOfElement } from '../../semantics/data/table-values.js';
import { CONTENT, type ContentCause } from './causes.js';
import { byteExtent, mark, restore, save, transfer, type Shadow } from './shadow.js';

const images = new WeakMap<Area, Shadow | undefined>();

/** value/in-file-section to value/when-applied: marks what is undefined in an area that is in its initial state. */
export function markInitialContent(area: Area, bytes: Uint8Array): void {
  if (!images.has(area)) images.set(area, imageOf(area));
  restore(bytes, 0, bytes.length, images.get(area));
}

function causeFor({ section, persistence }: Area): ContentCause {
  if (section === 'file') return CONTENT.fileSection;
  if (persistence === 'based') return CONTENT.allocatedItem;
  return persistence === 'parameter' ? CONTENT.returning : CONTENT.noValue;
}

function imageOf(area: Area): Shadow | undefined {
  const record = initialRecord(area);
  if (!record || (area.implicit && record.description.category !== 'index')) return undefined;
  const bytes = new Uint8Array(areaBytes(area));
  const cause = causeFor(area);
  if (area.section === 'file') return (mark(byteExtent(bytes), cause), save(bytes));
  const withValues = area.persistence !== 'external' && area.section !== 'linkage';
  const set = (start: number, { description }: DataItem, why?: ContentCause): void =>
    mark({ bytes, start, end: start + description.bits }, why);
  const markTable = (item: DataItem): void => {
    const { offset, stride, children, description, occurs } = item;
    if (item.value && withValues) return;
    for (const child of children) if (!child.redefines) markTable(child);
    if (children.length === 0 && !['object', 'pointer'].includes(classOf(description))) set(offset, item, cause);
    // Each step doubles the occurrences that are marked.
    const end = offset + (occurs?.maximum ?? 1) * stride;
    for (let done = stride; occurs && done > 0 && offset + done < end; done *= 2) {
      transfer({ bytes, start: offset, end: offset + done }, { bytes, start: offset + done, end });
    }
  };
  markTable(record);
  mark(byteExtent(bytes, Math.ceil(record.description.bits / 8)), cause);
  for (const item of withValues ? record.descendants() : []) {
    for (const { first, last } of item.elementValues ?? []) {
      for (let element = first; element <= last; element++) set(offsetOfElement(item, element), item);
    }
  }
  return save(bytes);
}
