import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { OpenMode } from '../../syntax/files/phrases.js';
import { FileConnector, type OpenOptions } from '../files/connector.js';
import type { ReadRequest, StartRequest, UpdateRequest, WriteRequest } from '../files/organizer.js';
import type { FileSharing } from '../files/sharing.js';
import { isSuccessful, STATUS, type Status } from '../files/status.js';
import { CONTENT } from './causes.js';
import type { Detector } from './detector.js';
import { departure } from './records.js';
import { byteExtent, causeIn, isWhollyUndefined, mark, restore } from './shadow.js';

/** A file connector that follows undefined content into and out of its file. */
export class WatchedConnector extends FileConnector {
  private path = '';

  constructor(
    private readonly file: DescribedFile,
    sharing: FileSharing,
    private readonly detector: Detector,
  ) {
    super(file.description.attributes, sharing);
  }

  override open(mode: OpenMode, path: string, options?: OpenOptions): Status {
    const status = super.open(mode, path, options);
    if (isSuccessful(status)) this.detector.files.opened((this.path = path), mode, this);
    return status;
  }

  override close(withLock?: boolean): Status {
    this.detector.files.closed(this.path, this);
    return super.close(withLock);
  }

  override read(area: Buffer, request: ReadRequest): Status {
    const { maximumSize } = this.attributes;
    if (!request.direction && this.reads) this.useKey(area, request.key ?? 0);
    // SELECT WHEN looks at the record as it arrives, and SORT and MERGE fill out what they read.
    const isImplicit = this.detector.current?.body.kind !== 'read';
    mark(byteExtent(area, 0, isImplicit ? area.length : maximumSize));
    const status = super.read(area, request);
    if (!isSuccessful(status)) {
      mark(byteExtent(area, 0, maximumSize), status[0] === '5' ? CONTENT.conflictingRead : CONTENT.failedRead);
      return status;
    }
    const { recordSize } = this;
    restore(area, 0, recordSize, this.detector.files.shadowOf(this.path, area, recordSize));
    const beyond = status === STATUS.lengthConflict ? CONTENT.shortRead : CONTENT.beyondRead;
    if (!isImplicit && !this.attributes.lines) mark(byteExtent(area, recordSize, maximumSize), beyond);
    return status;
  }

  override start(area: Uint8Array, request: StartRequest): Status {
    const { relation, key, length } = request;
    if (this.reads && relation !== 'FIRST' && relation !== 'LAST') this.useKey(area, key, length);
    return super.start(area, request);
  }

  override write(area: Buffer, size: number, request?: WriteRequest): Status {
    return this.send(area, size, () => super.write(area, size, request));
  }

  override rewrite(area: Buffer, size: number, request: UpdateRequest): Status {
    return this.send(area, size, () => super.rewrite(area, size, request));
  }

  override delete(area: Uint8Array, request: UpdateRequest): Status {
    if (this.mode === 'I-O' && this.attributes.access !== 'SEQUENTIAL') this.useKey(area, 0);
    return super.delete(area, request);
  }

  private get reads(): boolean {
    return this.mode === 'INPUT' || this.mode === 'I-O';
  }

  private send(area: Buffer, size: number, operation: () => Status): Status {
    const { shadow, complete } = departure(area, size, this.detector);
    const status = operation();
    if (isSuccessful(status) || status[0] === '2') this.attributes.keys.forEach((_, key) => this.useKey(area, key));
    if (!isSuccessful(status)) return status;
    const { body, context } = this.detector.current ?? {};
    if (shadow && context && (body?.kind === 'write' || body?.kind === 'rewrite') && body.record) {
      // Undefined parts may lie in a file unused. Not so a line that is printed, or a record that has nothing else.
      const named = byteExtent(area, 0, Math.min(size, Math.floor(body.record.description.bits / 8)));
      const prints = body.kind === 'write' && (body.advancing ?? body.file.description.linage ?? this.attributes.lines);
      const { place, item } = body.record;
      if (prints || isWhollyUndefined(shadow)) this.detector.use(named, place, item.label, true);
    }
    this.detector.files.written(this.path, area, size, shadow, this);
    complete();
    return status;
  }

  /** `length` is in characters. */
  private useKey(area: Uint8Array, key: number, length = Infinity): void {
    const { parts = [], national = false } = this.attributes.keys.at(key) ?? {};
    const verb = this.detector.current?.context.verb;
    let rest = length * (national ? 2 : 1);
    for (const { offset, size } of parts) {
      const cause = causeIn(byteExtent(area, offset, offset + Math.min(size, rest)));
      if (verb && cause && !cause.ofOrder) this.detector.reportContent(cause, verb, `a key of ${this.file.name}`);
      rest -= size;
    }
  }
}
