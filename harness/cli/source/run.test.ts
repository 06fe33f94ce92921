import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import ava from 'ava';
import { execa } from 'execa';
import { folderWith } from '../../cases/testing.js';
import { cobconform, MAIN } from '../../runner/testing.js';

const test = process.platform === 'linux' ? ava : ava.skip;

const program = (path, procedure, select = '') => `PROGRAM-ID. P.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. SYSERR IS OPERATOR. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "${path}" ${select}.
DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(3).
WORKING-STORAGE SECTION. 01 W PIC X.
PROCEDURE DIVISION.
${procedure}.`;

const READY = 'DISPLAY "READY" UPON OPERATOR';
const contents = (folder, name) => fs.readFileSync(join(folder, name), 'latin1');

/** Starts a run, and waits until it is ready. */
async function started(t, folder, source, options = {}) {
  const child = cobconform(folder, ['run', source], options);
  t.teardown(() => child.kill('SIGKILL'));
  await once(child.stderr, 'data');
  return { child };
}

function descriptorOf(t, path) {
  const descriptor = fs.openSync(path, 'w');
  t.teardown(() => fs.closeSync(descriptor));
  return descriptor;
}

for (const [signal, activity, procedure] of [
  ['SIGINT', 'an empty loop', 'PERFORM UNTIL W = "Y" CONTINUE END-PERFORM'],
  ['SIGTERM', 'a loop of GO TO', 'CONTINUE. AGAIN. GO TO AGAIN'],
  ['SIGHUP', 'an ACCEPT', 'ACCEPT W'],
]) {
  test(`${signal} in ${activity} keeps the output and the records`, async (t) => {
    // The message flushes what was displayed before it.
    const source = `MAIN. OPEN OUTPUT F WRITE R FROM "NEW" ${READY} DISPLAY "SHOWN" ${procedure}`;
    const folder = folderWith(t, { 'p.cob': program('data', source), data: 'OLD' });
    const { child } = await started(t, folder, 'p.cob', { stdout: descriptorOf(t, join(folder, 'out')) });
    await setTimeout(300);
    child.kill(signal);
    const ended = await child;
    t.is(ended.signal, signal);
    t.regex(ended.stderr, /abnormal end: the run was interrupted$/);
    t.deepEqual([contents(folder, 'out'), contents(folder, 'data')], ['SHOWN\n', 'NEW']);
    t.deepEqual(fs.readdirSync(folder).sort(), ['data', 'out', 'p.cob']);
  });
}

test('a signal keeps the records while DISPLAY waits for its reader', async (t) => {
  const source = `MAIN. OPEN OUTPUT F WRITE R FROM "NEW" ${READY}. AGAIN. DISPLAY "${'X'.repeat(99)}" GO TO AGAIN`;
  const folder = folderWith(t, { 'p.cob': program('data', source) });
  const { child } = await started(t, folder, 'p.cob', { buffer: false });
  child.stdout.on('readable', () => {});
  await setTimeout(500);
  child.kill('SIGINT');
  await once(child, 'exit');
  t.is(contents(folder, 'data'), 'NEW');
});

test('records that do not fit on the disk at STOP RUN make the end abnormal', async (t) => {
  const folder = folderWith(t, { 'p.cob': program('/dev/full', 'OPEN OUTPUT F WRITE R FROM "NEW" STOP RUN') });
  const { exitCode, stderr } = await cobconform(folder, ['run', 'p.cob']);
  t.regex(stderr, /^p\.cob:3:\d+: abnormal end: F could not be closed.*the disk is full$/);
  t.is(exitCode, 3);
});

test('a standard output that is full or closed makes the end abnormal, and the files are closed', async (t) => {
  const source = `OPEN OUTPUT F WRITE R FROM "NEW" ${READY} ACCEPT W DISPLAY "LOST"`;
  for (const cause of ['the disk is full', 'its reader has closed it']) {
    const folder = folderWith(t, { 'p.cob': program('data', source) });
    const stdout = cause.includes('full') ? descriptorOf(t, '/dev/full') : 'pipe';
    const { child } = await started(t, folder, 'p.cob', { stdout });
    child.stdout?.destroy();
    child.stdin.end();
    const { exitCode, stderr } = await child;
    t.true(stderr.endsWith(`abnormal end: standard output: ${cause}`), stderr);
    t.is(exitCode, 3);
    t.is(contents(folder, 'data'), 'NEW');
  }
});

for (const [kind, link, existing] of [
  ['a hard link', fs.linkSync, 'OLD'],
  ['a symbolic link', fs.symlinkSync, 'OLD'],
  ['a symbolic link to a new file', fs.symlinkSync, ''],
]) {
  test(`a second writer through ${kind} is told of the lock`, async (t) => {
    const folder = folderWith(t, {
      'first.cob': program('sub/link', `OPEN EXTEND F WRITE R FROM "ONE" ${READY} ACCEPT W`).replace(
        'SELECT',
        'SELECT OPTIONAL',
      ),
      'second.cob': program('data', 'OPEN EXTEND F WRITE R FROM "TWO"'),
      'sub/other': '',
      ...(existing ? { data: existing } : {}),
    });
    link(join(folder, 'data'), join(folder, 'sub', 'link'));
    const { child } = await started(t, folder, 'first.cob');
    const second = await cobconform(folder, ['run', 'second.cob']);
    t.regex(second.stderr, /OPEN gave I-O status 61: another run unit is writing the file.*cobconform-lock/);
    child.stdin.end();
    t.is((await child).exitCode, 0);
    t.is(contents(folder, 'data'), `${existing}ONE`);
  });
}

test('a file may be assigned to a pipe by the name of its descriptor', async (t) => {
  const folder = folderWith(t, { 'p.cob': program('/dev/stdout', 'OPEN OUTPUT F WRITE R FROM "NEW"') });
  const { stdout } = await execa('sh', ['-c', '"$@" | cat', 'sh', process.execPath, MAIN, 'run', 'p.cob'], {
    cwd: folder,
  });
  t.is(stdout, 'NEW');
});
