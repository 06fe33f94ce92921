import type { Release } from '../../syntax/statements/release.js';
import type { Binder } from '../binder.js';
import { bindOperand } from '../expressions.js';
import type { DescribedFile } from '../files/file-operands.js';
import { checkFunction, type BoundRelease } from '../files/released-record.js';
import { checkMove } from '../move-validity.js';
import { asReceiver, isConstant, itemOperand } from '../operands.js';
import { checkOverlap } from '../sort-merge/overlap.js';

export interface BoundReleaseStatement extends BoundRelease {
  readonly kind: 'release';
}

export function bindRelease(statement: Release, binder: Binder): BoundReleaseStatement | undefined {
  const { place } = statement.record;
  const item = binder.resolveAs(statement.record, 'data-name', 'release/record-of-sort-file');
  const from = statement.from && bindOperand(statement.from, binder);
  if (!item) return undefined;
  const { file } = item;
  if (!file?.sortMerge || !file.records.includes(item)) {
    binder.violation(place, 'release/record-of-sort-file', `${item.label} is no record of a sort file`);
    return undefined;
  }
  const record = itemOperand(item, place);
  if (from) {
    if (isConstant(from)) binder.use(from.place, 'record-from-literal', 'RELEASE FROM a literal');
    checkFunction(from, ['alphanumeric', 'national'], 'release/from-function-type', binder);
    checkOverlap(from, file, 'releaseOverlap', binder);
    checkMove(from, asReceiver(record), binder, 'release/from-is-movable');
  }
  return file.description && { kind: 'release', file: file as DescribedFile, record, from };
}
