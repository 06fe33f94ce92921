import test from 'ava';
import { folderWith } from '../cases/testing.js';
import { explanationText } from '../cli/register/register-text.js';
import { explain } from '../explanation.js';
import { loadRegister } from './register.js';

const suite = { register: loadRegister(), cases: [] };
const explained = (id) => explanationText(explain(suite, id)).join('\n');

test('a rule shows the items that led to it, and no others', (t) => {
  t.deepEqual(
    explain(suite, '13.16.5.3 GR3').history.map(({ proposal, item }) => [proposal, item]),
    [['based-clause', '2.3']],
  );
  t.regex(
    explained('13.14.2 SR22'),
    /History:\n {2}13.14.2 SR22.c, 13.14.2 SR22.d: .*bit-and-national-groups, item 14/,
  );
  t.notRegex(explained('13.16.5.2 SR1'), /History/);
});

test('a clause shows the history of its rules, and a proposal all its items', (t) => {
  t.regex(explained('13.16.27'), /13.16.27.3 GR3: from the proposal bit-and-national-groups, item 20/);
  t.regex(explained('based-clause'), /item 2.4: 13.16.5.3 GR4/);
});

test('a proposal cannot lead to a rule that does not exist', (t) => {
  const own = `{ id: own, title: T, problem: P, outcome: O, changes: [{ item: '1', became: [13.16.5.3 GR9], change: C }] }`;
  const folder = folderWith(t, { 'proposals/own.yaml': own });
  t.throws(() => loadRegister([folder]), { message: /13.16.5.3 GR9 does not resolve/ });
});
