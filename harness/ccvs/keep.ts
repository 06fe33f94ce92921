import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/input-error.js';
import { prepareToWrite } from '../results/output.js';
import { writeFiles } from '../runner/folder.js';
import type { Implementation, Job } from '../runner/implementation.js';
import type { Chain } from './suite.js';

/** Lists what was left in a chain's folder, in the format of sha256sum. */
const SUMS = '.cobconform.sha256';

function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

function sumsIn(folder: string): Map<string, string> {
  const text = existsSync(join(folder, SUMS)) ? readFileSync(join(folder, SUMS), 'utf8') : '';
  return new Map([...text.matchAll(/^(\w+) {2}(.+)$/gm)].map(([, sum, name]) => [name, sum]));
}

export function keptFolder(keep: string, { info }: Implementation, chain: Chain): string {
  return join(keep, info.name.replace(/[^\w-]/g, '_'), chain.name);
}

/** Throws an InputError if keeping a run in the folder would replace somebody's work. */
export function prepareToKeep(folder: string): void {
  prepareToWrite(join(folder, SUMS));
  const sums = sumsIn(folder);
  const isEdited = (name: string): boolean =>
    existsSync(join(folder, name)) && digest(readFileSync(join(folder, name))) !== sums.get(name);
  const [own] = sums.size === 0 ? readdirSync(folder) : [...sums.keys()].filter(isEdited);
  if (own === undefined) return;
  const message = 'is not as --keep left it, and could be lost: move its folder away, or choose another';
  throw new InputError([{ file: join(folder, own), message }]);
}

export function keepFiles(folder: string, files: Job['files']): void {
  const sums = sumsIn(folder);
  for (const [name, content] of Object.entries(files)) sums.set(name, digest(content));
  writeFiles(folder, { ...files, [SUMS]: [...sums].map(([name, sum]) => `${sum}  ${name}\n`).join('') });
}
