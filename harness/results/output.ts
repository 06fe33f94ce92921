import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { readText } from '../input/files.js';
import { InputError } from '../input/input-error.js';

/** A kind of file that cobconform writes, and may write again. */
export interface OutputKind {
  /** Such as "a results file". */
  readonly name: string;
  recognises(text: string): boolean;
}

/** Makes the file's folder, and throws an InputError now if the file could not be written after a long run. */
export function prepareToWrite(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    const status = statSync(file, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw new Error('it is a folder');
    accessSync(status ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw new InputError([{ file, message: `cannot be written: ${(error as Error).message}` }]);
  }
}

/** The same, and it refuses a file that holds anything but an earlier output of that kind. */
export function prepareToReplace(file: string, kind: OutputKind): void {
  prepareToWrite(file);
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile() || status.size === 0 || kind.recognises(readText(file))) return;
  throw new InputError([
    { file, message: `is not ${kind.name}, and would be lost: remove it, or choose another path` },
  ]);
}

/** One path for all the ways to name a file, whose folder must exist. */
export function canonicalPath(file: string): string {
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile ? realpathSync.native(file) : join(realpathSync.native(dirname(file)), basename(file));
}

/** A reader sees the old file or the new one, and never a part of either. */
export function writeOutput(file: string, content: string, { fsync = true } = {}): void {
  prepareToWrite(file);
  // A device or a pipe must be written to, and not replaced.
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(file, content);
  else writeFileAtomic.sync(file, content, { fsync });
}

/**
 * For a file that is the user's to edit once it is written. One that differs in its `gist` stays, and the content goes
 * beside it. Gives the file that has the content.
 */
export function writeWithoutReplacing(file: string, content: string, gist = (text: string) => text): string {
  for (let count = 0; ; count++) {
    const candidate = count === 0 ? file : `${file}.new${count === 1 ? '' : count}`;
    if (!existsSync(candidate)) writeOutput(candidate, content);
    else if (gist(readText(candidate)) !== gist(content)) continue;
    return candidate;
  }
}

/** Throws an InputError unless there is nothing in the folder, or no such folder. */
export function requireEmpty(folder: string, danger: string): void {
  const status = statSync(folder, { throwIfNoEntry: false });
  if (status && !status.isDirectory()) throw new InputError([{ file: folder, message: 'is not a folder' }]);
  if (status && readdirSync(folder).length > 0)
    throw new InputError([{ file: folder, message: `is not empty, and ${danger}` }]);
}
