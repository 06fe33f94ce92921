import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { escape, globSync } from 'glob';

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
