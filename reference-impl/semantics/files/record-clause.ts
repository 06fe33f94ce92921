import { LARGEST_RECORD_BYTES } from '../../standard/choices.js';
import { LimitError } from '../../limits.js';
import type { Clause } from '../../syntax/clauses.js';
import type { FileEntry } from '../../syntax/data/data-division.js';
import type { RecordClause } from '../../syntax/files/file-clauses.js';
import type { Binder } from '../binder.js';
import { refuseConstantItem } from '../data/constant-record.js';
import { DataItem } from '../data/data-item.js';
import { describe } from '../data/description.js';
import { itemOperand, type DataOperand } from '../operands/operands.js';
import type { FileName } from '../names/symbols.js';
import type { FileAttributes } from './attributes.js';
import { bindDataName, isOutsideFiles, isUnsignedInteger } from './data-names.js';
import type { FileDescription } from './file-description.js';
import { tailOf } from '../data/variable-length.js';

export type RecordSizes = Pick<FileAttributes, 'variable' | 'minimumSize' | 'maximumSize'>;

/** The longest line of a report file that has no RECORD clause: the greatest column number, after a CODE. */
const REPORT_LINE_SIZE = 32_767;

// record-clause/partial-last-byte, record-clause/description-maximum
export function greatestSize({ description }: DataItem): number {
  return Math.ceil(description.bits / 8);
}

// record-clause/description-minimum
function leastSize(record: DataItem): number {
  const { description, variablePart } = record;
  const tail = tailOf(record);
  if (tail) return tail.offset / 8;
  const optional = variablePart?.occurs ? variablePart.occurs.maximum - variablePart.occurs.minimum : 0;
  return Math.ceil((description.bits - optional * (variablePart?.stride ?? 0)) / 8);
}

export function bindRecordClause(
  file: FileName,
  { clauses }: FileEntry,
  binder: Binder,
): { sizes: RecordSizes } & Pick<FileDescription, 'recordArea' | 'varying' | 'dependingOn'> {
  const { record: clause, report } = clauses;
  const { records } = file;
  // record-clause/implied-clause, record-clause/default-minimum, record-clause/default-maximum,
  // record-clause/range-fixed-or-variable: records are of variable length wherever their sizes can differ.
  const least = records.length > 0 ? Math.min(...records.map(leastSize)) : 0;
  const greatest = records.length > 0 ? Math.max(...records.map(greatestSize)) : report ? REPORT_LINE_SIZE : 0;
  const { format, minimum: minimumSize = least, maximum: maximumSize = greatest, dependingOn } = clause?.value ?? {};
  if (clause) checkSizes(clause, records, binder);
  if (clause && maximumSize > LARGEST_RECORD_BYTES) {
    throw new LimitError(clause.place, LARGEST_RECORD_BYTES, 'bytes in a record');
  }
  const size = dependingOn && bindDataName(dependingOn, 'record-clause/depending-item', binder);
  if (size) {
    refuseConstantItem(size, binder);
    const message = 'the size of a record must be in an unsigned integer item, outside the file section';
    binder.require(
      size,
      isUnsignedInteger(size.description) && isOutsideFiles(size),
      'record-clause/depending-item',
      message,
    );
  }
  return {
    sizes: { variable: format === 'varying' || minimumSize !== maximumSize, minimumSize, maximumSize },
    recordArea: describeRecordArea(file, maximumSize),
    varying: format === 'varying',
    dependingOn: size,
  };
}

// read/into-without-record-description
function describeRecordArea(file: FileName, size: number): DataOperand {
  const item = new DataItem(undefined, file.place, 1, file.area);
  item.description = describe('alphanumeric', 'display', 8 * size, { group: true });
  file.area.records.push(item);
  return itemOperand(item, file.place);
}

function checkSizes({ place, value }: Clause<RecordClause>, records: readonly DataItem[], binder: Binder): void {
  const { format, minimum = 0, maximum = Infinity } = value;
  if (format === 'fixed' ? maximum === 0 : maximum <= minimum) {
    const rule = (
      {
        fixed: 'record-clause/format',
        varying: 'record-clause/varying-bounds-ascend',
        range: 'record-clause/range-bounds-ascend',
      } as const
    )[format];
    return binder.violation(place, rule, `the greatest size of a record must be more than ${minimum}`);
  }
  if (value.minimum === 0) binder.use(place, 'record-size-zero');
  const rule = (
    {
      fixed: 'record-clause/records-within-fixed-size',
      varying: 'record-clause/records-within-varying-bounds',
      range: 'record-clause/range-meaning',
    } as const
  )[format];
  for (const record of records) {
    const { label } = record;
    const allowed = 'but the RECORD clause allows';
    if (greatestSize(record) > maximum) {
      binder.violation(place, rule, `${label} has ${greatestSize(record)} bytes, ${allowed} at most ${maximum}`);
    } else if (format === 'varying' && leastSize(record) < minimum && record.description.category !== 'invalid') {
      binder.violation(
        place,
        rule,
        `${label} has as few as ${leastSize(record)} bytes, ${allowed} no fewer than ${minimum}`,
      );
    }
  }
}
