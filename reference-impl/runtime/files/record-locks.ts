import { MAXIMUM_RECORD_LOCKS } from '../../standard/choices.js';
import type { LockMode } from '../../syntax/files/phrases.js';
import type { StoredRecord } from './physical/physical-file.js';
import type { Opening } from './sharing.js';
import { STATUS, type Status } from './status.js';

/** The phrases of a statement that bear on record locks. */
export interface LockPhrases {
  /** True for WITH LOCK, false for WITH NO LOCK. */
  readonly lock?: boolean;
  readonly whenLocked?: 'advance' | 'ignore' | 'retry-forever';
}

// 9.1.15
export function isLockedByAnother(opening: Opening, stored: StoredRecord): boolean {
  const { openings, closed } = opening.file;
  if (openings.size === 1 && closed.size === 0) return false;
  return [...openings, ...closed].some((other) => other !== opening && other.lockedRecords.has(stored.positions[0]));
}

/** 14.6.8.2: the lock is this run unit's own, so no retry can succeed, and to retry for ever is a deadlock. */
export function conflictStatus({ whenLocked }: LockPhrases): Status {
  return whenLocked === 'retry-forever' ? STATUS.deadlock : STATUS.recordLocked;
}

/** lock-mode/multiple-records: why a record, or without `stored` a new one, cannot be locked. */
export function lockLimitStatus({ lockedRecords, peers, owner }: Opening, stored?: StoredRecord): Status | undefined {
  // A unit of work locks all the records that it touches.
  if (owner) return undefined;
  if (stored && lockedRecords.has(stored.positions[0])) return undefined;
  if (lockedRecords.size >= MAXIMUM_RECORD_LOCKS.fileConnector) return STATUS.tooManyLocks;
  let total = 0;
  for (const peer of peers) if (!peer.owner) total += peer.lockedRecords.size;
  return total >= MAXIMUM_RECORD_LOCKS.runUnit ? STATUS.tooManyLocksInRunUnit : undefined;
}

/** lock-mode/single-record: any statement but START gives up a single record lock. */
export function releaseSingleLock({ lockedRecords }: Opening, mode: LockMode | undefined): void {
  if (lockedRecords.size > 0 && !mode?.multiple) lockedRecords.clear();
}

/**
 * lock-mode/omitted, lock-mode/ignored-when-exclusive: without a LOCK MODE clause no lock is set. A record has one
 * holder at most.
 */
export function applyLock(opening: Opening, mode: LockMode | undefined, stored: StoredRecord, lock?: boolean): void {
  if (!mode || lock === undefined) return;
  if (!lock) opening.lockedRecords.delete(stored.positions[0]);
  else if (!isLockedByAnother(opening, stored)) opening.lockedRecords.add(stored.positions[0]);
}
