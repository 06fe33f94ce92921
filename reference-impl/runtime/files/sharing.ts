import { basename, dirname } from 'node:path';
import type { FileSystem } from '../../host/host.js';
import type { FileAttributes } from '../../semantics/files/attributes.js';
import type { OpenMode, SharingMode } from '../../syntax/files/phrases.js';
import { BufferedFile } from './physical/buffered-file.js';
import { attributeConflict, checkedAttributes, formatNewFile, recognizeFile } from './physical/formats.js';
import type { PhysicalFile, Position } from './physical/physical-file.js';
import { SavedTextFile } from './physical/saved-text-file.js';
import { TextFile } from './physical/text-file.js';
import { FileFault, STATUS } from './status.js';
import { LineFile } from './physical/line-file.js';

/** A physical file, and the file connectors through which it is open. */
export interface SharedFile {
  physical: PhysicalFile;
  readonly description: string;
  readonly openings: Set<Opening>;
  /** Present while other run units are kept from writing it. */
  unlock?: () => void;
}

/** One file connector's hold on a physical file, from OPEN to CLOSE. */
export interface Opening {
  readonly file: SharedFile;
  readonly mode: OpenMode;
  readonly sharing: SharingMode;
  readonly lockedRecords: Set<Position>;
  /** Every opening of the run unit, this one too. */
  readonly peers: ReadonlySet<Opening>;
}

export interface OpenRequest {
  readonly path: string;
  readonly mode: OpenMode;
  readonly sharing: SharingMode;
  /** How many milliseconds to wait for another run unit to close the file. */
  readonly patience: number;
}

// 9.1.14; open/connects-file, table 20
function admits(sharing: SharingMode, otherMode: OpenMode): boolean {
  return sharing === 'ALL OTHER' || (sharing === 'READ ONLY' && otherMode === 'INPUT');
}

/** The physical files that a run unit has open. */
export class FileSharing {
  private readonly open = new Map<string, SharedFile>();
  private readonly openings = new Set<Opening>();
  /** For each file that the run unit has written, whether it is text. */
  private readonly printed = new Map<string, boolean>();

  constructor(private readonly files: FileSystem) {}

  /** Throws a fault if the file cannot be opened. */
  join({ path, mode, sharing, patience }: OpenRequest, attributes: FileAttributes): Opening {
    const identity = this.files.resolve(path);
    let file = this.open.get(identity);
    for (const other of file?.openings ?? []) {
      if (mode === 'OUTPUT' || !admits(other.sharing, mode) || !admits(sharing, other.mode)) {
        throw new FileFault(STATUS.sharingConflict, 'the file is open through another file connector');
      }
    }
    const unlock = mode === 'INPUT' || file?.unlock ? undefined : this.lock(identity, patience);
    try {
      file ??= this.load(identity, mode, attributes);
      if (file.description !== checkedAttributes(attributes)) throw attributeConflict(file.description, attributes);
      if (mode !== 'INPUT') file.physical.bytes.allowWriting();
    } catch (thrown) {
      unlock?.();
      throw thrown;
    }
    file.unlock ??= unlock;
    const opening = { file, mode, sharing, lockedRecords: new Set<Position>(), peers: this.openings };
    file.openings.add(opening);
    this.openings.add(opening);
    this.open.set(identity, file);
    return opening;
  }

  leave(opening: Opening): void {
    const { physical, openings, unlock } = opening.file;
    const { path } = physical.bytes;
    openings.delete(opening);
    this.openings.delete(opening);
    try {
      if (opening.mode === 'INPUT') return;
      // Lines have lost their trailing spaces, so a record sequential description must take them as saved text.
      if (physical instanceof LineFile) this.printed.delete(path);
      else if (!(physical instanceof SavedTextFile)) this.printed.set(path, physical instanceof TextFile);
      physical.commit();
    } finally {
      if (openings.size === 0) {
        this.open.delete(path);
        try {
          physical.bytes.close();
        } finally {
          unlock?.();
        }
      }
    }
  }

  /** Removes a file that nothing holds, if it has any `attributes` that are given. Otherwise throws a fault. */
  remove(path: string, patience: number, attributes?: FileAttributes): void {
    const { files } = this;
    const identity = files.resolve(path);
    if (this.open.has(identity))
      throw new FileFault(STATUS.sharingConflict, 'the file is open through another file connector');
    if (!files.isFile(identity) && files.list(dirname(identity)).includes(basename(identity)))
      throw new FileFault(STATUS.modeNotSupported, 'it is a folder or a device, not a file');
    const unlock = this.lock(identity, patience);
    try {
      // delete/file-without-authority: a file that may not be written may not be removed, whatever its folder allows.
      files.open(identity, 'update').close();
      if (attributes) this.load(identity, 'INPUT', attributes).physical.bytes.close();
      // Of a file with several names, only this one goes.
      files.remove(path);
      this.printed.delete(identity);
    } finally {
      unlock();
    }
  }

  /** 9.1.14: only one run unit at a time may write a file. */
  private lock(path: string, patience: number): () => void {
    const unlock = this.files.lock(path, patience);
    if (typeof unlock !== 'string') return unlock;
    throw new FileFault(STATUS.sharingConflict, `another run unit is writing the file, and holds the lock ${unlock}`);
  }

  private load(path: string, mode: OpenMode, attributes: FileAttributes): SharedFile {
    const bytes = mode === 'OUTPUT' ? BufferedFile.create(this.files, path) : BufferedFile.open(this.files, path);
    try {
      if (mode !== 'INPUT') bytes.allowWriting();
      const physical =
        mode === 'OUTPUT' ? formatNewFile(bytes, attributes) : recognizeFile(bytes, attributes, this.printed.get(path));
      return { physical, description: checkedAttributes(attributes), openings: new Set() };
    } catch (thrown) {
      bytes.close();
      throw thrown;
    }
  }
}
