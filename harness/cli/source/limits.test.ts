import test from 'ava';
import { folderWith } from '../../cases/testing.js';
import { cobconform } from '../../runner/testing.js';

const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=768' }, timeout: 90_000 };

const lines = (count, line) =>
  Array.from({ length: count }, (_, index) => (typeof line === 'string' ? line : line(index))).join('\n');

const program = (data, procedure = 'CONTINUE') =>
  `PROGRAM-ID. P.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n01 A PIC 9(9) VALUE 1.\n${data}\nPROCEDURE DIVISION.\n${procedure}.\n`;

const copybooks = (count, text) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`B${index}.cpy`, index < count - 1 ? text(index + 1) : '']),
  );

const PAST_A_LIMIT = {
  'bytes in a file': [' '.repeat(2 ** 26 + 1)],
  'levels of nesting': [program('', `${lines(5000, 'IF A = 1')} CONTINUE`)],
  'levels of COPY': [program('COPY B0.'), copybooks(60, (next) => `COPY B${next}.`)],
  'directives and COPY statements': [program('COPY B0.'), copybooks(40, (next) => `COPY B${next}. COPY B${next}.`)],
  'text-words': [program('', `REPLACE ==Q== BY ==\n${lines(5000, 'A')}==.\nDISPLAY ${lines(5000, 'Q')}`)],
  'levels of groups': [program(`${lines(500, (n) => `01 T${n} SAME AS T${n + 1}.`)}\n01 T500 PIC X.`)],
  'items that come of TYPE': [
    program(`01 T0 TYPEDEF PIC X.\n${lines(60, (n) => `01 T${n + 1} TYPEDEF. 02 L TYPE T${n}. 02 R TYPE T${n}.`)}`),
  ],
  'bytes in a record': [program('01 T. 02 E OCCURS 99999. 03 F PIC X(99999).')],
  'bytes of data': [program(lines(100, (n) => `01 B${n} PIC X(200000000).`))],
  'chain of operators': [program('', `COMPUTE A = 1\n${lines(30_000, '+ A')}`)],
};

for (const [limit, [source, library]] of Object.entries(PAST_A_LIMIT)) {
  test.serial(`the limit on ${limit} gives one message and no verdict`, async (t) => {
    const folder = folderWith(t, { 'p.cob': source, ...library });
    const { exitCode, stdout, stderr } = await cobconform(folder, ['check', '--form', 'free', 'p.cob'], CAPPED);
    const messages = `${stdout}\n${stderr}`.match(/^\S+(: error|conform): .*/gm);
    t.is(exitCode, 2);
    t.is(messages.length, 1);
    t.regex(messages[0], new RegExp(limit));
  });
}

test.serial('a thousand operators, and nesting just within the limit, conform', async (t) => {
  const procedure = `COMPUTE A = 1\n${lines(1000, '+ A')}\n${lines(390, 'IF A > 1')}\nDISPLAY "DEEP"`;
  const folder = folderWith(t, { 'p.cob': program('', procedure) });
  t.like(await cobconform(folder, ['check', '--form', 'free', 'p.cob']), { exitCode: 0 });
  t.like(await cobconform(folder, ['run', '--form', 'free', 'p.cob']), { exitCode: 0, stdout: 'DEEP' });
});

test.serial('many statements on a large group fit in a small heap', async (t) => {
  const source = program(`01 G.\n${lines(10_000, (n) => `05 F${n} PIC X.`)}`, lines(1000, 'INITIALIZE G'));
  const options = { env: { NODE_OPTIONS: '--max-old-space-size=128' } };
  t.like(await cobconform(folderWith(t, { 'p.cob': source }), ['check', '--form', 'free', 'p.cob'], options), {
    exitCode: 0,
  });
});

test.serial('a picture of far too many digits meets no limit, and hides no other violation', async (t) => {
  const folder = folderWith(t, { 'p.cob': program('01 N PIC 9(300000000).', 'DISPLAY NOTHING') });
  const { exitCode, stdout } = await cobconform(folder, ['check', '--form', 'free', 'p.cob']);
  t.is(exitCode, 1);
  t.deepEqual(stdout.match(/(?<=\[).*(?=\]$)/gm), ['13.16.38.2 SR6', '8.4.1 P1']);
});

test.serial('many namesakes are told apart by their qualifiers', async (t) => {
  const data = lines(40, (n) => `01 G${n}. 02 H. 03 I PIC 99 VALUE ${n}.`);
  const folder = folderWith(t, {
    'p.cob': program(data, 'DISPLAY I OF G7 I OF H OF G31'),
    'q.cob': program(data, 'DISPLAY I OF H'),
  });
  t.like(await cobconform(folder, ['run', '--form', 'free', 'p.cob']), { exitCode: 0, stdout: '0731' });
  t.regex((await cobconform(folder, ['check', '--form', 'free', 'q.cob'])).stdout, /I OF H needs qualifying/);
});

test.serial('a value too large for a string ends the run abnormally', async (t) => {
  const folder = folderWith(t, { 'p.cob': program('01 B PIC X(200000000).', 'DISPLAY B B B') });
  const { exitCode, stderr } = await cobconform(folder, ['run', '--form', 'free', 'p.cob'], { stdout: 'ignore' });
  t.is(exitCode, 3);
  t.regex(stderr, /too large for the storage/);
});

test.serial('YAML aliases that multiply are refused', async (t) => {
  const bomb = `a0: &a0 [x, x]\n${lines(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}\ncases: [*a40]\n`;
  const { exitCode, stderr } = await cobconform(folderWith(t, { 'c.yaml': bomb }), ['test', 'c.yaml'], CAPPED);
  t.is(exitCode, 2);
  t.regex(stderr, /c\.yaml: not valid YAML: Excessive alias count/);
});
