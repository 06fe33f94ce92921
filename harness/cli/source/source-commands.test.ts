import { once } from 'node:events';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { folderWith } from '../../cases/testing.js';
import { check, run, test as runCases } from '../../index.js';
import { CASES, cobconform, fakeCompiler, gnucobolTest, HONEST, MAIN } from '../../runner/testing.js';

function program(procedure, data = '01 WORD PIC X(5).') {
  return `IDENTIFICATION DIVISION.\nPROGRAM-ID. SAMPLE.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n${data}\nPROCEDURE DIVISION.\n${procedure}.\n`;
}

const SOURCES = {
  'good.cob': program('DISPLAY "HELLO"'),
  'bad one.cob': program('DISPLAY NOWHERE\nDISPLAY NOTHING'),
  'echo.cob': program('DISPLAY "NAME?"\nACCEPT WORD\nDISPLAY WORD "!"'),
};

test('check shows every violation with its rule, line and caret', async (t) => {
  const { exitCode, stdout } = await cobconform(folderWith(t, SOURCES), ['check', 'bad one.cob']);
  t.is(exitCode, 1);
  t.regex(
    stdout,
    /^bad one.cob:7:9: error: .* \[8\.4\.1.*\]\nDISPLAY NOWHERE\n {8}\^~{6} [a-z/-]+\nbad one.cob:8:9: error/,
  );
});

test('check gives SARIF', async (t) => {
  const { stdout } = await cobconform(folderWith(t, SOURCES), ['check', '--format', 'sarif', 'bad one.cob']);
  const [{ tool, results }] = JSON.parse(stdout).runs;
  t.is(tool.driver.rules[results[0].ruleIndex].id, results[0].ruleId);
  t.deepEqual(results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: 'bad%20one.cob' },
    region: { startLine: 7, startColumn: 9, endColumn: 16 },
  });
});

test('run refuses a violation, and names a file that is missing', async (t) => {
  const folder = folderWith(t, SOURCES);
  t.like(await cobconform(folder, ['run', 'bad one.cob']), { exitCode: 1, stdout: '' });
  t.like(await cobconform(folder, ['run', 'none.cob']), { exitCode: 2, stderr: 'cobconform: none.cob: no such file' });
});

test('run shows a prompt before it waits for the answer', async (t) => {
  const child = execa(process.execPath, [MAIN, 'run', 'echo.cob'], { cwd: folderWith(t, SOURCES), reject: false });
  await Promise.race([once(child.stdout, 'data'), child]);
  child.stdin.end('WORLD\r\n');
  t.like(await child, { exitCode: 0, stdout: 'NAME?\nWORLD!' });
});

test('compare shows the output and the files that differ', async (t) => {
  const body = `${HONEST}; if (step === 'run') { console.log('EXTRA'); fs.writeFileSync('OUT', 'left\\n'); }`;
  const folder = folderWith(t, { ...SOURCES, ...fakeCompiler('fake', body) });
  const { exitCode, stdout } = await cobconform(folder, ['compare', 'good.cob', '--impl', 'fake.yaml']);
  t.is(exitCode, 1);
  t.regex(stdout, /Difference in output\n.*\n {4}HELLO\n {2}\+ EXTRA\n\nDifference in file OUT\n/);
});

gnucobolTest('compare gives GnuCOBOL the form and the library text of a program', async (t) => {
  const folder = folderWith(t, {
    'main.cob': program('DISPLAY WORD', 'COPY ITEMS.'),
    'text/ITEMS.cpy': '01 WORD PIC X VALUE "W".\n',
  });
  const { exitCode, stdout } = await cobconform(folder, ['compare', 'main.cob', '-I', 'text']);
  t.is(exitCode, 0, stdout);
});

test('the library checks, runs and tests', async (t) => {
  const folder = folderWith(t, { ...SOURCES, 'cases.yaml': CASES });
  t.deepEqual(
    check([join(folder, 'bad one.cob')]).map(({ line }) => line),
    [7, 8],
  );
  t.like(await run({ 'good.cob': SOURCES['good.cob'] }), { accepted: true, run: { stdout: 'HELLO\n', status: 0 } });
  const { results } = await runCases({ paths: [join(folder, 'cases.yaml')], jobs: 1 });
  t.deepEqual(
    results.map(({ verdict }) => verdict),
    ['pass', 'pass'],
  );
});

test('a loop on the reference is stopped, and keeps what it had printed', async (t) => {
  const looping = { 'loop.cob': program('FIRST-PART. DISPLAY "IN".\nAGAIN. GO TO AGAIN') };
  t.like(await run(looping, { timeoutSeconds: 2 }), { fault: { verdict: 'timeout' }, run: { stdout: 'IN\n' } });
  const flooding = { 'flood.cob': program('AGAIN. DISPLAY WORD GO TO AGAIN', '01 WORD PIC X(9999) VALUE SPACES.') };
  t.regex((await run(flooding)).fault.reason, /after printing 4 MB/);
});

function recursion(limit) {
  return `FUNCTION-ID. DEPTH. DATA DIVISION. LINKAGE SECTION. 01 N PIC 9(9). 01 R PIC 9(9).
PROCEDURE DIVISION USING N RETURNING R.
IF N = ${limit} MOVE 0 TO R ELSE COMPUTE R = 1 + DEPTH (N + 1).
END FUNCTION DEPTH.
PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. FUNCTION DEPTH.
PROCEDURE DIVISION. DISPLAY DEPTH (0).`;
}

test('run recurses 10,000 deep, and ends an endless recursion cleanly', async (t) => {
  const folder = folderWith(t, { 'deep.cob': recursion(10000), 'endless.cob': recursion(-1) });
  t.like(await cobconform(folder, ['run', 'deep.cob']), { exitCode: 0, stdout: '000010000' });
  const { exitCode, stderr } = await cobconform(folder, ['run', 'endless.cob']);
  t.is(exitCode, 3);
  t.regex(stderr, /^endless.cob:3:.*EC-PROGRAM-RESOURCES/);
});

test('check stores a unit in the external repository', async (t) => {
  const folder = folderWith(t, {
    ...SOURCES,
    'user.cob': 'PROGRAM-ID. P. ENVIRONMENT DIVISION. CONFIGURATION SECTION.\nREPOSITORY. PROGRAM SAMPLE.',
  });
  t.like(await cobconform(folder, ['check', '--update-repository', 'good.cob']), { exitCode: 2 });
  t.like(await cobconform(folder, ['check', '--repository', '.', 'user.cob']), { exitCode: 1 });
  await cobconform(folder, ['check', '--repository', '.', '--update-repository', 'good.cob']);
  t.like(await cobconform(folder, ['check', '--repository', '.', 'user.cob']), { exitCode: 0, stdout: '' });
});
