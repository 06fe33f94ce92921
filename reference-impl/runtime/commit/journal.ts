import { randomUUID } from 'node:crypto';
import { dirname, join, relative } from 'node:path';
import { FileError, type FileSystem, type OpenFile } from '../../host/host.js';
import { DRAFT_SUFFIX } from '../files/physical/buffered-file.js';
import { PAGE_BYTES, type Image } from './image.js';

// commit-and-rollback/changes-are-permanent. The changes to each file first go into a journal beside it. One empty file,
// the seal, then makes all the journals count at a stroke. After a kill, the next OPEN of each file applies a journal
// that has its seal, and drops one that has none.

export const JOURNAL_SUFFIX = '.cobconform-journal';
const SEAL_SUFFIX = '.cobconform-seal';
const VERSION = 1;
const COUNT_BYTES = 4;
/** How long an OPEN waits for another run to end its commit, and how often it looks. */
const COMMIT_MILLISECONDS = 5000;
const POLL_MILLISECONDS = 10;

/** What a journal begins with, as JSON after its size. The pages follow. Paths start from the journal's folder. */
interface Head {
  readonly version: number;
  readonly seal: string;
  /** All the files of the commit. */
  readonly files: readonly string[];
  readonly action: 'update' | 'replace' | 'remove';
  readonly size: number;
  readonly pages: readonly number[];
}

export interface Change {
  readonly path: string;
  /** Absent if the file is removed. */
  readonly image?: Image;
  /** The name to remove, which may be a link to `path`. */
  readonly name?: string;
}

/** Makes all the changes, or none. The caller holds the lock of each file. */
export function publish(changes: readonly Change[], files: FileSystem): void {
  if (changes.length === 0) return;
  const seal = join(dirname(changes[0].path), randomUUID() + SEAL_SUFFIX);
  try {
    for (const change of changes) writeJournal(change, seal, changes, files);
    files.open(seal, 'create').close();
  } catch (thrown) {
    for (const { path } of changes) if (hasJournal(path, files)) files.remove(path + JOURNAL_SUFFIX);
    throw thrown;
  }
  for (const { path, name } of changes) recover(path, files, name);
}

/** Waits for a commit that is under way, or ends one that a killed run has left. False if the wait runs out. */
export function settle(path: string, files: FileSystem, patience: number): boolean {
  for (let waited = 0; hasJournal(path, files); waited += POLL_MILLISECONDS) {
    if (waited > patience + COMMIT_MILLISECONDS) return false;
    const unlock = files.lock(path, POLL_MILLISECONDS);
    if (typeof unlock === 'string') continue;
    try {
      if (hasJournal(path, files)) recover(path, files);
    } finally {
      unlock();
    }
  }
  return true;
}

function hasJournal(path: string, files: FileSystem): boolean {
  return files.isFile(path + JOURNAL_SUFFIX);
}

/** Applies or drops the journal of a file, whose lock the caller holds. It can be cut short, and done again. */
function recover(path: string, files: FileSystem, name = path): void {
  const beside = (other: string): string => join(dirname(path), other);
  const sealed = withFile(files.open(path + JOURNAL_SUFFIX, 'read'), (journal) => {
    const { head, start = 0 } = readHead(journal) ?? {};
    if (head && head.version !== VERSION)
      throw new FileError(path + JOURNAL_SUFFIX, 'other', `this release reads only journals of version ${VERSION}`);
    if (!head?.seal.endsWith(SEAL_SUFFIX) || !files.isFile(beside(head.seal))) return undefined;
    if (head.action !== 'remove') apply(head, journal, start, path, files);
    else if (files.isFile(name)) files.remove(name);
    return head;
  });
  files.remove(path + JOURNAL_SUFFIX);
  const isDone = sealed?.files.every((other) => !hasJournal(beside(other), files));
  if (sealed && isDone && files.isFile(beside(sealed.seal))) files.remove(beside(sealed.seal));
}

function writeJournal({ path, image }: Change, seal: string, all: readonly Change[], files: FileSystem): void {
  const from = (other: string): string => relative(dirname(path), other);
  // The first page goes last, so that a run which reads the file sees no header ahead of its records.
  const pages = [...(image?.pages ?? [])].sort(([one], [other]) => other - one);
  const head: Head = {
    version: VERSION,
    seal: from(seal),
    files: all.map((change) => from(change.path)),
    action: !image ? 'remove' : image.isNew ? 'replace' : 'update',
    size: image?.size() ?? 0,
    pages: pages.map(([number]) => number),
  };
  const text = Buffer.from(JSON.stringify(head));
  const count = Buffer.alloc(COUNT_BYTES);
  count.writeUInt32BE(text.length);
  withFile(files.open(path + JOURNAL_SUFFIX, 'create', files.isFile(path) ? path : undefined), (journal) => {
    journal.write(Buffer.concat([count, text]), 0);
    pages.forEach(([, page], index) => journal.write(page, COUNT_BYTES + text.length + index * PAGE_BYTES));
  });
}

/** Undefined for a journal that was cut short within its head, and so cannot have been sealed. */
function readHead(journal: OpenFile): { head: Head; start: number } | undefined {
  const count = Buffer.alloc(COUNT_BYTES);
  journal.read(count, 0);
  const start = COUNT_BYTES + count.readUInt32BE();
  if (start > journal.size()) return undefined;
  const text = Buffer.alloc(start - COUNT_BYTES);
  journal.read(text, COUNT_BYTES);
  try {
    const head = JSON.parse(text.toString()) as Head;
    return typeof head.version === 'number' ? { head, start } : undefined;
  } catch {
    return undefined;
  }
}

function apply({ action, size, pages }: Head, journal: OpenFile, start: number, path: string, files: FileSystem): void {
  if (journal.size() !== start + pages.length * PAGE_BYTES)
    throw new FileError(path + JOURNAL_SUFFIX, 'other', 'the journal is damaged');
  const draft = path + DRAFT_SUFFIX;
  const earlier = files.isFile(path) ? path : undefined;
  withFile(action === 'update' ? files.open(path, 'update') : files.open(draft, 'create', earlier), (target) => {
    const page = Buffer.alloc(PAGE_BYTES);
    pages.forEach((number, index) => {
      journal.read(page, start + index * PAGE_BYTES);
      target.write(page.subarray(0, size - number * PAGE_BYTES), number * PAGE_BYTES);
    });
  });
  if (action === 'replace') files.rename(draft, path);
}

function withFile<Result>(file: OpenFile, use: (file: OpenFile) => Result): Result {
  try {
    return use(file);
  } finally {
    file.close();
  }
}
