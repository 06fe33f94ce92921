import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { execa } from 'execa';
import { readResults } from '../../results/file.js';
import { writeFiles } from '../../runner/folder.js';
import { CASES, cobconform, fakeCompiler, gnucobolTest, HONEST, MAIN, workspace } from '../../runner/testing.js';

const ON_FAKE = ['test', 'cases.yaml', '--impl', 'fake.yaml'];
const MUMBLING = HONEST.replace('console.log(text)', `console.log(text.replace('HELLO', 'HULLO\\x1b[2J'))`);

function verdictsIn(folder, file) {
  return readResults(join(folder, file)).results.map((result) => `${result.case} ${result.verdict}`);
}

test('a failure shows its rule and diff, can be run again alone, and shows in a diff once mended', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', MUMBLING));
  const { exitCode, stdout } = await cobconform(folder, [...ON_FAKE, '--results', 'out/old.json']);
  t.is(exitCode, 1);
  t.regex(stdout, /FAIL greets on fake {2}cases.yaml:3\n.*\n {2}14.8.10.3 GR1/);
  t.true(stdout.includes('- HELLO\n  + HULLO\\x1b[2J'));
  t.regex(stdout, /2 cases, 1 pass, 1 fail; 2 of 3 rules passed/);
  const [failure] = readResults(join(folder, 'out/old.json')).results;
  t.regex(failure.sources['testcase.cob'], /DISPLAY "HELLO"/);
  t.deepEqual(
    failure.commands.map((command) => command[2]),
    ['compile', 'run'],
  );

  writeFiles(folder, fakeCompiler('fake', HONEST));
  t.like(await cobconform(folder, [...ON_FAKE, '--rerun', 'out/old.json', '--results', 'new.json']), { exitCode: 0 });
  t.deepEqual(verdictsIn(folder, 'new.json'), ['greets pass']);
  t.like(await cobconform(folder, ['diff', 'out/old.json', 'new.json']), {
    exitCode: 1,
    stdout: 'Fixes: 1\n  greets on fake: fail -> pass\nDropped cases: 1\n  undefined-name on fake: pass',
  });
});

test('with a baseline only a change fails the run, and a fix is a change', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', MUMBLING));
  const withBaseline = (...more) => cobconform(folder, [...ON_FAKE, '--baseline', 'known.yaml', ...more]);
  const baseline = join(folder, 'known.yaml');
  t.like(await withBaseline('--update-baseline'), { exitCode: 0 });
  writeFileSync(baseline, `# Ours\n${readFileSync(baseline, 'utf8').replace('the output differs', 'bug 17')}`);
  t.like(await withBaseline(), { exitCode: 0 });

  writeFiles(folder, fakeCompiler('fake', ''));
  await withBaseline('--update-baseline');
  t.regex(readFileSync(baseline, 'utf8'), /^# Ours\n.*reason: bug 17\n.*- case: undefined-name/s);

  writeFiles(folder, fakeCompiler('fake', HONEST));
  const { exitCode, stdout } = await withBaseline();
  t.is(exitCode, 1);
  t.regex(stdout, /FIXED greets on fake/);
});

test('failures with one cause are shown once', async (t) => {
  const { stdout } = await cobconform(workspace(t, fakeCompiler('fake', `fail('error: no licence')`)), ON_FAKE);
  t.regex(stdout, /^ONE CAUSE blocks 2 cases on fake: smallest-program\n.*: no licence\)\n/);
});

test('the shards share out the cases', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', HONEST));
  for (const index of [1, 2])
    await cobconform(folder, [...ON_FAKE, '--shard', `${index}/2`, '--results', `${index}.json`]);
  t.deepEqual([verdictsIn(folder, '1.json'), verdictsIn(folder, '2.json')], [['greets pass'], ['undefined-name pass']]);
  t.deepEqual(readResults(join(folder, '2.json')).shard, { index: 2, count: 2 });
});

test('Ctrl-C leaves the results so far, marked as partial', async (t) => {
  const stalling = `if (source.includes('NOWHERE')) { fs.writeFileSync(home + '/stalled', ''); setInterval(() => {}, 99); } else { ${HONEST} }`;
  const folder = workspace(t, fakeCompiler('fake', stalling));
  const child = execa(process.execPath, [MAIN, ...ON_FAKE, '--jobs', '1', '--results', 'r.json'], {
    cwd: folder,
    reject: false,
  });
  while (!existsSync(join(folder, 'stalled')) && child.exitCode === null) await sleep(50);
  child.kill('SIGINT');
  t.like(await child, { exitCode: 130 });
  t.like(readResults(join(folder, 'r.json')), { partial: true, pending: [{ case: 'undefined-name' }] });
  t.deepEqual(verdictsIn(folder, 'r.json'), ['greets pass']);
});

for (const [args, message] of [
  [['test', 'cases.yaml', '--impl', 'nonesuch'], /"nonesuch" is neither a profile's file nor a built-in/],
  [['test', 'cases.yaml', '--clause', '13'], /no case .* is selected/],
  [['test', 'cases.yaml', '--shard', '3/2'], /I from 1 to N/],
  [['test', 'cases.yaml', '--results', '.'], /cannot be written: it is a folder/],
  [['diff', 'cases.yaml', 'cases.yaml'], /cases.yaml: not valid JSON/],
  [['export', 'cases.yaml', '--out', '.'], /is not empty/],
]) {
  test(`"${args.join(' ')}" is refused with its cause`, async (t) => {
    const { exitCode, stderr } = await cobconform(workspace(t), args);
    t.is(exitCode, 2);
    t.regex(stderr, message);
    t.notRegex(stderr, /\n\s+at /);
  });
}

const WIDE = `
  - id: wide
    title: A line too long for fixed form
    rules: [14.8.10.3 GR1]
    procedure: DISPLAY "${'W'.repeat(80)}"
    expect: { stdout: ${'W'.repeat(80)} }
`;

gnucobolTest('three lines of profile are enough for GnuCOBOL', async (t) => {
  const profile = 'name: least\ncompile: [cobc, -x, -o, "{executable}", "{sources}"]\nrun: ["{executable}"]';
  const folder = workspace(t, { 'least.yaml': profile, 'cases.yaml': CASES + WIDE });
  const { stdout } = await cobconform(folder, ['test', 'cases.yaml', '--impl', 'least.yaml']);
  t.regex(stdout, /3 cases, 3 pass/);
});

gnucobolTest('exported cases that GnuCOBOL runs by itself are graded as they are live', async (t) => {
  const folder = workspace(t, { 'cases.yaml': CASES + WIDE.replace(/stdout: W/, 'stdout: X') });
  await cobconform(folder, ['export', 'cases.yaml', '--out', 'jobs']);
  await cobconform(folder, ['grade', 'jobs', '--results', 'none.json']);
  t.deepEqual(verdictsIn(folder, 'none.json'), ['greets error', 'undefined-name error', 'wide error']);

  for (const row of readFileSync(join(folder, 'jobs', 'jobs.tsv'), 'utf8')
    .trim()
    .split('\n')) {
    const [job, action, sources] = row.split('\t');
    const cwd = join(folder, 'jobs', job);
    const record = async (step, program, args) => {
      const { exitCode, all } = await execa(program, args, { cwd, reject: false, all: true, stripFinalNewline: false });
      writeFiles(cwd, { [`${step}.status`]: String(exitCode), [`${step}.out`]: all });
    };
    await record('compile', 'cobc', ['-x', '-o', 'program', ...sources.split(' ')]);
    if (action === 'run') await record('run', './program', []);
  }
  t.like(await cobconform(folder, ['grade', 'jobs', '--results', 'graded.json']), { exitCode: 1 });
  await cobconform(folder, ['test', 'cases.yaml', '--impl', 'gnucobol', '--results', 'live.json']);
  t.deepEqual(verdictsIn(folder, 'graded.json'), ['greets pass', 'undefined-name pass', 'wide fail']);
  t.deepEqual(verdictsIn(folder, 'live.json'), verdictsIn(folder, 'graded.json'));
});
