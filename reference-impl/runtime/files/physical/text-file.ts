import type { FileAttributes } from '../../../semantics/files/attributes.js';
import { fromLatin1, toLatin1 } from '../../../standard/native-characters.js';
import type { BufferedFile } from './buffered-file.js';
import type { StoredRecord } from './physical-file.js';
import { SequentialFile } from './sequential-file.js';

export const LINE_FEED = 0x0a;
export const FORM_FEED = 0x0c;
export const CARRIAGE_RETURN = 0x0d;
const LINE_FEEDS = new Uint8Array(256).fill(LINE_FEED);
const SCAN_SIZE = 256;

export function positionsPaper(byte: number): boolean {
  return byte === LINE_FEED || byte === FORM_FEED || byte === CARRIAGE_RETURN;
}

/** Printed pages. A record is what stands between line feeds, form feeds and carriage returns. */
export class TextFile extends SequentialFile {
  /** `ended`: the line feed after the last line is there already. */
  private line: 'empty' | 'printed' | 'ended';

  constructor(
    bytes: BufferedFile,
    private readonly attributes: Pick<FileAttributes, 'hasCodeSet'>,
    /** Where the first line begins. */
    protected readonly start = 0,
  ) {
    super(bytes);
    const last = bytes.size > start ? bytes.read(bytes.size - 1, 1)[0] : FORM_FEED;
    if (last === LINE_FEED) this.line = 'ended';
    else this.line = positionsPaper(last) ? 'empty' : 'printed';
  }

  advanceLines(count: number): void {
    if (count <= 0) return;
    for (let rest = this.line === 'ended' ? count - 1 : count; rest > 0; rest -= LINE_FEEDS.length) {
      this.bytes.append(LINE_FEEDS.subarray(0, rest));
    }
    this.line = 'empty';
  }

  advancePage(): void {
    if (this.line === 'printed') this.advanceLines(1);
    this.bytes.append(Uint8Array.of(FORM_FEED));
    this.line = 'empty';
  }

  add(record: Uint8Array): StoredRecord {
    if (this.line === 'printed') this.bytes.append(Uint8Array.of(CARRIAGE_RETURN));
    this.bytes.append(this.printed(record));
    this.line = 'printed';
    return this.stored(this.bytes.size - record.length, record.length);
  }

  override read(stored: StoredRecord): Buffer {
    return this.attributes.hasCodeSet ? super.read(stored) : fromLatin1(super.read(stored));
  }

  override replace(stored: StoredRecord, record: Uint8Array): void {
    super.replace(stored, this.printed(record));
  }

  override commit(): void {
    this.endLine();
    super.commit();
  }

  protected endLine(): void {
    if (this.line !== 'printed') return;
    this.advanceLines(1);
    this.line = 'ended';
  }

  protected after(stored?: StoredRecord): StoredRecord | undefined {
    const start = this.seek(stored ? stored.offset + stored.size : this.start, (byte) => !positionsPaper(byte));
    return start < this.bytes.size ? this.stored(start) : undefined;
  }

  protected before(stored?: StoredRecord): StoredRecord | undefined {
    const end = this.skipBackwards(stored?.offset ?? this.bytes.size, true);
    return end > this.start ? this.stored(this.skipBackwards(end, false)) : undefined;
  }

  protected sizeAt(offset: number): number {
    return this.seek(offset, positionsPaper) - offset;
  }

  /** Text is in ISO 8859-1, whatever the native set, unless a CODE-SET clause has said otherwise. */
  private printed(record: Uint8Array): Uint8Array {
    return this.attributes.hasCodeSet ? record : toLatin1(record);
  }

  /** Where the next byte of some kind is; if there is none, the end. */
  protected seek(from: number, isSought: (byte: number) => boolean): number {
    const { bytes } = this;
    for (let start = from; start < bytes.size; start += SCAN_SIZE) {
      const stretch = bytes.read(start, Math.min(SCAN_SIZE, bytes.size - start));
      const index = stretch.findIndex(isSought);
      if (index >= 0) return start + index;
    }
    return bytes.size;
  }

  private skipBackwards(from: number, positioning: boolean): number {
    let offset = from;
    while (offset > this.start && positionsPaper(this.bytes.read(offset - 1, 1)[0]) === positioning) offset--;
    return offset;
  }
}
