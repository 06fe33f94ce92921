import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { Token } from '../../syntax/token.js';
import { copyBytes } from '../storage/bytes.js';
import { AbnormalTermination } from '../control/transfers.js';
import { compareByKeys, MOST_RECORDS, orderRecords, type OrderingKey } from './ordering.js';

const FIRST_CAPACITY = 4096;

/** 9.1.16, 9.1.17: a sort or merge file, which lasts for one statement. Its records are held in memory. */
export class SortFile {
  /** The procedure that is running, and so may release or return records. */
  procedure?: 'input' | 'output';
  /** Whether the at end condition has been reported. */
  ended = false;
  sequenced = false;
  protected bytes = Buffer.allocUnsafe(FIRST_CAPACITY);
  protected used = 0;
  protected readonly starts: number[] = [];
  protected order: Uint32Array = new Uint32Array(0);
  protected returned = 0;

  constructor(
    readonly file: DescribedFile,
    readonly place: Token,
    protected readonly keys: readonly OrderingKey[],
  ) {}

  get count(): number {
    return this.starts.length;
  }

  release(record: Buffer, size: number): void {
    if (this.used + size > this.bytes.length) this.grow(2 * (this.used + size));
    copyBytes(record, 0, this.bytes, this.used, size);
    this.starts.push(this.used);
    this.used += size;
  }

  /** Whether the records were released in order, from the one with this number on. */
  isOrderedFrom(first: number): boolean {
    const { bytes, starts } = this;
    const compare = compareByKeys(this.keys);
    return starts.every((start, record) => record <= first || compare(bytes, starts[record - 1], start) <= 0);
  }

  sequence(): void {
    this.order = orderRecords(this.bytes, this.starts, this.keys);
    this.sequenced = true;
  }

  rewind(): void {
    this.returned = 0;
  }

  /** Copies the next record into `area` and gives its size; undefined at the end. */
  next(area: Buffer): number | undefined {
    if (this.returned === this.order.length) return undefined;
    const record = this.order[this.returned++];
    const start = this.starts[record];
    const size = (record + 1 < this.starts.length ? this.starts[record + 1] : this.used) - start;
    copyBytes(this.bytes, start, area, 0, size);
    return size;
  }

  private grow(capacity: number): void {
    const larger = 2 * this.count < MOST_RECORDS ? allocate(capacity) : undefined;
    if (!larger) throw new AbnormalTermination(this.place, `the records of ${this.file.name} do not fit in memory`);
    this.bytes.copy(larger, 0, 0, this.used);
    this.bytes = larger;
  }
}

function allocate(size: number): Buffer<ArrayBuffer> | undefined {
  try {
    return Buffer.allocUnsafe(size);
  } catch {
    return undefined;
  }
}
