import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { loadSuite } from '../cases/load.js';
import { select } from './selection.js';
import { cobconform, fakeCompiler, HONEST, workspace } from './testing.js';

test('cases are chosen and left out by id, clause, rule, feature and kind', (t) => {
  const suite = loadSuite([join(workspace(t), 'cases.yaml')]);
  const idsOf = (choice) =>
    select(choice, suite)
      .cases.map(({ id }) => id)
      .join();
  t.is(idsOf({ case: ['gr??ts'] }), 'greets');
  t.is(idsOf({ excludeCase: ['*-name'] }), 'greets');
  t.is(idsOf({ kind: ['violation'] }), 'undefined-name');
  t.is(idsOf({ excludeKind: ['violation'] }), 'greets');
  t.is(idsOf({ excludeClause: ['8'] }), 'greets');
  for (const rule of ['qualification', 'display/format', '14.8.10.1 GF'])
    t.is(idsOf({ rule: [rule] }), 'undefined-name');
  t.is(idsOf({ feature: ['display-statement'], excludeRule: ['display/format'] }), 'greets');
  t.throws(() => idsOf({ excludeFeature: ['display-*'] }), { message: /no case for the 2002 edition is selected/ });
  t.throws(() => idsOf({ feature: ['screns'] }), { message: /no feature "screns": the nearest is screens/ });
});

test("a rerun takes the verdicts that are named, and a failure shows its baseline's reason", async (t) => {
  const baseline =
    'failures: [{ case: undefined-name, implementation: fake, verdict: crash, reason: Planned for May }]';
  const folder = workspace(t, fakeCompiler('fake', HONEST.replace(/else if.*/, '')), { 'known.yaml': baseline });
  const run = (...words) => cobconform(folder, ['test', 'cases.yaml', '--impl', 'fake.yaml', ...words]);
  t.regex(
    (await run('--results', 'one.json', '--baseline', 'known.yaml')).stdout,
    /The baseline says: Planned for May/,
  );
  await run('--rerun', 'one.json', '--verdict', 'pass', '--results', 'two.json');
  t.deepEqual(
    JSON.parse(readFileSync(join(folder, 'two.json'), 'utf8')).results.map((result) => result.case),
    ['greets'],
  );
  t.regex((await run('--verdict', 'fail')).stderr, /add --rerun FILE/);
});
