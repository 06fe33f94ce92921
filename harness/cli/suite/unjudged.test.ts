import test from 'ava';
import { CASES, cobconform, fakeCompiler, HONEST, workspace } from '../../runner/testing.js';

const NEEDY = CASES.replaceAll('    rules:', '    requires: [communication]\n    rules:');
const ON_FAKE = ['test', 'cases.yaml', '--impl', 'fake.yaml'];

test('no command succeeds when every case is unsupported', async (t) => {
  const folder = workspace(t, fakeCompiler('fake', HONEST, { unclaimed: ['communication'] }), { 'cases.yaml': NEEDY });
  for (const [command, exitCode] of [
    ['test cases.yaml --impl fake.yaml --results r.json', 2],
    ['test cases.yaml --impl fake.yaml --impl reference', 2],
    ['test cases.yaml --impl fake.yaml --rerun r.json', 2],
    ['export cases.yaml --impl fake.yaml --out jobs', 2],
    ['reduce cases.yaml --impl fake.yaml', 2],
    ['diff r.json r.json', 2],
    ['report r.json --format junit', 1],
  ]) {
    const finished = await cobconform(folder, command.split(' '));
    t.like(finished, { exitCode }, command);
    t.regex(finished.stderr, /judged .*on fake|can be put to fake/, command);
  }
});

test('an empty shard does not succeed', async (t) => {
  t.like(await cobconform(workspace(t, fakeCompiler('fake', HONEST)), [...ON_FAKE, '--shard', '3/3']), { exitCode: 2 });
});

test('no baseline excuses an export for which nothing was recorded', async (t) => {
  const entry = (id) => ({ case: id, implementation: 'recorded', verdict: 'error', reason: 'no outcome to grade' });
  const folder = workspace(t, { 'old.yaml': JSON.stringify({ failures: ['greets', 'undefined-name'].map(entry) }) });
  await cobconform(folder, ['export', 'cases.yaml', '--out', 'jobs']);
  t.like(await cobconform(folder, ['grade', 'jobs', '--baseline', 'old.yaml']), { exitCode: 1 });
  t.like(await cobconform(folder, ['grade', 'jobs', '--baseline', 'new.yaml', '--update-baseline']), { exitCode: 2 });
});
