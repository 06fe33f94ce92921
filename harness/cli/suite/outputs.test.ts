import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { checking, member, program } from '../../ccvs/testing.js';
import { readResults } from '../../results/file.js';
import { writeFiles } from '../../runner/folder.js';
import { cobconform, fakeCompiler, HONEST, workspace } from '../../runner/testing.js';

const ON_FAKE = ['test', 'cases.yaml', '--impl', 'fake.yaml'];
const TRACED = `fs.appendFileSync(home + '/ran', source); ${HONEST}`;
const MUMBLING = HONEST.replace('console.log(text)', `console.log('HULLO')`);
const MINE = {
  'known.yaml': 'failures: []\n',
  'site/index.html': '<!doctype html><title>Ours</title>',
  'data/results.json': '{ "formatVersion": 1, "ours": true }',
};

const read = (folder, file) => readFileSync(join(folder, file), 'utf8');
const verdictsIn = (folder, file) =>
  readResults(join(folder, file)).results.map((each) => `${each.case} ${each.verdict}`);

for (const [args, message] of [
  ['--results cases.yaml', /cases.yaml: is not a results file/],
  ['--results known.yaml --baseline known.yaml', /known.yaml: is not a results file/],
  ['--results new.yaml --baseline new.yaml --update-baseline', /named for two outputs/],
  ['--results out/index.html --report out', /named for two outputs/],
  ['--report site', /index.html: is not one of cobconform's HTML reports/],
  ['--report data', /results.json: is not a results file/],
]) {
  test(`${args} is refused before the run`, async (t) => {
    const folder = workspace(t, fakeCompiler('fake', TRACED), MINE);
    const { exitCode, stderr } = await cobconform(folder, [...ON_FAKE, ...args.split(' ')]);
    t.is(exitCode, 2);
    t.regex(stderr, message);
    t.false(existsSync(join(folder, 'ran')));
    for (const [file, text] of Object.entries(MINE)) t.is(read(folder, file), text);
  });
}

test('an output replaces an empty file or one of its kind, through a link and with its mode', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', HONEST), { 'empty.json': '', 'notes.md': '# Notes\n' });
  chmodSync(join(folder, 'empty.json'), 0o600);
  symlinkSync('empty.json', join(folder, 'link.json'));
  const args = [...ON_FAKE, '--results', 'link.json', '--report', 'out'];
  for (const round of [1, 2]) t.like(await cobconform(folder, args), { exitCode: 0 }, `round ${round}`);
  t.is(verdictsIn(folder, 'empty.json').length, 2);
  t.is(statSync(join(folder, 'empty.json')).mode & 0o777, 0o600);
  t.like(await cobconform(folder, ['report', 'link.json', '--format', 'markdown', '--out', 'notes.md']), {
    exitCode: 2,
  });
  t.is(read(folder, 'notes.md'), '# Notes\n');
});

test('a rerun over its own input keeps the passes, unless they are of another version', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', MUMBLING, { version: '1' }));
  const rerun = [...ON_FAKE, '--rerun', './out/results.json', '--report', 'out'];
  await cobconform(folder, [...ON_FAKE, '--report', 'out']);
  writeFiles(folder, fakeCompiler('fake', TRACED, { version: '2' }));
  t.regex((await cobconform(folder, rerun)).stderr, /another version of fake \(1\)/);
  t.false(existsSync(join(folder, 'ran')));

  writeFiles(folder, fakeCompiler('fake', HONEST, { version: '1' }));
  for (const round of ['one failure', 'nothing left']) {
    t.like(await cobconform(folder, rerun), { exitCode: 0 }, round);
    t.deepEqual(verdictsIn(folder, 'out/results.json'), ['greets pass', 'undefined-name pass']);
    t.regex(read(folder, 'out/index.html'), /undefined-name/);
  }
});

for (const [title, pending] of [
  ['says what it left', [{ case: 'undefined-name', implementation: 'fake' }]],
  ['does not say what it left', undefined],
]) {
  test(`a rerun completes an interrupted run that ${title}`, async (t) => {
    const earlier = {
      formatVersion: 1,
      partial: true,
      pending,
      implementations: [{ name: 'fake', version: 'unknown' }],
    };
    const results = [{ case: 'greets', implementation: 'fake', verdict: 'pass', kind: 'run' }];
    const folder = workspace(t, fakeCompiler('fake', ''), { 'r.json': JSON.stringify({ ...earlier, results }) });
    t.like(await cobconform(folder, [...ON_FAKE, '--rerun', 'r.json', '--results', 'new.json']), { exitCode: 1 });
    t.deepEqual(verdictsIn(folder, 'new.json'), ['undefined-name inconclusive']);
  });
}

test('reduce leaves a finding that has been edited', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', `if (step === 'compile') fail('error: no')`));
  const reduce = () =>
    cobconform(folder, ['reduce', 'cases.yaml', '--case', 'greets', '--impl', 'fake.yaml', '--out', 'found']);
  await reduce();
  const [name] = readdirSync(join(folder, 'found'));
  const written = read(folder, `found/${name}`);
  const edited = written.replace('title: ', 'title: Bug 17, ');
  writeFiles(folder, { [`found/${name}`]: edited });
  t.regex((await reduce()).stdout, /yaml differs, and is left as it is/);
  t.deepEqual([read(folder, `found/${name}`), read(folder, `found/${name}.new`)], [edited, written]);
});

test('fuzz leaves a program that has been edited', async (t) => {
  const folder = workspace(t, { 'programs/reference-1-1.cob': 'mine' });
  await cobconform(folder, ['fuzz', '--impl', 'reference', '--count', '1', '--programs', 'programs']);
  t.is(read(folder, 'programs/reference-1-1.cob'), 'mine');
  t.regex(read(folder, 'programs/reference-1-1.cob.new'), /PROCEDURE DIVISION/);
});

test('--keep replaces what it left, but not once that has been edited', async (t) => {
  const folder = workspace(t, {
    suite: `CCVS85\n${member('COBOL,NC101A', program('NC101A', checking('', 'CARD = CARD')))}`,
  });
  const keep = () => cobconform(folder, ['test', '--ccvs', 'suite', '--keep', 'kept']);
  for (const round of [1, 2]) t.like(await keep(), { exitCode: 0 }, `round ${round}`);
  const source = 'kept/reference/NC101A/NC101A.cob';
  appendFileSync(join(folder, source), '      * mine\n');
  t.regex((await keep()).stderr, /NC101A.cob: is not as --keep left it/);
  t.regex(read(folder, source), /mine/);
});
