import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import type { BoundOrdering } from '../../semantics/sort-merge/keys.js';
import type { BoundMerge } from '../../semantics/statements/merge.js';
import type { BoundSortFile, BoundSortTable } from '../../semantics/statements/sort.js';
import { compileUncheckedField } from '../operands/fields.js';
import { compareByKeys, orderRecords, type OrderingKey } from '../sort-merge/ordering.js';
import { CONTENT, OPERATION, type ContentCause } from './causes.js';
import type { Detection } from './detection.js';
import { invalidContentOf, numericValidator } from '../storage/numbers.js';
import { isNumeric } from '../../semantics/data/description.js';
import { Field } from '../storage/field.js';
import { byteExtent, causeIn, extentOf, mark, markDifferences, type Extent } from './shadow.js';

/** The keys of one record are compared, and so used. `origin` is the offset in bits of the first record or element. */
export function useKeys({ keys }: BoundOrdering, origin: number, record: Extent, detection: Detection): void {
  const { detector, context } = detection;
  for (const { item } of keys) {
    const { description, label } = item;
    const start = record.start + item.offset - origin;
    const cause = causeIn({ ...record, start, end: Math.min(start + description.bits, record.end) });
    const field = Object.assign(new Field(description, undefined, start / 8), { bytes: record.bytes });
    if (cause && !cause.ofOrder) detector.reportContent(cause, context.verb, `the key ${label}`);
    else if (
      !context.heeds(invalidContentOf(description)) &&
      isNumeric(description) &&
      start + description.bits <= record.end &&
      !numericValidator(description)(field)
    ) {
      detection.report(
        description.ieee ? OPERATION.notFinite : OPERATION.incompatibleData,
        `the content of the key ${label} is not numeric`,
      );
    }
  }
}

/** sort/equal-keys-unordered, for records that have been put in order. */
export function markEqualKeys(records: readonly Extent[], keys: readonly OrderingKey[]): void {
  const compare = compareByKeys(keys);
  for (let first = 0, next = 1; first < records.length; first = next++) {
    const { bytes, start } = records[first];
    while (next < records.length && compare(bytes as Buffer, start / 8, records[next].start / 8) === 0) next++;
    markDifferences(records.slice(first, next), CONTENT.equalKeys);
  }
}

/** Stands in for `orderRecords` in the SORT of a table. */
export function trackingOrder(sort: BoundSortTable, detection: Detection): typeof orderRecords {
  const { offset, description } = sort.first.item;
  return (bytes, starts, keys) => {
    const elementAt = (element: number): Extent =>
      byteExtent(bytes, starts[element], starts[element] + description.bits / 8);
    const ordered = orderRecords(bytes, starts, keys);
    const elements = Array.from(ordered, elementAt);
    if (elements.length > 1) for (const element of elements) useKeys(sort, offset, element, detection);
    if (!sort.duplicates) markEqualKeys(elements, keys);
    return ordered;
  };
}

/** Gives what marks the items that a SORT or MERGE leaves undefined. */
export function compileAftermath(body: BoundSortFile | BoundMerge, detection: Detection): () => void {
  const [relativeKey, usingSize, ownSize] =
    body.kind === 'merge'
      ? [CONTENT.mergeRelativeKey, CONTENT.mergeUsingSize, CONTENT.mergeOwnSize]
      : [CONTENT.sortRelativeKey, CONTENT.sortUsingSize, CONTENT.sortOwnSize];
  const [using, giving] = [body.input, body.output].map(({ files }) => files.map(({ file }) => file));
  const isSetAgain = ({ description }: DescribedFile): boolean =>
    giving.some((file) => file.description.relativeKey?.item === description.relativeKey?.item);
  const losses: [DataOperand | undefined, ContentCause][] = using.flatMap((file): typeof losses => [
    [isSetAgain(file) ? undefined : file.description.relativeKey, relativeKey],
    [file.description.dependingOn, usingSize],
  ]);
  if (giving.length > 0) losses.push([body.file.description.dependingOn, ownSize]);
  const fields = losses.flatMap(([operand, cause]) =>
    operand ? { field: compileUncheckedField(operand, detection.quiet), cause } : [],
  );
  return () => {
    for (const { field, cause } of fields) {
      field.identify();
      mark(extentOf(field), cause);
    }
  };
}
