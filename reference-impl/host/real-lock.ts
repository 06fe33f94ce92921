import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sleep } from './interruption.js';

// Not proper-lockfile: it keeps a lock alive by a timer, which cannot fire during a run, so a second writer takes the
// lock of any run that lasts longer than its limit. A lock here holds for as long as its process lives.

const SUFFIX = '.cobconform-lock';
const POLL_MILLISECONDS = 10;
/** How long a process may take between making a lock file and writing its number there. */
const GRACE_MILLISECONDS = 2000;
/** The same for every user and whatever TMPDIR says, where the system has such a folder. */
const COMMON_FOLDER = process.platform === 'win32' ? tmpdir() : '/tmp';
const held = new Set<string>();

function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function statusOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** What the hard links to a file have in common. Undefined if it has only one name. */
export function linkedIdentity(path: string): string | undefined {
  const status = statusOf(path);
  return status?.isFile() && status.nlink > 1 ? `${status.dev}-${status.ino}` : undefined;
}

/** Whether the process that made a lock file has ended. Its number may since have become this process's own. */
function isAbandoned(lock: string): boolean {
  try {
    const owner = Number(fs.readFileSync(lock, 'latin1'));
    if (!(Number.isSafeInteger(owner) && owner > 0)) return Date.now() - fs.statSync(lock).mtimeMs > GRACE_MILLISECONDS;
    if (owner === process.pid) return !held.has(lock);
    // Signal 0 only asks whether the process exists.
    process.kill(owner, 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** False if another holds the lock. */
function take(lock: string): boolean {
  try {
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    const descriptor = fs.openSync(lock, 'wx');
    held.add(lock);
    try {
      fs.writeSync(descriptor, String(process.pid));
    } finally {
      fs.closeSync(descriptor);
    }
    return true;
  } catch (error) {
    // Where no lock file can be made, opening the file itself tells what is wrong, if anything is.
    return errorCode(error) !== 'EEXIST';
  }
}

function release(lock: string): void {
  if (held.delete(lock)) fs.rmSync(lock, { force: true });
}

/**
 * `FileSystem.lock`, by a file beside `path` that holds the number of the process. Hard links may be in any folder, so
 * a file that has them has a second lock, in a folder that all can find.
 */
export function lockFile(path: string, patience: number): (() => void) | string {
  if (statusOf(path)?.isFile() === false) return () => undefined;
  const deadline = Date.now() + patience;
  for (;;) {
    const identity = linkedIdentity(path);
    const locks = [path, ...(identity ? [join(COMMON_FOLDER, identity)] : [])].map((name) => name + SUFFIX);
    const refused = locks.findIndex((lock) => !take(lock));
    if (refused < 0) return () => locks.forEach(release);
    locks.slice(0, refused).forEach(release);
    if (Date.now() >= deadline) return locks[refused];
    sleep(POLL_MILLISECONDS);
  }
}
