import type { Conversion } from '../../semantics/files/conversion.js';
import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { BoundRelease } from '../../semantics/files/released-record.js';
import { itemOperand, type Operand } from '../../semantics/operands/operands.js';
import { isCorrected } from '../../standard/dialect.js';
import { compileCondition, type Test } from '../conditions/conditions.js';
import type { Context } from '../context.js';
import {
  decodeRecord,
  describedLayout,
  encodeRecord,
  uniformLayout,
  type RecordLayout,
} from './media/record-layout.js';
import type { Decoder, Encoder } from './organizer.js';
import { compileRecordArea } from './records.js';
import { STATUS } from './status.js';
import { isVariableLength } from '../../semantics/data/description.js';

interface Candidate {
  readonly layout: RecordLayout;
  /** Of what is in the record area. */
  readonly applies: Test;
}

/** 9.1.1: what CODE-SET and FORMAT do to a record that is written. Undefined if the file has neither. */
export function compileEncoder({ file, record, from }: BoundRelease, context: Context): Encoder | undefined {
  const { conversion, attributes } = file.description;
  if (!conversion) return undefined;
  // select-when/when-evaluated (DR-14): a statement that names a record writes it by that description.
  const candidates =
    record && conversion.selections.length > 0 && isCorrected(context.runUnit.dialect, 'DR-14')
      ? [always(layoutOf(record, conversion))]
      : compileCandidates(file, conversion, from, context);
  const area = compileRecordArea(file, context);
  return (internal) => {
    // SORT and MERGE write from an area of their own.
    if (conversion.selections.length > 0) internal.copy(area());
    const selected = candidates.find(({ applies }) => applies());
    if (!selected) return STATUS.noRecordDescription;
    const external = encodeRecord(selected.layout, internal);
    // write/size-outside-range
    const fits = external.length >= attributes.minimumSize && external.length <= attributes.maximumSize;
    return fits || !conversion.format ? external : STATUS.badRecordSize;
  };
}

/** The same for a record that is read. */
export function compileDecoder(file: DescribedFile, into: Operand | undefined, context: Context): Decoder | undefined {
  const { conversion, attributes } = file.description;
  if (!conversion) return undefined;
  const candidates = compileCandidates(file, conversion, into, context);
  const area = compileRecordArea(file, context);
  return (external) => {
    // A conditional variable has its value only once it is converted, so each description is tried in turn.
    for (const { layout, applies } of candidates) {
      const internal = decodeRecord(layout, external);
      if (conversion.selections.length > 0) internal.copy(area(), 0, 0, attributes.maximumSize);
      if (applies()) return internal;
    }
    return undefined;
  };
}

/**
 * code-set/whole-record, code-set/selected-description; format-clause/description-used. `operand` is that of FROM or
 * INTO.
 */
function compileCandidates(
  { records, place }: DescribedFile,
  conversion: Conversion,
  operand: Operand | undefined,
  context: Context,
): Candidate[] {
  if (conversion.selections.length > 0) {
    return conversion.selections.map(({ record, condition }) => ({
      layout: describedLayout(conversion, record.description, record),
      applies: compileCondition(condition, context),
    }));
  }
  const byItem = conversion.format ?? (records.length === 1 && isVariableLength(records[0].description));
  const described = records.length === 0 ? operand : byItem && itemOperand(records[0], place);
  return [always(described ? layoutOf(described, conversion) : uniformLayout(conversion))];
}

function layoutOf(operand: Operand, conversion: Conversion): RecordLayout {
  const item = operand.kind === 'data' && !operand.modifier ? operand.item : undefined;
  // Outside a file, a variable-length item goes as its characters.
  if (isVariableLength(operand.description) && !item?.file)
    return describedLayout(conversion, { ...operand.description, category: 'alphanumeric' });
  return describedLayout(conversion, operand.description, item);
}

function always(layout: RecordLayout): Candidate {
  return { layout, applies: () => true };
}
