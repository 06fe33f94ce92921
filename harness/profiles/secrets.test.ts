import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { checking, member, program } from '../ccvs/testing.js';
import { abridged } from '../grading/evidence.js';
import { readResults } from '../results/file.js';
import { reproductionOf } from '../results/reproduction.js';
import { cobconform, fakeCompiler, HONEST, workspace } from '../runner/testing.js';
import { Secrets } from './secrets.js';

const KEY = '27000@hush+$HOME "hush"';
const LICENSED = {
  version: [process.execPath, '-p', '"1.0 for " + process.argv[1]', '{env:LICENSE_KEY}'],
  environment: { KEY: '{env:LICENSE_KEY}', PATH: '/nowhere:{env:PATH}' },
};
const REFUSING = `if (step === 'compile') fail('testcase.cob:4: error: ' + process.env.KEY + ' is not on ' + process.env.PATH);`;
const BABBLING = `if (step === 'run') { fs.writeFileSync('print.lst', process.env.KEY); console.log(process.env.KEY); }`;
const HELLO =
  '       IDENTIFICATION DIVISION.\n       PROGRAM-ID. P.\n       PROCEDURE DIVISION.\n           DISPLAY "A".\n';

const withKey = (folder, command, key = KEY) => cobconform(folder, command.split(' '), { env: { LICENSE_KEY: key } });

for (const [title, body, commands] of [
  ['a compiler', REFUSING, ['reduce cases.yaml --case greets', 'fuzz --count 1', 'export cases.yaml --out jobs']],
  ['a program', BABBLING, ['compare hello.cob', 'test --ccvs suite --keep kept --results ccvs.json']],
]) {
  test(`a value that ${title} prints is neither shown nor stored`, async (t) => {
    const suite = `CCVS85\n${member('COBOL,NC101A', program('NC101A', checking('', 'CARD = CARD')))}`;
    const folder = workspace(t, fakeCompiler('fake', body, LICENSED), { 'hello.cob': HELLO, suite });
    const always = 'test cases.yaml --verbose --report out --cache cache --baseline known.yaml --update-baseline';
    const texts = {};
    for (const command of [always, ...commands]) {
      const { stdout, stderr } = await withKey(folder, `${command} --impl fake.yaml`);
      texts[command] = stdout + stderr;
      if (!command.startsWith('export')) t.regex(texts[command], /\{env:LICENSE_KEY\}/, command);
    }
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
      if (statSync(join(folder, name)).isFile()) texts[name] = readFileSync(join(folder, name), 'utf8');
    const leaks = Object.keys(texts).filter((name) =>
      ['hush', process.env.PATH].some((part) => texts[name].includes(part)),
    );
    t.deepEqual(leaks, []);
  });
}

test('a command that cannot be started is named by its placeholder', async (t) => {
  const failing = [process.execPath, '-e', 'console.log(process.argv[1]); process.exit(1)', '{env:LICENSE_KEY}'];
  for (const version of [failing, ['{env:LICENSE_KEY}']]) {
    const { stderr } = await withKey(
      workspace(t, fakeCompiler('fake', '', { version })),
      'test cases.yaml --impl fake.yaml',
    );
    t.regex(stderr, /\{env:LICENSE_KEY\}/);
    t.notRegex(stderr, /hush/);
  }
});

for (const key of ['L', 'HELLO', 'error', 'testcase.cob']) {
  test(`the value ${key} changes no verdict, with or without the cache`, async (t) => {
    const body = `if (step === 'run') fs.appendFileSync(home + '/runs', '.'); ${HONEST}`;
    const folder = workspace(t, fakeCompiler('fake', body, { environment: LICENSED.environment }));
    for (const round of ['fresh', 'cached'])
      t.regex(
        (await withKey(folder, 'test cases.yaml --impl fake.yaml --cache cache', key)).stdout,
        /2 cases, 2 pass/,
        round,
      );
    // The case and its two gates.
    t.is(readFileSync(join(folder, 'runs'), 'utf8'), '...');
  });
}

test('a shown command works in a shell', async (t) => {
  const script = 'console.log(JSON.stringify([process.argv.slice(2), process.env.LICENSE_KEY, process.env.KEY]))';
  const run = [process.execPath, '-e', script, '{sources}', '-k={env:LICENSE_KEY};', "$HOME's `id`", ''];
  const environment = { LICENSE_KEY: 'other', KEY: '{env:LICENSE_KEY}' };
  const folder = workspace(t, fakeCompiler('fake', '', { run, environment }));
  await withKey(folder, 'test --case gate-smallest-program --impl fake.yaml --results r.json');
  const { environment: exported = '', commands } = Object.fromEntries(
    reproductionOf(readResults(join(folder, 'r.json')).results[0]),
  );
  t.notRegex(exported + commands, /hush/);
  const { stdout } = await execa('sh', ['-c', `${exported}\n${commands.split('\n').at(-1)}`], {
    env: { LICENSE_KEY: KEY },
  });
  t.deepEqual(JSON.parse(stdout), [[`-k=${KEY};`, "$HOME's `id`", ''], 'other', KEY]);
});

test('a value is masked where it is cut short, split into lines or put in capitals', (t) => {
  process.env.SECRETS_TEST = 'first-hush-line\nsecond-hush-line\n';
  const secrets = new Secrets({ name: 'fake', file: '', compile: ['{env:SECRETS_TEST}'], run: [] });
  t.is(secrets.mask('(second-hush-line)'), '({env:SECRETS_TEST})');
  t.is(secrets.mask(process.env.SECRETS_TEST.toUpperCase()), '{env:SECRETS_TEST}\n');
  t.regex(secrets.mask(abridged('.'.repeat(19_988) + process.env.SECRETS_TEST)), /\.\{env:SECRETS_TEST\}\n\[/);
  t.regex(secrets.mask(`${'.'.repeat(990)}first-hush`), /\.\{env:SECRETS_TEST\}$/);
});
