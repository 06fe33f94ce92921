import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { escape, globSync } from 'glob';
import { decodeText } from '../../reference-impl/encodings.js';
import { InputError } from './input-error.js';

const CAUSES = new Map([
  ['ENOENT', 'no such file'],
  ['EISDIR', 'is a folder, not a file'],
  ['EACCES', 'permission denied'],
]);

export function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError([{ file, message: CAUSES.get(code) ?? message }]);
  }
}

/** Takes any line ends, and drops a closing Ctrl-Z. */
export function readText(file: string, bytes = readBytes(file)): string {
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** What `--stdin` names: a file, `-` for standard input, or nothing. */
export async function readInput(file?: string): Promise<string> {
  if (!file) return '';
  return file === '-' ? readText(file, Buffer.concat(await process.stdin.toArray())) : readText(file);
}

/** The YAML files at any depth under a folder, in a fixed order. None if there is no such folder. */
export function yamlFilesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  // A glob does not look inside a link, even the one that it starts from.
  const options = { cwd: realpathSync(folder), nodir: true, ignore: ['**/node_modules/**'] };
  return globSync('**/*.{yaml,yml}', options)
    .map((file) => resolve(folder, file))
    .sort();
}

/** A backslash escapes the next character, except on Windows, where it parts folders and `[[]` is a bracket. */
const SYNTAX = { windowsPathsNoEscape: process.platform === 'win32', magicalBraces: true };

/** What a user's path or glob stands for, in a fixed order. A path that exists is no glob. */
export function pathsMatching(pattern: string): string[] {
  return existsSync(pattern) ? [pattern] : globSync(pattern, SYNTAX).sort();
}

/** A glob that matches just this path. */
export function literalGlob(path: string): string {
  return escape(path, SYNTAX);
}

/** The same path or glob, for use from any folder. */
export function absolutePattern(pattern: string): string {
  return existsSync(pattern) || isAbsolute(pattern) ? resolve(pattern) : resolve(literalGlob(process.cwd()), pattern);
}
