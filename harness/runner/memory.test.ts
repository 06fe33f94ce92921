import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { run, test as runCases } from '../index.js';
import { MEGABYTE, watchPortably } from './memory.js';
import { runProcess } from './process.js';
import { CASES, cobconform, fakeCompiler, HONEST, workspace } from './testing.js';

const holding = (megabytes) =>
  `globalThis.held = Buffer.alloc(${megabytes} * 2 ** 20, 1); setTimeout(() => {}, 20000);`;
const starting = (script, options = {}) =>
  `require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(script)}], ${JSON.stringify(options)});`;
const within = (memory, script) =>
  runProcess([process.execPath, '-e', script], { folder: '.', environment: {}, timeoutSeconds: 60, memory });
const stoppedAt = (megabytes) => new RegExp(`was stopped for taking more than ${megabytes} MB of memory`);

test.serial('the limit is on the sum over all that a command starts, even in another session', async (t) => {
  const { fault } = await within(250, starting(holding(140)) + starting(holding(140), { detached: true }));
  t.is(fault.verdict, 'timeout');
  t.regex(fault.reason, stoppedAt(250));
});

test.serial('address space that is only reserved does not count', async (t) => {
  t.like(await within(200, 'globalThis.held = new ArrayBuffer(2 ** 30); setTimeout(() => {}, 300)'), { status: 0 });
});

test.serial('the watch for other systems sees a child too', async (t) => {
  const child = execa(process.execPath, ['-e', starting(holding(200))], { detached: true, reject: false });
  let endWatch;
  const members = await new Promise<readonly number[]>(
    (onExcess) => (endWatch = watchPortably(child.pid, { limit: 200 * MEGABYTE, onExcess })),
  );
  endWatch();
  process.kill(-child.pid, 'SIGKILL');
  t.is(members.length, 2);
});

test.serial('--memory stops a compiler, and the cache does not hide that', async (t) => {
  const body = `globalThis.held = Buffer.alloc(200 * 2 ** 20, 1); setTimeout(() => { ${HONEST} }, 300);`;
  const folder = workspace(t, fakeCompiler('fake', body));
  const args = ['test', 'cases.yaml', '--case', 'greets', '--impl', 'fake.yaml', '--cache', 'cache'];
  t.like(await cobconform(folder, args), { exitCode: 0 });
  t.regex(
    (await cobconform(folder, [...args, '--memory', '150'])).stdout,
    /greets on fake.*the compiler was stopped for taking more than 150 MB/s,
  );
});

const HOG = `
  - id: hog
    title: Storage is allocated for ever
    rules: [14.8.10.3 GR1]
    data: |
      01 CHUNK BASED PIC X(1000000).
    procedure: |
      PERFORM 1000 TIMES
        ALLOCATE CHUNK
        MOVE ALL "A" TO CHUNK
      END-PERFORM
      DISPLAY "DONE"
    expect: { stdout: DONE }
`;

test.serial("the reference's storage counts, and only against the case that takes it", async (t) => {
  const paths = [join(workspace(t, { 'cases.yaml': CASES.replace('cases:\n', `cases:${HOG}`) }), 'cases.yaml')];
  const { results } = await runCases({ paths, memory: 200, jobs: 2 });
  t.deepEqual(
    results.map(({ verdict }) => verdict),
    ['timeout', 'pass', 'pass'],
  );
  t.regex(results[0].reason, stoppedAt(200));
});

test('the library refuses a limit that is no number of MB', async (t) => {
  await t.throwsAsync(run({ 'a.cob': '' }, { memory: 0 }), { message: /memory must be a whole number/ });
});
