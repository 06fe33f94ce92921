import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { folderWith } from '../cases/testing.js';
import { gradeCommunication } from '../ccvs/communication.js';
import { cobconform, fakeCompiler, HONEST } from '../runner/testing.js';
import { networkFiles, NETWORK_FILE, readNetwork } from './network-file.js';

const NETWORK = `
queues: ORDERS/EAST
terminals: { DESK: { file: desk.txt, width: 4 } }
messages: [{ from: DESK, to: ORDERS/EAST, text: [HEL, LO], after: 0.05 }]
`;

test('a network survives the file that a test is given', (t) => {
  const network = readNetwork('n.yaml', `${NETWORK}scheduled: false\nclock: 2001-02-03T04:05:06`);
  t.deepEqual(readNetwork(NETWORK_FILE, networkFiles(network)[NETWORK_FILE]), network);
});

for (const [text, message] of [
  ['queues: [orders]', /"queues" must be one to four names/],
  ['queues: [A, A/B]', /"queues" has A beside A\/B/],
  ['queues: A\nmessages:\n  - { to: B, text: X }', /:3: "to" names B, which is not listed under "queues"/],
  ['messages: [{ text: X }]', /must have "to", "from" or both/],
  ['disabled: { sources: DESK }', /"sources" names DESK/],
  ['terminals: { A: { file: f }, B: { file: f } }', /"B" has the file of another terminal/],
  ['clock: 2002-02-30T09:00:00', /"clock" must be a date and time/],
  ['scheduled: true', /"scheduled" needs a message/],
] as const) {
  test(`refused: ${text}`, (t) => void t.throws(() => readNetwork('n.yaml', text), { message }));
}

test('run --mcs waits for a message and writes the answer', async (t) => {
  const program = `PROGRAM-ID. ECHO.
DATA DIVISION. WORKING-STORAGE SECTION. 01 T PIC X(9).
COMMUNICATION SECTION.
CD I INPUT QUEUE Q SOURCE S TEXT LENGTH L. 01 PIC X(87) VALUE "ORDERS".
CD O OUTPUT DESTINATION COUNT C TEXT LENGTH M DESTINATION D.
PROCEDURE DIVISION.
RECEIVE I MESSAGE INTO T MOVE 1 TO C MOVE L TO M MOVE S TO D SEND O FROM T WITH EMI.`;
  const folder = folderWith(t, { 'echo.cob': program, 'n.yaml': NETWORK });
  t.is((await cobconform(folder, ['run', '--form', 'free', '--mcs', 'n.yaml', 'echo.cob'])).exitCode, 0);
  t.is(readFileSync(join(folder, 'desk.txt'), 'utf8'), 'HELL\nO\n');
});

test('only a profile with "mcs" is given a case that needs one', async (t) => {
  const cases = `cases:
  - id: queue
    title: The run is told of its queues
    rules: [A.2.5.3 GR1]
    procedure: CONTINUE
    mcs: { queues: ORDERS }
    expect: { stdout: ORDERS }`;
  const body = `if (step === 'run' && process.env.NET && !source.includes('RUNNING'))
    console.log(JSON.parse(fs.readFileSync(process.env.NET)).queues[0]); ${HONEST}`;
  const compilers = { ...fakeCompiler('able', body, { mcs: { NET: '{file}' } }), ...fakeCompiler('unable', body) };
  const folder = folderWith(t, { 'cases.yaml': cases, ...compilers });
  await cobconform(folder, [
    'test',
    'cases.yaml',
    '--impl',
    'able.yaml',
    '--impl',
    'unable.yaml',
    '--results',
    'r.json',
  ]);
  const { results } = JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8'));
  const verdicts = Object.fromEntries(results.map((result) => [result.implementation, result.verdict]));
  t.deepEqual(verdicts, { able: 'pass', unable: 'unsupported' });
});

for (const [title, printed, shown, verdict] of [
  ['an echo and passed checks', ' X PASS Y\nEND OF TEST', 'HELLO', 'observed'],
  ['a failed check', ' X FAIL* Y\nEND OF TEST', 'HELLO', 'fail'],
  ['no last banner', ' X PASS Y', 'HELLO', 'fail'],
  ['a lost message', 'END OF TEST', 'OTHER', 'fail'],
  ['forbidden text', 'END OF TEST', 'HELLO\nTHIS SHOULD NOT APPEAR', 'fail'],
]) {
  test(`a CM program with ${title}: ${verdict}`, (t) => {
    const script = { echoes: true, network: { messages: [{ text: ['HELLO'] }] } };
    const files = { 'print.lst': printed, 'terminal-1.lst': shown };
    t.is<string, string>(
      gradeCommunication(script, { ending: 'normal', status: 0, stdout: '', stderr: '', files }, true).verdict,
      verdict,
    );
  });
}
