import type { Release, Return } from '../../syntax/statements/release-return.js';
import type { Binder } from '../binder.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';
import type { DescribedFile } from '../files/file-operands.js';
import { bindInto, type BoundInto } from '../files/into.js';
import { type BoundRelease, checkFunction } from '../files/released-record.js';
import { checkMove } from '../moves/move-validity.js';
import { bindOperand } from '../operands/expressions.js';
import { asReceiver, isConstant, itemOperand } from '../operands/operands.js';
import { bindSortFile, checkOverlap } from '../sort-merge/sort-merge.js';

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
    if (isConstant(from)) binder.use(from.place, 'release-from-literal', 'RELEASE FROM a literal');
    checkFunction(from, ['alphanumeric', 'national'], 'release/from-function-type', binder);
    binder.refuseEmptyLiteral(from, 'release/no-zero-length-literal');
    checkOverlap(from, file, 'releaseOverlap', binder);
    checkMove(from, asReceiver(record), binder, 'release/from-is-movable');
  }
  return file.description && { kind: 'release', file: file as DescribedFile, record, from };
}

export interface BoundReturn {
  readonly kind: 'return';
  readonly file: DescribedFile;
  readonly into?: BoundInto;
  readonly phrases: BoundPhrases;
}

const INTO_RULES = { records: 'return/into-allowed', strongType: 'return/into-strongly-typed' } as const;

export function bindReturn(statement: Return, binder: Binder): BoundReturn | undefined {
  const file = bindSortFile(statement.file, 'return/file-has-sd-entry', binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!file) return undefined;
  const into = statement.into && bindInto(statement.into, file, INTO_RULES, binder);
  if (into) checkOverlap(into.receiver, file, 'returnOverlap', binder);
  return { kind: 'return', file, into, phrases };
}
