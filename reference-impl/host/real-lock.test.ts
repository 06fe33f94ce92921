import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { folderWith } from '../../harness/cases/testing.js';
import { lockFile } from './real-lock.js';

function pathFor(t) {
  const folder = folderWith(t, {});
  return { folder, path: join(folder, 'data') };
}

test('a lock has one holder, is waited for, and leaves nothing behind', (t) => {
  const { folder, path } = pathFor(t);
  const unlock = lockFile(path, 0);
  const start = Date.now();
  t.is(lockFile(path, 30), `${path}.cobconform-lock`);
  t.true(Date.now() - start >= 30);
  unlock();
  t.deepEqual(fs.readdirSync(folder), []);
});

test('the lock of a process holds only while that process lives', (t) => {
  const { path } = pathFor(t);
  fs.writeFileSync(`${path}.cobconform-lock`, String(process.ppid));
  t.is(lockFile(path, 0), `${path}.cobconform-lock`);
  fs.writeFileSync(`${path}.cobconform-lock`, String(spawnSync(process.execPath, ['--version']).pid));
  t.is(typeof lockFile(path, 0), 'function');
});
