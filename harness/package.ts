import { readFileSync } from 'node:fs';
import { machine, type } from 'node:os';
import { join } from 'node:path';

/** The folder that holds package.json and the bundled data. This file runs from dist/harness/ or dist/bundles/. */
export const PACKAGE_ROOT = join(import.meta.dirname, '..', '..');

export const VERSION: string = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;

export const PLATFORM = `${type()} ${machine()}`;
