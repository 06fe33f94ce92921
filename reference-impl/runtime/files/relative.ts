import {
  KeyedOrganizer,
  relationFor,
  type PositionIndicator,
  type StartRequest,
  type WriteRequest,
} from './organizer.js';
import { MAXIMUM_SERIAL, serialOf, serialPosition } from './physical/keys.js';
import type { Position, Relation, StoredRecord } from './physical/physical-file.js';
import { STATUS, type Status } from './status.js';

// open/initial-position
const OPENING_POSITION = serialPosition(1);

function positionOf(number: number): string {
  return serialPosition(Math.min(number, MAXIMUM_SERIAL));
}

function numberOf(stored: StoredRecord): number {
  return serialOf(stored.positions[0] as string);
}

// 9.1.7.2
export class RelativeOrganizer extends KeyedOrganizer {
  protected select(indicator: PositionIndicator, forward: boolean): StoredRecord | undefined {
    return this.file.find(0, relationFor(indicator, forward), indicator.position ?? OPENING_POSITION);
  }

  protected override identify(_area: Uint8Array, _key: number, number = 0): StoredRecord | undefined {
    return this.file.findEqual(0, positionOf(number));
  }

  // start/relative-comparison
  protected override locate(area: Uint8Array, { relation, number = 0 }: StartRequest): Position | undefined {
    const stored =
      relation === '=' ? this.identify(area, 0, number) : this.file.find(0, relation as Relation, positionOf(number));
    return stored?.positions[0];
  }

  // read/sequential-record-selection, read/relative-key-set
  protected override accept(stored: StoredRecord): Status {
    this.recordNumber = numberOf(stored);
    return this.recordNumber > this.attributes.relativeKeyLimit ? STATUS.relativeKeyTooSmall : STATUS.success;
  }

  // write/relative-record-number, write/relative-invalid-key
  protected insert(record: Uint8Array, request: WriteRequest): Status {
    const { access, relativeKeyLimit } = this.attributes;
    const number = access === 'SEQUENTIAL' ? this.highestNumber() + 1 : (request.number ?? 0);
    // write/relative-random-access
    if (number < 1 || number >= MAXIMUM_SERIAL) return request.badNumber ?? STATUS.keyOutOfBounds;
    if (number > relativeKeyLimit) return STATUS.keyOutOfBounds;
    const position = serialPosition(number);
    if (access !== 'SEQUENTIAL' && this.file.findEqual(0, position)) return STATUS.duplicateKey;
    this.lock(this.file.add(record, [position]), request);
    this.recordNumber = number;
    return STATUS.success;
  }

  protected replace(stored: StoredRecord, record: Uint8Array): Status {
    this.file.replace(stored, record, stored.positions as string[]);
    return STATUS.success;
  }

  private highestNumber(): number {
    const last = this.file.find(0, '<');
    return last ? numberOf(last) : 0;
  }
}
