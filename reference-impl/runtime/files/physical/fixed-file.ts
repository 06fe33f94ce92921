import { SPACE_CODE } from '../../../standard/choices.js';
import type { BufferedFile } from './buffered-file.js';
import type { StoredRecord } from './physical-file.js';
import { SequentialFile } from './sequential-file.js';

/** Fixed-length records, and nothing else. The last may be short. */
export class FixedFile extends SequentialFile {
  constructor(
    bytes: BufferedFile,
    private readonly recordSize: number,
  ) {
    super(bytes);
  }

  add(record: Uint8Array): StoredRecord {
    const { bytes, recordSize } = this;
    const shortLast = bytes.size % recordSize;
    if (shortLast > 0) bytes.append(Buffer.alloc(recordSize - shortLast, SPACE_CODE));
    bytes.append(record);
    return this.stored(bytes.size - record.length, record.length);
  }

  protected after(stored?: StoredRecord): StoredRecord | undefined {
    const offset = stored ? stored.offset + this.recordSize : 0;
    return offset < this.bytes.size ? this.stored(offset) : undefined;
  }

  protected before(stored?: StoredRecord): StoredRecord | undefined {
    const index = Math.ceil((stored?.offset ?? this.bytes.size) / this.recordSize) - 1;
    return index >= 0 ? this.stored(index * this.recordSize) : undefined;
  }

  protected sizeAt(offset: number): number {
    return Math.min(this.recordSize, this.bytes.size - offset);
  }
}
