import { CORRECTED_CONSTRUCTS } from '../../standard/corrected-constructs.js';
import type { Binder } from '../binder.js';
import { isInRecordArea } from '../files/file-operands.js';
import { labelOf, type Operand } from '../operands.js';
import type { FileName } from '../symbols.js';

/** DF-4.1 lets FROM and INTO share storage with the sort record, with an undefined result. It does not reach 1985. */
export function checkOverlap(
  operand: Operand,
  file: FileName,
  construct: 'releaseOverlap' | 'returnOverlap',
  binder: Binder,
): void {
  if (!isInRecordArea(operand, file)) return;
  const isAllowed = binder.correctedAt(operand.place, construct) && binder.has('sort-record-overlap');
  const message = `${labelOf(operand)} is in the record area of ${file.name}`;
  binder.require(operand, isAllowed, CORRECTED_CONSTRUCTS[construct].rule, message);
}
