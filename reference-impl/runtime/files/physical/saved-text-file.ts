import { SPACE_CODE } from '../../../standard/choices.js';
import type { FileAttributes } from '../../../semantics/files/attributes.js';
import type { BufferedFile } from './buffered-file.js';
import { extentOf, isBlank, usedSize } from './lines.js';
import type { StoredRecord } from './physical-file.js';
import { TextFile } from './text-file.js';

/** Text from outside the run unit. Marks around it are passed over, and trailing spaces are added or dropped to fit. */
export class SavedTextFile extends TextFile {
  constructor(
    bytes: BufferedFile,
    private readonly sizes: FileAttributes,
  ) {
    const { start, end } = extentOf(bytes);
    bytes.size = end;
    super(bytes, sizes, start);
  }

  override read(stored: StoredRecord): Buffer {
    const { minimumSize, maximumSize } = this.sizes;
    const line = super.read(stored);
    if (line.length < minimumSize) return withSize(line, minimumSize);
    return line.length > maximumSize ? line.subarray(0, usedSize(this.lineOf(stored), maximumSize)) : line;
  }

  /** The line for a record of the size that was read, if only trailing spaces make the difference. */
  refitted(stored: StoredRecord, record: Uint8Array): Uint8Array | undefined {
    const fits =
      record.length === this.read(stored).length && record.subarray(stored.size).every((code) => code === SPACE_CODE);
    return fits ? withSize(record, stored.size) : undefined;
  }

  protected override after(stored?: StoredRecord): StoredRecord | undefined {
    let next = super.after(stored);
    while (next && this.isFiller(next)) next = super.after(next);
    return next;
  }

  protected override before(stored?: StoredRecord): StoredRecord | undefined {
    let previous = super.before(stored);
    while (previous && this.isFiller(previous)) previous = super.before(previous);
    return previous;
  }

  /** An empty line that has picked up a space or two is still no record. */
  private isFiller(stored: StoredRecord): boolean {
    return stored.size < this.sizes.minimumSize && isBlank(this.lineOf(stored));
  }

  private lineOf({ offset, size }: StoredRecord): string {
    return this.bytes.read(offset, size).toString('latin1');
  }
}

function withSize(record: Uint8Array, size: number): Buffer {
  const resized = Buffer.alloc(size, SPACE_CODE);
  resized.set(record.subarray(0, size));
  return resized;
}
