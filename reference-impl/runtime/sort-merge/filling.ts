import type { DataItem } from '../../semantics/data/data-item.js';
import { describeString } from '../../semantics/data/description.js';
import type { DescribedFile } from '../../semantics/files/file-operands.js';
import { compileCondition } from '../conditions/conditions.js';
import type { Context } from '../context.js';
import { compileRecordArea } from '../files/records.js';
import { temporaryField } from '../storage/field.js';
import { alignText } from '../storage/text.js';

type OfRecord<Result> = (record: Buffer, size: number) => Result;

/**
 * merge/short-input-padded, merge/short-output-padded; sort/short-input-padded, sort/short-output-padded: fills a
 * record out to the fixed length of `target`, if that has one, and
 * gives its size. The record's description in `described` decides which spaces.
 */
export function compileFilling(target: DescribedFile, described: DescribedFile, context: Context): OfRecord<number> {
  const { variable, maximumSize } = target.description.attributes;
  if (variable) return (_, size) => size;
  const describe = compileSelection(described, context);
  const [alphanumeric, national] = (['alphanumeric', 'national'] as const).map((category) => {
    const space = temporaryField(describeString(category, 1));
    alignText(space, '');
    return space.bytes;
  });
  return (record, size) => {
    if (size >= maximumSize) return size;
    record.fill(describe(record, size)?.description.usage === 'national' ? national : alphanumeric, size, maximumSize);
    return maximumSize;
  };
}

function compileSelection(file: DescribedFile, context: Context): OfRecord<DataItem | undefined> {
  if (file.records.length === 1) return () => file.records[0];
  const area = compileRecordArea(file, context);
  const selections = (file.description.conversion?.selections ?? []).map(({ record, condition }) => ({
    record,
    applies: compileCondition(condition, context),
  }));
  return (record, size) => {
    record.copy(area(), 0, 0, size);
    return selections.find(({ applies }) => applies())?.record;
  };
}
