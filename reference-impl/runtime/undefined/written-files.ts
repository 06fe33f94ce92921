import { CONTENT } from './causes.js';
import { byteExtent, intersection, markDifferences, restore, save, type Shadow } from './shadow.js';

/** Beyond so much, a file is taken to be defined throughout. */
const MOST_BYTES = 2 ** 24;

interface WrittenFile {
  /** By content. Of two records that are alike, what is defined in either counts as defined. */
  readonly records: Map<string, Shadow | undefined>;
  bytes: number;
  /** The connectors that have it open in extend mode. */
  readonly extenders: Set<object>;
  /** What each has added while another had it open so too. */
  readonly added: Map<object, Buffer[]>;
}

/** What is undefined in the records of the files that this run has created, by path. */
export class WrittenFiles {
  private readonly files = new Map<string, WrittenFile>();

  opened(path: string, mode: string, connector: object): void {
    if (mode === 'OUTPUT')
      this.files.set(path, { records: new Map(), bytes: 0, extenders: new Set(), added: new Map() });
    if (mode === 'EXTEND') this.files.get(path)?.extenders.add(connector);
  }

  // write/sequential-shared-extend
  closed(path: string, connector: object): void {
    const file = this.files.get(path);
    if (!file?.extenders.delete(connector) || file.extenders.size > 0) return;
    const records = file.added.size > 1 ? [...file.added.values()].flat() : [];
    markDifferences(
      records.map((record) => byteExtent(record)),
      CONTENT.sharedExtension,
    );
    for (const record of records) file.records.set(record.toString('latin1'), save(record));
    file.added.clear();
  }

  written(path: string, area: Buffer, size: number, shadow: Shadow | undefined, connector: object): void {
    const file = this.files.get(path);
    if (!file) return;
    const content = area.toString('latin1', 0, size);
    file.records.set(content, file.records.has(content) ? intersection(file.records.get(content), shadow) : shadow);
    if ((file.bytes += size + 1) > MOST_BYTES) this.files.delete(path);
    if (file.extenders.size < 2) return;
    const copy = Buffer.from(area.subarray(0, size));
    restore(copy, 0, size, shadow);
    if (!file.added.get(connector)?.push(copy)) file.added.set(connector, [copy]);
  }

  /** For a record that has just been read into `area`. */
  shadowOf(path: string, area: Buffer, size: number): Shadow | undefined {
    return this.files.get(path)?.records.get(area.toString('latin1', 0, size));
  }
}
