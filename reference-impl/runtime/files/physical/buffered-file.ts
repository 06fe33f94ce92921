import type { FileSystem, OpenFile } from '../../../host/host.js';
import { damaged, FileFault, STATUS } from '../status.js';

const BUFFER_SIZE = 64 * 1024;
const LEAST_READ_AHEAD = 1024;
export const DRAFT_SUFFIX = '.cobconform-new';

/** The bytes of a file, behind one buffer for reading and one for writing. */
export class BufferedFile {
  /** Where the data ends. */
  size: number;
  /** The size of the file on the host, unless another process has changed it. */
  private knownSize: number;
  private window: Buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  private windowStart = 0;
  private windowEnd = 0;
  private readAhead = BUFFER_SIZE;
  private readonly pending = Buffer.allocUnsafe(BUFFER_SIZE);
  private pendingStart = 0;
  private pendingEnd = 0;

  private constructor(
    private readonly files: FileSystem,
    readonly path: string,
    private file: OpenFile,
    private writable: boolean,
    private draft?: string,
  ) {
    this.size = this.knownSize = file.size();
  }

  static open(files: FileSystem, path: string): BufferedFile {
    return new BufferedFile(files, path, files.open(path, 'read'), false);
  }

  /** A file that is there already keeps its contents until `commit`. */
  static create(files: FileSystem, path: string): BufferedFile {
    if (!files.isFile(path)) return new BufferedFile(files, path, files.open(path, 'create'), true);
    // Renaming would get round the file's own protection.
    files.open(path, 'update').close();
    const draft = path + DRAFT_SUFFIX;
    return new BufferedFile(files, path, files.open(draft, 'create', path), true, draft);
  }

  /** An empty file that takes this one's place, at one stroke, when it is committed. Hard links allow of none. */
  successor(): BufferedFile | undefined {
    return this.files.isLinked(this.path) ? undefined : BufferedFile.create(this.files, this.path);
  }

  allowWriting(): void {
    if (this.writable) return;
    const file = this.files.open(this.path, 'update');
    if (file.size() !== this.knownSize) {
      file.close();
      throw new FileFault(STATUS.sharingConflict, 'another run unit has written the file since it was opened');
    }
    this.file.close();
    this.file = file;
    this.writable = true;
  }

  /** A view that is good until the next call. */
  read(position: number, size: number): Buffer {
    const end = position + size;
    if (position < 0 || end > this.size) throw damaged('a record lies outside it');
    if (position >= this.pendingStart && end <= this.pendingEnd) {
      return this.pending.subarray(position - this.pendingStart, end - this.pendingStart);
    }
    if (position < this.windowStart || end > this.windowEnd) this.fillWindow(position, end);
    return this.window.subarray(position - this.windowStart, end - this.windowStart);
  }

  /** `bytes` reach the host in one piece, so that a killed run leaves no record half written. */
  write(bytes: Uint8Array, position: number): void {
    const end = position + bytes.length;
    if (position !== this.pendingEnd || end - this.pendingStart > BUFFER_SIZE) {
      this.flush();
      this.pendingStart = this.pendingEnd = position;
    }
    if (bytes.length > BUFFER_SIZE) {
      this.store(bytes, position);
    } else {
      this.pending.set(bytes, position - this.pendingStart);
      this.pendingEnd = end;
    }
    if (position >= this.windowStart && end <= this.windowEnd) this.window.set(bytes, position - this.windowStart);
    else if (position < this.windowEnd && end > this.windowStart) this.windowEnd = this.windowStart;
    this.size = Math.max(this.size, end);
  }

  append(bytes: Uint8Array): void {
    this.write(bytes, this.size);
  }

  commit(): void {
    this.flush();
    const { draft } = this;
    // From here on the draft may be the only whole copy, so it is not removed.
    this.draft = undefined;
    if (draft === undefined) return;
    this.files.rename(draft, this.path);
    if (!this.files.isLinked(this.path)) return;
    this.file.close();
    this.file = this.files.open(this.path, 'update');
  }

  /** What was not committed may be lost. */
  close(): void {
    this.file.close();
    if (this.draft !== undefined) this.files.remove(this.draft);
  }

  /** A writer that knows nothing of the lock must not have its records written over. */
  private store(bytes: Uint8Array, position: number): void {
    if (this.file.size() !== this.knownSize) {
      throw new FileFault(STATUS.permanentError, `${this.path}: another process has written it since it was opened`);
    }
    try {
      this.file.write(bytes, position);
    } finally {
      this.knownSize = this.file.size();
    }
  }

  private flush(): void {
    if (this.pendingEnd === this.pendingStart) return;
    this.store(this.pending.subarray(0, this.pendingEnd - this.pendingStart), this.pendingStart);
    this.pendingStart = this.pendingEnd;
  }

  /** Reads ahead only where the file is being read in order, forwards or backwards, and the further the longer that lasts. */
  private fillWindow(position: number, end: number): void {
    const size = end - position;
    const slack = size + 64;
    const forwards = position >= this.windowStart && position <= this.windowEnd + slack;
    const backwards = !forwards && position < this.windowStart && end >= this.windowStart - slack;
    this.readAhead = forwards || backwards ? Math.min(2 * this.readAhead, BUFFER_SIZE) : LEAST_READ_AHEAD;
    const start = backwards ? Math.min(position, Math.max(0, end - this.readAhead)) : position;
    const stop = forwards ? Math.max(end, Math.min(this.size, position + this.readAhead)) : end;
    if (start < this.pendingEnd && stop > this.pendingStart) this.flush();
    if (size > this.window.length) this.window = Buffer.allocUnsafe(size);
    this.windowStart = this.windowEnd = start;
    this.windowEnd += this.file.read(this.window.subarray(0, stop - start), start);
    if (this.windowEnd < end) throw damaged('it has become shorter since it was opened');
  }
}
