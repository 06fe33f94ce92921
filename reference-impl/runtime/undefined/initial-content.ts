import {
  areaBytes,
  initialRecord,
  startsWithValues,
  type Area,
  type DataItem,
  isInDynamicTable,
} from '../../semantics/data/data-item.js';
import { classOf } from '../../semantics/data/description.js';
import { offsetOfElement } from '../../semantics/data/table-values.js';
import { CONTENT, type ContentCause } from './causes.js';
import { byteExtent, mark, restore, save, repeatState, type Shadow } from './shadow.js';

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
  if (!record || area.fill !== undefined || (area.implicit && record.description.category !== 'index'))
    return undefined;
  const bytes = new Uint8Array(areaBytes(area));
  const cause = causeFor(area);
  if (area.section === 'file') return (mark(byteExtent(bytes), cause), save(bytes));
  const withValues = startsWithValues(area);
  markTable(record, { bytes, origin: 0, cause, withValues });
  mark(byteExtent(bytes, Math.ceil(record.description.bits / 8)), cause);
  for (const item of withValues ? record.descendants() : []) {
    if (item.description.dynamicLength ?? isInDynamicTable(item)) continue;
    for (const { first, last } of item.elementValues ?? []) {
      for (let element = first; element <= last; element++) {
        const start = offsetOfElement(item, element);
        mark({ bytes, start, end: start + item.description.bits });
      }
    }
  }
  return save(bytes);
}

/** The same for the image of a new element of a dynamic-capacity table. */
export function markInitialElement(table: DataItem, withValues: boolean, bytes: Uint8Array): void {
  markOccurrence(table, { bytes, origin: table.offset, cause: CONTENT.newElement, withValues });
}

interface Image {
  readonly bytes: Uint8Array;
  /** The offset of the item that its first bit belongs to. */
  readonly origin: number;
  readonly cause: ContentCause;
  readonly withValues: boolean;
}

function markTable(item: DataItem, image: Image): void {
  const { offset, stride, occurs } = item;
  if (occurs?.dynamic) return;
  markOccurrence(item, image);
  const [{ bytes }, start] = [image, offset - image.origin];
  if (occurs)
    repeatState({ bytes, start, end: start + stride }, { bytes, start, end: start + occurs.maximum * stride });
}

function markOccurrence({ offset, value, children, description }: DataItem, image: Image): void {
  const { bytes, origin, cause, withValues } = image;
  if ((value && withValues) || description.dynamicLength) return;
  for (const child of children) if (!child.redefines) markTable(child, image);
  if (children.length > 0 || ['object', 'pointer'].includes(classOf(description))) return;
  mark({ bytes, start: offset - origin, end: offset - origin + description.bits }, cause);
}
