import type { BufferedFile } from './buffered-file.js';
import { extentOf, refuseUtf16Lines } from './lines.js';
import type { StoredRecord } from './physical-file.js';
import { CARRIAGE_RETURN, FORM_FEED, LINE_FEED, TextFile } from './text-file.js';

const endsLine = (byte: number): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;

/**
 * A line sequential file (sequential-file/line-sequential-length). Each line is a record, even an empty one, and is taken
 * and given as the bytes that it has on the medium.
 */
export class LineFile extends TextFile {
  constructor(bytes: BufferedFile) {
    refuseUtf16Lines(bytes);
    const { start, end } = extentOf(bytes);
    bytes.size = end;
    super(bytes, { hasCodeSet: true }, start);
  }

  override add(record: Uint8Array): StoredRecord {
    this.endLine();
    const stored = super.add(record);
    this.endLine();
    return stored;
  }

  protected override after(stored?: StoredRecord): StoredRecord | undefined {
    const { bytes } = this;
    let start = this.start;
    if (stored) {
      const end = stored.offset + stored.size;
      start = end + (end + 1 < bytes.size && bytes.read(end, 2).toString('latin1') === '\r\n' ? 2 : 1);
    }
    // ADVANCING PAGE puts a form feed before a line.
    start = this.seek(start, (byte) => byte !== FORM_FEED);
    return start < bytes.size ? this.stored(start) : undefined;
  }

  /** Only START LAST needs it. */
  protected override before(stored?: StoredRecord): StoredRecord | undefined {
    let previous: StoredRecord | undefined;
    for (let next = this.after(); next && next.offset !== stored?.offset; next = this.after(next)) previous = next;
    return previous;
  }

  protected override sizeAt(offset: number): number {
    return this.seek(offset, endsLine) - offset;
  }
}
