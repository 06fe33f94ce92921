import { memoized } from '../../memo.js';
import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { describe, isAlphanumericOrNational, type Description, isVariableLengthGroup } from '../data/description.js';
import { isSameType } from '../data/types.js';
import { bindReceiver } from '../operands/expressions.js';
import { checkMove } from '../moves/move-validity.js';
import { itemOperand, labelOf, type DataOperand } from '../operands/operands.js';
import type { DescribedFile } from './file-operands.js';

/** The INTO phrase of READ or RETURN. */
export interface BoundInto {
  /** How the current record is sent. If `variable`, it is as long as the record read. */
  readonly sender: Description;
  readonly receiver: DataOperand;
}

export interface IntoRules {
  /** Allows the phrase only with one record description, or with groups and strings throughout. */
  readonly records: RuleName;
  /** Allows a strongly-typed receiver only a record of its type. */
  readonly strongType: RuleName;
}

const recordOfEachSort = memoized(({ records }: DescribedFile) => {
  const sortOf = ({ category, usage, group, strongType }: Description): string =>
    `${category} ${usage} ${group} ${!strongType}`;
  return [...new Map(records.map((record) => [sortOf(record.description), record])).values()];
});

export function bindInto(written: Expression, file: DescribedFile, rules: IntoRules, binder: Binder): BoundInto {
  const receiver = bindReceiver(written, binder);
  const { records } = file;
  const { varying, attributes } = file.description;
  const { strongType } = receiver.description;
  if (
    strongType &&
    !(records.length <= 1 && records.every((one) => isSameType(one.description.strongType, strongType)))
  ) {
    const message = `${labelOf(receiver)} is strongly typed, so ${file.name} must have one record, of its type`;
    binder.violation(receiver.place, rules.strongType, message);
    return { sender: receiver.description, receiver };
  }
  if (records.length > 1) {
    const fits = [receiver, ...recordOfEachSort(file)].every(
      ({ description }) =>
        isAlphanumericOrNational(description, binder.dialect.edition) || description.category === 'invalid',
    );
    const message = `${file.name} has several records, so they and ${labelOf(receiver)} must be alphanumeric or national`;
    binder.require(receiver, fits, rules.records, message);
  }
  // read/into-moves-record, read/into-without-record-description
  const asDescribed =
    [receiver, ...records.slice(0, 1)].some(({ description }) => isVariableLengthGroup(description)) ||
    records.at(0)?.description.dynamicLength;
  if (records.length === 1 && (asDescribed || (!varying && !records[0].description.variable))) {
    checkMove(itemOperand(records[0], receiver.place), receiver, binder);
    return { sender: records[0].description, receiver };
  }
  const isNational =
    !varying &&
    records.length > 0 &&
    recordOfEachSort(file).every(({ description }) => description.category === 'national');
  const bits = 8 * attributes.maximumSize;
  const sender = isNational
    ? describe('national', 'national', bits, { variable: true })
    : describe('alphanumeric', 'display', bits, { variable: true, group: true });
  if (records.length === 0 && isVariableLengthGroup(receiver.description))
    checkMove(
      { ...itemOperand(file.description.recordArea.item, receiver.place), description: sender },
      receiver,
      binder,
    );
  return { sender, receiver };
}
