import type { QualifiedName } from '../../syntax/expression-tree.js';
import type { Read } from '../../syntax/statements/read.js';
import type { Binder } from '../binder.js';
import { bindInto, type BoundInto } from '../files/into.js';
import { bindFileName, bindLockPhrase, bindRetry, isInRecordArea } from '../files/file-operands.js';
import type { BoundRetry, DescribedFile } from '../files/file-operands.js';
import { findKey } from '../files/keys.js';
import { labelOf } from '../operands.js';
import { bindPhrases, type BoundPhrases } from '../statement-lists.js';

export interface BoundRead {
  readonly kind: 'read';
  readonly file: DescribedFile;
  /** Absent for a random read. */
  readonly direction?: 'NEXT' | 'PREVIOUS';
  /** The key of reference of a random read: 0 is the prime key. */
  readonly key: number;
  readonly into?: BoundInto;
  readonly whenLocked?: 'advance' | 'ignore';
  readonly retry?: BoundRetry;
  readonly lock?: boolean;
  readonly phrases: BoundPhrases;
}

const INTO_RULES = { records: 'read/into-allowed', strongType: 'read/into-strongly-typed' } as const;

export function bindRead(statement: Read, binder: Binder): BoundRead | undefined {
  const file = bindFileName(statement.file, { format: 'read/format' }, binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!file) return undefined;
  const into = statement.into && bindInto(statement.into, file, INTO_RULES, binder);
  if (into) {
    const { receiver } = into;
    binder.require(
      receiver,
      !isInRecordArea(receiver, file),
      'read/into-is-not-record-area',
      `${labelOf(receiver)} is in the record area`,
    );
  } else if (file.records.length === 0) {
    binder.violation(
      statement.file,
      'file-description/no-records-read-into',
      `${file.name} has no record description, so READ needs INTO`,
    );
  }
  return {
    kind: 'read',
    file,
    direction: bindDirection(statement, file, binder),
    key: statement.key ? bindKey(statement.key, file, binder) : 0,
    into,
    whenLocked: bindWhenLocked(statement, file, binder),
    retry: bindRetry(statement.retry, binder),
    lock: bindLockPhrase(statement.lock, file, 'read/automatic-locking-phrases', binder),
    phrases,
  };
}

// read/random-access-phrases to read/dynamic-access-implies-next
function bindDirection(statement: Read, file: DescribedFile, binder: Binder): BoundRead['direction'] {
  const { direction, advancingOnLock, condition, key } = statement;
  const { access, organization } = file.description.attributes;
  const sequentialPhrase = direction ?? advancingOnLock ?? (condition?.kind === 'at-end' ? condition.place : undefined);
  if (sequentialPhrase && access === 'RANDOM') {
    binder.violation(
      sequentialPhrase,
      'read/random-access-phrases',
      `${file.name} has random access, and cannot be read in sequence`,
    );
    return undefined;
  }
  if (!sequentialPhrase && access !== 'SEQUENTIAL') return undefined;
  if (!direction && access === 'DYNAMIC') binder.use(statement.file, 'dynamic-read-without-next');
  const keyPhrase = organization === 'INDEXED' ? key?.place : undefined;
  const randomPhrase = keyPhrase ?? (condition?.kind === 'invalid-key' ? condition.place : undefined);
  if (randomPhrase) binder.violation(randomPhrase, 'read/format', 'a sequential READ has no KEY or INVALID KEY phrase');
  return direction?.text === 'PREVIOUS' ? 'PREVIOUS' : 'NEXT';
}

function bindKey(name: QualifiedName, { description, name: fileName }: DescribedFile, binder: Binder): number {
  if (description.attributes.organization !== 'INDEXED') {
    binder.violation(name.place, 'read/key-needs-indexed-file', 'the KEY phrase is only for an indexed file');
  }
  const key = findKey(name, description.keys, binder) ?? 0;
  if (key < 0) binder.violation(name.place, 'read/key-is-record-key', `${name.place.text} is no key of ${fileName}`);
  return key;
}

function bindWhenLocked(statement: Read, file: DescribedFile, binder: Binder): BoundRead['whenLocked'] {
  const { ignoringLock, advancingOnLock, lock } = statement;
  if (!ignoringLock) return advancingOnLock && 'advance';
  if (lock?.lock)
    binder.violation(lock.place, 'read/lock-excludes-ignoring-lock', 'a READ cannot both ignore locks and set one');
  bindLockPhrase({ place: ignoringLock, lock: false }, file, 'read/automatic-locking-phrases', binder);
  return 'ignore';
}
