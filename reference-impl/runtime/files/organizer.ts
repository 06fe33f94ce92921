import type { FileAttributes } from '../../semantics/files/attributes.js';
import { SPACE_CODE } from '../../standard/choices.js';
import type { Advancing, LogicalPage } from './logical-page.js';
import type { KeyedFile } from './physical/keyed-file.js';
import type { Position, Relation, StoredRecord } from './physical/physical-file.js';
import { applyLock, conflictStatus, isLockedByAnother, lockLimitStatus, type LockPhrases } from './record-locks.js';
import type { Opening } from './sharing.js';
import { isSuccessful, STATUS, type Status } from './status.js';

/** Gives a record as it goes to the medium, or the status that says why it cannot. */
export type Encoder = (internal: Buffer) => Buffer | Status;

/** Gives a record as it comes to the record area; nothing if no record description fits it. */
export type Decoder = (external: Buffer) => Buffer | undefined;

export interface UpdateRequest extends LockPhrases {
  readonly encode?: Encoder;
  /** The value of the relative key data item. */
  readonly number?: number;
}

export interface ReadRequest extends UpdateRequest {
  /** Tells why the record in the area describes itself as longer than the file allows, if it does. */
  readonly findExcess?: () => string | undefined;
  /** Absent for a random read. */
  readonly direction?: 'NEXT' | 'PREVIOUS';
  /** The key of reference of a random read: 0 is the prime key. */
  readonly key?: number;
  readonly decode?: Decoder;
  /** What it finds just after OPEN, if not by the file position: the first record, or none. */
  readonly afterOpen?: 'first' | 'none';
}

export interface WriteRequest extends UpdateRequest {
  readonly advancing?: Advancing;
  /** The status for a relative key that no record can have, if it is not that of an invalid key. */
  readonly badNumber?: Status;
  /** For a line of a report: the pages to begin, and then how far it is below the last line or the top of the page. */
  readonly reportLine?: { readonly pages: number; readonly lines: number };
}

export interface StartRequest {
  readonly relation: Relation | '=' | 'FIRST' | 'LAST';
  readonly key: number;
  readonly number?: number;
  /** How many characters of the key are compared, if not all. */
  readonly length?: number;
}

/** 9.1.11. After OPEN and START, the record at the position is the next one; after READ, it has been passed. */
export interface PositionIndicator {
  readonly position: Position | undefined;
  readonly passed: boolean;
  readonly setByOpen?: boolean;
}

/** What an open file connector does with records, as far as that is the same for every organization (9.1.7). */
export abstract class Organizer {
  recordSize = 0;
  recordNumber = 0;
  /** The record that the last statement read, if it was a successful READ. */
  justRead?: StoredRecord;
  /** Undefined where no valid record position has been established. */
  protected indicator?: PositionIndicator;
  protected keyOfReference = 0;

  constructor(
    readonly opening: Opening,
    protected readonly attributes: FileAttributes,
  ) {
    this.indicator = { position: undefined, passed: false, setByOpen: true };
  }

  /** read/sequential-record-selection: the record that a sequential read selects. */
  protected abstract select(indicator: PositionIndicator, forward: boolean): StoredRecord | undefined;

  protected abstract insert(record: Uint8Array, request: WriteRequest, page?: LogicalPage): Status;

  protected abstract replace(stored: StoredRecord, record: Uint8Array): Status;

  read(area: Uint8Array, request: ReadRequest): Status {
    const { attributes, opening } = this;
    const { direction, whenLocked } = request;
    this.justRead = undefined;
    if (direction && !this.indicator) return STATUS.noNextRecord;
    const key = direction ? this.keyOfReference : (request.key ?? 0);
    const stored = direction ? this.next(request) : this.identify?.(area, key, request.number);
    // read/conflict: a conflict leaves the position and the key of reference as they are.
    if (stored && whenLocked !== 'ignore' && isLockedByAnother(opening, stored)) return conflictStatus(request);
    const lock = attributes.lockMode?.automatic || request.lock;
    const excess = stored && lock ? lockLimitStatus(opening, stored) : undefined;
    if (excess) return excess;
    this.indicator = undefined;
    if (!stored) return direction ? STATUS.atEnd : STATUS.noSuchRecord;
    this.keyOfReference = key;
    const status = this.accept?.(stored, request) ?? STATUS.success;
    if (!isSuccessful(status)) return status;
    const size = this.transfer(stored, area, request.decode);
    if (size === undefined) return STATUS.noRecordDescription;
    this.indicator = { position: stored.positions[key], passed: true };
    this.justRead = stored;
    applyLock(opening, attributes.lockMode, stored, lock);
    // read/record-length-conflict
    return size < attributes.minimumSize || size > attributes.maximumSize ? STATUS.lengthConflict : status;
  }

  start(area: Uint8Array, request: StartRequest): Status {
    const { relation } = request;
    const atAnEnd = relation === 'FIRST' || relation === 'LAST';
    const position = atAnEnd
      ? this.opening.file.physical.find(0, relation === 'FIRST' ? '>' : '<')?.positions[0]
      : this.locate?.(area, request);
    this.justRead = undefined;
    this.keyOfReference = request.key;
    this.indicator = position === undefined ? undefined : { position, passed: false };
    return this.indicator ? STATUS.success : STATUS.noSuchRecord;
  }

  /** The record as it goes to the medium, or why it cannot. */
  toMedium(record: Buffer, encode?: Encoder): Buffer | Status {
    return encode ? encode(record) : record;
  }

  write(record: Uint8Array, request: WriteRequest, page?: LogicalPage): Status {
    this.justRead = undefined;
    return (request.lock ? lockLimitStatus(this.opening) : undefined) ?? this.insert(record, request, page);
  }

  rewrite(record: Uint8Array, request: UpdateRequest): Status {
    const stored = this.target(record, request);
    if (typeof stored === 'string') return stored;
    const status = (request.lock ? lockLimitStatus(this.opening, stored) : undefined) ?? this.replace(stored, record);
    if (isSuccessful(status)) this.lock(stored, request);
    return status;
  }

  delete(area: Uint8Array, request: UpdateRequest): Status {
    const stored = this.target(area, request);
    if (typeof stored === 'string') return stored;
    this.remove?.(stored);
    if (!this.attributes.underCommit) this.lock(stored, { lock: false });
    return STATUS.success;
  }

  /** The record that a key identifies, in an organization that has keys. */
  protected identify?(area: Uint8Array, key: number, number?: number): StoredRecord | undefined;

  /** The position that a START with a key establishes. */
  protected locate?(area: Uint8Array, request: StartRequest): Position | undefined;

  /** The status of a READ that has found its record. */
  protected accept?(stored: StoredRecord, request: ReadRequest): Status;

  protected remove?(stored: StoredRecord): void;

  protected lock(stored: StoredRecord, { lock }: LockPhrases): void {
    // write/with-lock: under APPLY COMMIT, the lock is implied.
    applyLock(this.opening, this.attributes.lockMode, stored, this.attributes.underCommit || lock);
  }

  /** The record that a REWRITE or DELETE acts on, or why there is none. */
  private target(area: Uint8Array, request: UpdateRequest): StoredRecord | Status {
    const { justRead, opening } = this;
    this.justRead = undefined;
    let stored: StoredRecord | undefined;
    if (justRead && this.attributes.access === 'SEQUENTIAL') {
      // Another file connector may have replaced or deleted it since.
      const [identity] = justRead.positions;
      stored = opening.file.physical.find(0, '>=', identity);
      if (stored?.positions[0] !== identity) stored = undefined;
    } else {
      stored = this.identify?.(area, 0, request.number);
    }
    if (!stored) return STATUS.noSuchRecord;
    return isLockedByAnother(opening, stored) ? conflictStatus(request) : stored;
  }

  // read/sequential-record-selection, read/advancing-on-lock
  private next({ direction, whenLocked, afterOpen }: ReadRequest): StoredRecord | undefined {
    const forward = direction === 'NEXT';
    const fixed = this.indicator?.setByOpen && afterOpen;
    if (fixed === 'none') return undefined;
    let stored = this.indicator && this.select(this.indicator, forward || fixed === 'first');
    while (stored && whenLocked === 'advance' && isLockedByAnother(this.opening, stored)) {
      stored = this.select({ position: stored.positions[this.keyOfReference], passed: true }, forward);
    }
    return stored;
  }

  /** Gives the size of the record, of which the area takes what fits. */
  protected transfer(stored: StoredRecord, area: Uint8Array, decode?: Decoder): number | undefined {
    const { variable, maximumSize } = this.attributes;
    const external = this.opening.file.physical.read(stored);
    const record = decode ? decode(external) : external;
    if (!record) return undefined;
    this.recordSize = record.copy(area, 0, 0, maximumSize);
    if (record.length < maximumSize && !variable) area.fill(SPACE_CODE, record.length, maximumSize);
    return record.length;
  }
}

export function relationFor({ passed }: PositionIndicator, forward: boolean): Relation {
  if (forward) return passed ? '>' : '>=';
  return passed ? '<' : '<=';
}

/** What relative and indexed files have in common. */
export abstract class KeyedOrganizer extends Organizer {
  /** OPEN has checked the organization of the physical file. */
  protected get file(): KeyedFile {
    return this.opening.file.physical as KeyedFile;
  }

  protected override remove(stored: StoredRecord): void {
    this.file.remove(stored);
  }
}
