import fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { systemClock } from './clock.js';
import { FileError, type FileSystem, guarded, type Host, type OpenFile } from './host.js';
import { linkedIdentity, lockFile, statusOf } from './real-lock.js';
import { openDevice, RealScreen } from './real-screen.js';
import { RealTerminal } from './real-terminal.js';

const OPEN_FLAGS = { read: 'r', update: 'r+', create: 'w+' };
const COPY_SIZE = 1024 * 1024;

class RealFile implements OpenFile {
  constructor(
    private readonly path: string,
    private readonly descriptor: number,
  ) {}

  size(): number {
    return guarded(this.path, () => fs.fstatSync(this.descriptor).size);
  }

  read(target: Uint8Array, position: number): number {
    return this.transfer(target.length, (done, rest) =>
      fs.readSync(this.descriptor, target, done, rest, position + done),
    );
  }

  write(source: Uint8Array, position: number): void {
    // A terminal or a pipe has no positions.
    const isStream = !guarded(this.path, () => fs.fstatSync(this.descriptor).isFile());
    this.transfer(source.length, (done, rest) =>
      fs.writeSync(this.descriptor, source, done, rest, isStream ? null : position + done),
    );
  }

  close(): void {
    guarded(this.path, () => fs.closeSync(this.descriptor));
  }

  /** The system may move fewer bytes than it was asked to. */
  private transfer(length: number, step: (done: number, rest: number) => number): number {
    let done = 0;
    while (done < length) {
      const count = guarded(this.path, () => step(done, length - done));
      if (count === 0) break;
      done += count;
    }
    return done;
  }
}

function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return fs.realpathSync.native(absolute);
  } catch (error) {
    if (dirname(absolute) === absolute) return absolute;
    const folder = realPath(dirname(absolute));
    // A symbolic link may lead to a file that is yet to be made.
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT' && !statusOf(absolute);
    const isLink = isMissing && fs.lstatSync(absolute, { throwIfNoEntry: false });
    return isLink ? realPath(resolve(folder, fs.readlinkSync(absolute))) : join(folder, basename(absolute));
  }
}

/** For each file that has hard links, the name by which this process first knew it. */
const firstNames = new Map<string, string>();

function resolveLinks(path: string): string {
  const name = guarded(path, () => realPath(path));
  const identity = linkedIdentity(name);
  if (identity === undefined) return name;
  const first = firstNames.get(identity);
  if (first !== undefined && linkedIdentity(first) === identity) return first;
  firstNames.set(identity, name);
  return name;
}

// Not write-file-atomic or the like: they take the whole content at once, and a data file is written, and read back,
// piece by piece from OPEN to CLOSE.
function openDraft(path: string, original: fs.BigIntStats): number {
  // Whoever has an abandoned draft open must not see the new one.
  fs.rmSync(path, { force: true });
  const descriptor = fs.openSync(path, 'wx+', 0o600);
  const [owner, group, mode] = [original.uid, original.gid, original.mode].map(Number);
  for (const change of [
    () => fs.fchownSync(descriptor, -1, group),
    () => fs.fchmodSync(descriptor, mode),
    () => fs.fchownSync(descriptor, owner, -1),
  ]) {
    try {
      change();
    } catch {
      // Few users may give a file away, and some file systems have no owners.
    }
  }
  return descriptor;
}

/** Writes over the old content before it cuts any off, so that it needs no more space than it must. */
function copyInto(from: string, to: string): void {
  const [source, target] = [realFileSystem.open(from, 'read'), realFileSystem.open(to, 'update')];
  try {
    const chunk = Buffer.allocUnsafe(COPY_SIZE);
    for (let at = 0; at < source.size(); at += COPY_SIZE) target.write(chunk.subarray(0, source.read(chunk, at)), at);
    guarded(to, () => fs.truncateSync(to, source.size()));
  } catch (error) {
    const { reason, message } = error as FileError;
    throw new FileError(from, reason, `it is kept, as it could not be copied to ${message}`);
  } finally {
    source.close();
    target.close();
  }
}

const realFileSystem: FileSystem = {
  isFile(path) {
    try {
      return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
    } catch {
      return false;
    }
  },
  isLinked: (path) => linkedIdentity(path) !== undefined,
  resolve: resolveLinks,
  list(folder) {
    try {
      return fs.readdirSync(folder || '.');
    } catch {
      return [];
    }
  },
  read: (path) => guarded(path, () => fs.readFileSync(path)),
  open(path, mode, draftOf) {
    const original = draftOf === undefined ? undefined : statusOf(draftOf);
    const descriptor = guarded(path, () =>
      original ? openDraft(path, original) : fs.openSync(path, OPEN_FLAGS[mode]),
    );
    return new RealFile(path, descriptor);
  },
  rename(from, to) {
    if (linkedIdentity(to) !== undefined) {
      copyInto(from, to);
      return realFileSystem.remove(from);
    }
    guarded(from, () => {
      const replaced = fs.statSync(to, { throwIfNoEntry: false });
      if (replaced && replaced.mode !== fs.statSync(from).mode) fs.chmodSync(from, replaced.mode);
      fs.renameSync(from, to);
    });
  },
  remove: (path) => guarded(path, () => fs.unlinkSync(path)),
  lock: lockFile,
};

/** The machine's own files, clock and standard streams. */
export class RealHost implements Host {
  readonly files = realFileSystem;
  readonly clock = systemClock;
  readonly terminal = new RealTerminal();

  readonly openScreen = (): RealScreen | undefined => {
    const device = openDevice(this.terminal);
    return device && new RealScreen(device);
  };
}
