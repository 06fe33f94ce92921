import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { messagesIn } from '../profiles/messages.js';
import { withImplementations } from '../runner/open.js';
import { select } from '../runner/selection.js';
import { cobconform, gnucobolTest, workspace } from '../runner/testing.js';
import { judge } from './judge.js';

const { cases, settings } = select({ clause: ['13.16.36', '13.16.42', '14.8.24', '7.1.2'] });
const violations = cases.filter(({ expect }) => expect.kind === 'violation');

const checksum = (text) => createHash('sha256').update(text).digest('hex');
const inLetters = (text) =>
  text.replace(/[\d-]/g, (digit) => 'ghijklmnopq'[parseInt(digit + 1) % 11] ?? '').slice(0, 12);
const onEachLine = (source, say) =>
  source
    .trimEnd()
    .split('\n')
    .map((line, index) => `testcase.cob:${index + 1}: warning: ${say(line)}`)
    .join('\n');
/** Comes out true about once in `odds` calls, in the same order each time. */
const chance = (odds, call) => parseInt(checksum(String(call)).slice(0, 6), 16) % odds === 0;

/** Each gives what the compiler prints besides its own messages, given the source and the number of the call. */
const NOISES = {
  'the working folder': () => `warning: /tmp/${inLetters(randomUUID())}/testcase.cob: no end marker`,
  'a temporary name': () => `testcase.cob:6: warning: cannot remove ${inLetters(randomUUID())}`,
  'a random word on each line': (source) => onEachLine(source, () => inLetters(randomUUID())),
  'each line echoed': (source) => onEachLine(source, (line) => `suspicious line: ${line}`),
  'each line echoed backwards': (source) => onEachLine(source, (line) => [...line].reverse().join('')),
  'a checksum of each line': (source) => onEachLine(source, (line) => inLetters(checksum(line))),
  'a checksum of the source': (source) => `warning: ${inLetters(checksum(source))}`,
  'a count of calls': (_source, call) => `warning: licence use ${call}`,
  'a failure now and then': (_source, call) => (chance(4, call) ? 'error: licence server not reachable' : ''),
  'a failure most of the time': (_source, call) => (chance(4, call) ? '' : 'warning: licence is about to expire'),
  'warnings on each line now and then': (source, call) => (chance(2, call) ? onEachLine(source, () => 'odd') : ''),
  'a refusal by checksum': (source) => (chance(3, source) ? 'error: table overflow' : ''),
  'a refusal of some words': (source) =>
    /REDEFINES|OCCURS/.test(source) ? 'testcase.cob:1: error: cannot do that' : '',
};

const SILENT = {
  info: { name: 'silent' },
  form: 'fixed',
  names: {},
  flags: [],
  perform: async () => [{ accepted: true, compilerOutput: '' }],
};

/** The implementation as a profile with the usual pattern sees it, with what it prints changed. */
function printing(implementation, change) {
  let calls = 0;
  const perform = async (job) => {
    const [seen] = await implementation.perform(job);
    const compilerOutput = change(seen.compilerOutput, String(job.files[job.programs[0].sources[0]]), calls++);
    const accepted = seen.accepted && !/error:/.test(compilerOutput);
    return [{ accepted, compilerOutput, commands: [], messages: messagesIn(compilerOutput, accepted, {}) }];
  };
  return { ...implementation, isReference: false, perform };
}

const withNoise = (implementation, noise) => printing(implementation, (own, ...rest) => `${own}${noise(...rest)}\n`);

async function passesOf(implementation, some = violations) {
  const passed = [];
  for (const each of some) if ((await judge(each, implementation, settings)).verdict === 'pass') passed.push(each.id);
  return passed;
}

for (const [name, noise] of Object.entries(NOISES)) {
  test(`noise earns no pass: ${name}`, async (t) => t.deepEqual(await passesOf(withNoise(SILENT, noise)), []));
}

test('an honest compiler passes however it gives its place, but not with the wrong place', async (t) => {
  await withImplementations(['reference'], { jobs: 1 }, async ([reference]) => {
    const all = violations.map(({ id }) => id);
    const passesIf = (change) => passesOf(printing(reference, change));
    t.deepEqual(await passesIf((own) => own), all);
    t.deepEqual(await passesIf((own) => own.replace(/^\S+ /gm, '')), all);
    t.deepEqual(await passesIf((own) => own.replace(/^(?=.)/gm, `/tmp/${randomUUID()}/`)), all);
    t.deepEqual(await passesIf((own) => own.replace(/(?<=.)$/gm, ` (in ${inLetters(randomUUID())})`)), all);
    t.deepEqual(await passesIf((own, source) => own + NOISES['each line echoed'](source)), all);
    const inMain = violations.filter(({ files }) => Object.keys(files).length === 0);
    t.deepEqual(
      await passesOf(
        printing(reference, (own) => own.replace(/:\d+:/g, ':1:')),
        inMain,
      ),
      [],
    );
  });
});

gnucobolTest('noise around a real compiler adds no pass', async (t) => {
  await withImplementations(['gnucobol'], {}, async ([gnucobol]) => {
    const plain = printing(gnucobol, (own) => own);
    const failed = [];
    for (const each of violations) if ((await judge(each, plain, settings)).verdict === 'fail') failed.push(each);
    t.true(failed.length > 10);
    for (const [name, noise] of Object.entries(NOISES))
      t.deepEqual(await passesOf(withNoise(gnucobol, noise), failed.slice(0, 12)), [], name);
  });
});

async function gnucobolVerdicts(t, ids, env = {}) {
  const folder = workspace(t);
  await cobconform(folder, ['test', '--impl', 'gnucobol', '--case', ids.join(), '--results', 'out.json'], { env });
  return JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8')).results.map(({ verdict }) => verdict);
}

gnucobolTest('GnuCOBOL passes no case on a message about something else', async (t) => {
  const directives = ['subject-on-its-line', 'object-on-its-line', 'other-on-one-line', 'end-on-a-new-line'];
  const ids = [
    ...['resume-in-a-global-declarative', 'group-usage-needs-a-group', 'flag-85-starts-off'],
    ...['conformance-too-many-arguments', ...directives.map((name) => `evaluate-directive-${name}`)],
  ];
  const verdicts = await gnucobolVerdicts(t, ids);
  t.is(verdicts.length, ids.length);
  t.false(verdicts.includes('pass'));
});

gnucobolTest('GnuCOBOL is asked for its warnings, and inherits no setting that changes a verdict', async (t) => {
  const ids = [
    'initialize-invalid-move',
    'linkage-item-outside-the-header',
    'directive-must-be-known',
    'write-order-of-records',
  ];
  const env = { COB_FILE_PATH: '/nowhere', DD_DATA: '/nowhere/data', DD_F: '/nowhere/f' };
  t.deepEqual(await gnucobolVerdicts(t, ids, env), ['pass', 'pass', 'pass', 'pass']);
});
