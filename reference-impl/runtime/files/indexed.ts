import type { FileAttributes } from '../../semantics/files/attributes.js';
import {
  KeyedOrganizer,
  relationFor,
  type PositionIndicator,
  type ReadRequest,
  type StartRequest,
  type WriteRequest,
} from './organizer.js';
import { keyValue, SERIAL_LENGTH } from './physical/keys.js';
import type { Position, Relation, StoredRecord } from './physical/physical-file.js';
import type { Opening } from './sharing.js';
import { STATUS, type Status } from './status.js';

// 9.1.7.3
export class IndexedOrganizer extends KeyedOrganizer {
  /** Of each key, in characters. */
  private readonly characters: readonly number[];
  /** Of each key's value. */
  private readonly lengths: readonly number[];
  /** write/indexed-ascending-order: what the next prime key must exceed under sequential access. */
  private highestWritten?: Position;

  constructor(opening: Opening, attributes: FileAttributes) {
    super(opening, attributes);
    this.characters = attributes.keys.map(
      ({ parts, national }) => parts.reduce((sum, { size }) => sum + size, 0) / (national ? 2 : 1),
    );
    this.lengths = attributes.keys.map((key) => keyValue(key, new Uint8Array(attributes.maximumSize)).length);
    this.highestWritten = this.file.find(0, '<')?.positions[0];
    // open/initial-position
    this.indicator = { position: '\0'.repeat(this.lengths[0]), passed: false, setByOpen: true };
  }

  protected select(indicator: PositionIndicator, forward: boolean): StoredRecord | undefined {
    const relation = relationFor(indicator, forward);
    const position = indicator.position as string;
    if (indicator.passed) return this.file.find(this.keyOfReference, relation, position);
    return this.findByValue(this.keyOfReference, relation, position);
  }

  protected override identify(area: Uint8Array, key: number): StoredRecord | undefined {
    return this.file.findEqual(key, keyValue(this.attributes.keys[key], area));
  }

  // start/length-out-of-range, start/indexed-comparison
  protected override locate(area: Uint8Array, request: StartRequest): Position | undefined {
    const { relation, key, length = this.characters[key] } = request;
    if (!Number.isInteger(length) || length < 1 || length > this.characters[key]) return undefined;
    const value = keyValue(this.attributes.keys[key], area, length);
    if (this.attributes.keys[key].locale && length < this.characters[key]) return this.scan(value, request);
    const stored =
      relation === '=' ? this.file.findEqual(key, value) : this.findByValue(key, relation as Relation, value);
    return stored && this.keyOf(stored, key);
  }

  // read/duplicate-key-status; i-o-status/duplicate-follows
  protected override accept(stored: StoredRecord, { direction }: ReadRequest): Status {
    const key = this.keyOfReference;
    if (!this.attributes.keys[key].duplicates) return STATUS.success;
    const neighbour = this.file.find(key, direction === 'PREVIOUS' ? '<' : '>', stored.positions[key]);
    const isDuplicate = neighbour && this.keyOf(neighbour, key) === this.keyOf(stored, key);
    return isDuplicate ? STATUS.duplicateKeyAllowed : STATUS.success;
  }

  // write/indexed-invalid-key
  protected insert(record: Uint8Array, request: WriteRequest): Status {
    const positions = this.keysOf(record);
    const { highestWritten } = this;
    const isOrdered = highestWritten === undefined || positions[0] > highestWritten;
    if (this.attributes.access === 'SEQUENTIAL' && !isOrdered) return STATUS.sequenceError;
    const status = this.place(positions);
    if (status === STATUS.duplicateKey) return status;
    this.lock(this.file.add(record, positions), request);
    this.highestWritten = positions[0];
    return status;
  }

  // rewrite/sequential-prime-key, rewrite/alternate-key-order, rewrite/indexed-invalid-key
  protected replace(stored: StoredRecord, record: Uint8Array): Status {
    const positions = this.keysOf(record);
    if (positions[0] !== stored.positions[0]) return STATUS.sequenceError;
    const status = this.place(positions, stored);
    if (status !== STATUS.duplicateKey) this.file.replace(stored, record, positions);
    return status;
  }

  /** Turns a record's key values into its positions. Under a key that has not changed, it stays where it was. */
  private place(positions: string[], replaced?: StoredRecord): Status {
    let status: Status = STATUS.success;
    for (const [key, { duplicates }] of this.attributes.keys.entries()) {
      if (replaced && this.keyOf(replaced, key) === positions[key]) {
        positions[key] = replaced.positions[key] as string;
        continue;
      }
      if (this.file.findEqual(key, positions[key])) {
        if (!duplicates) return STATUS.duplicateKey;
        status = STATUS.duplicateKeyAllowed;
      }
      if (duplicates) positions[key] += this.file.nextArrival();
    }
    return status;
  }

  /**
   * start/indexed-forward-search, start/indexed-backward-search, to the letter: in a locale's order, keys that begin
   * alike need not stand together.
   */
  private scan(value: string, { relation, key, length }: StartRequest): Position | undefined {
    const onward = relation.startsWith('<') ? '<' : '>';
    for (
      let stored = this.file.find(key, onward);
      stored;
      stored = this.file.find(key, onward, stored.positions[key])
    ) {
      const part = keyValue(this.attributes.keys[key], this.file.read(stored), length);
      if (relation.includes(part < value ? '<' : part > value ? '>' : '=')) return this.keyOf(stored, key);
    }
    return undefined;
  }

  /** Compares only as much of each position as `value` is long. */
  private findByValue(key: number, relation: Relation, value: string): StoredRecord | undefined {
    if (relation === '>=' || relation === '<') return this.file.find(key, relation, value);
    return this.file.find(key, relation, value.padEnd(this.lengths[key] + SERIAL_LENGTH, '\uffff'));
  }

  private keysOf(record: Uint8Array): string[] {
    return this.attributes.keys.map((key) => keyValue(key, record));
  }

  private keyOf(stored: StoredRecord, key: number): string {
    return (stored.positions[key] as string).slice(0, this.lengths[key]);
  }
}
