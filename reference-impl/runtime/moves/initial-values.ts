import { Decimal } from '../../numbers/decimal.js';
import { initialRecord, type Area, type DataItem } from '../../semantics/data/data-item.js';
import { classOf, isNumeric } from '../../semantics/data/description.js';
import { offsetOfElement } from '../../semantics/data/table-values.js';
import type { Constant } from '../../semantics/operands/operands.js';
import { SPACE_CODE, UNDEFINED_CONTENT_CODE } from '../../standard/choices.js';
import { Field, unitBits, type Allocation } from '../storage/field.js';
import { decimalWriter } from '../storage/numbers.js';
import { constantText, alignText, positionsIn, repeatText } from '../storage/text.js';

/**
 * value/in-file-section to value/when-applied. Where the standard leaves the content undefined, the usual choice is
 * zero in a number, the
 * first occurrence in an index, and spaces elsewhere.
 */
export function initializeArea(area: Area, allocation: Allocation): void {
  allocation.bytes.fill(UNDEFINED_CONTENT_CODE ?? SPACE_CODE);
  if (area.section === 'file') return;
  const record = initialRecord(area);
  const withValues = area.persistence !== 'external' && area.section !== 'linkage';
  initializeTable(record, allocation, 0, withValues);
  if (withValues) storeElementValues(record, allocation);
}

// value/table-elements-in-order to value/table-last-phrase-prevails
function storeElementValues(item: DataItem, allocation: Allocation): void {
  const { description, elementValues = [], children } = item;
  for (const { literals, first, last } of elementValues) {
    for (let element = first; element <= last; element++) {
      const field = new Field(description, allocation, offsetOfElement(item, element) / unitBits(description));
      storeValue(field, literals[(element - first) % literals.length]);
    }
  }
  for (const child of children) storeElementValues(child, allocation);
}

/** `shift` is how far, in bits, the occurrence at hand lies behind the first. */
function initializeTable(item: DataItem, allocation: Allocation, shift: number, withValues: boolean): void {
  const occurrences = item.occurs?.maximum ?? 1;
  const start = item.offset + shift;
  if (start % 8 === 0 && item.stride % 8 === 0) {
    initializeOccurrence(item, allocation, shift, withValues);
    const { bytes } = allocation;
    const [first, second, end] = [0, 1, occurrences].map((occurrence) => (start + occurrence * item.stride) / 8);
    if (end > second) bytes.fill(bytes.subarray(first, second), second, end);
    return;
  }
  for (let occurrence = 0; occurrence < occurrences; occurrence++) {
    initializeOccurrence(item, allocation, shift + occurrence * item.stride, withValues);
  }
}

function initializeOccurrence(item: DataItem, allocation: Allocation, shift: number, withValues: boolean): void {
  const { description, value, children } = item;
  const field = new Field(description, allocation, (item.offset + shift) / unitBits(description));
  if (value && withValues) storeValue(field, value);
  else if (children.length === 0) storeDefault(field);
  else for (const child of children) if (!child.redefines) initializeTable(child, allocation, shift, withValues);
}

/**
 * value/alignment, value/blank-when-zero-ignored: the literal of a VALUE clause goes in with no editing and no
 * justification.
 */
export function storeValue(field: Field, constant: Constant): void {
  const { description } = field;
  if (constant.value && isNumeric(description)) return decimalWriter(description)(field, constant.value);
  const text = constantText(constant, description);
  alignText(field, constant.kind === 'figurative' ? repeatText(text, positionsIn(field)) : text, false);
}

export function storeDefault(field: Field): void {
  const { description, bytes, offset, size } = field;
  const dataClass = classOf(description);
  if (dataClass === 'pointer' || dataClass === 'object') bytes.fill(0, offset, offset + size);
  else if (UNDEFINED_CONTENT_CODE !== undefined) return;
  else if (dataClass === 'numeric') decimalWriter(description)(field, Decimal.ZERO);
  else if (dataClass === 'index') decimalWriter(description)(field, Decimal.ONE);
  else if (dataClass === 'national' || dataClass === 'boolean') alignText(field, '');
}
