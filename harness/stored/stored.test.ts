import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { folderWith } from '../cases/testing.js';
import { PACKAGE_ROOT } from '../package.js';
import { cobconform, gnucobolTest } from '../runner/testing.js';

/** A copy of what release 0.1.0 stored. */
function project(t) {
  const folder = folderWith(t, {});
  cpSync(join(PACKAGE_ROOT, 'harness', 'stored', 'version-1'), folder, { recursive: true });
  const text = (path) => readFileSync(join(folder, path), 'utf8');
  const json = (path) => JSON.parse(text(path));
  const command = (...args) => cobconform(folder, args);
  const judged = async (...args) => {
    const finished = await command(...args, '--results', 'new.json');
    t.true(finished.exitCode < 2, finished.stderr);
    const { results, implementations } = json('new.json');
    const byId = Object.fromEntries(results.map((result) => [result.case, result]));
    const verdicts = Object.fromEntries(results.map((result) => [result.case, result.verdict]));
    return { ...finished, byId, verdicts, implementations };
  };
  return { folder, text, json, command, judged };
}

function mentions(t, text, parts) {
  t.deepEqual(
    parts.filter((part) => !text.includes(part)),
    [],
    text,
  );
}

const ON_REFERENCE = {
  'own-rule': 'pass',
  'own-correction': 'pass',
  'bundled-correction': 'pass',
  'own-feature': 'pass',
  'bundled-feature': 'pass',
  'files-and-input': 'pass',
  'count-without-delimiter': 'pass',
  'undefined-name': 'pass',
  accepted: 'pass',
  flagged: 'pass',
  abnormal: 'pass',
  probe: 'observed',
};
const ON_GNUCOBOL = {
  ...ON_REFERENCE,
  'bundled-correction': 'fail',
  'count-without-delimiter': 'fail',
  'own-feature': 'unsupported',
};
const GRADE_OWN = ['grade', 'export-own', '--cases', 'cases', '--impl', 'profile.yaml'];

test('cases, their register and profiles have no problems', async (t) => {
  const { stdout, exitCode } = await project(t).command('lint', 'cases', 'profile.yaml', 'extending.yaml');
  t.regex(stdout, /No problems in 13 cases, 2 profiles/);
  t.is(exitCode, 0);
});

test('cases keep their verdicts, rules and reports', async (t) => {
  const { verdicts, byId } = await project(t).judged('test', 'cases');
  t.like(verdicts, ON_REFERENCE);
  t.false('only-1985' in verdicts);
  t.deepEqual(byId['own-rule'].rules, ['14.8.44.3 P7.b', '14.8.44.3 GR11.d']);
  t.deepEqual(byId['undefined-name'].rules, ['8.4.1 P1', '14.8.10.1 GF']);
  t.like(byId['own-correction'], { rules: ['14.8.10.3 GR18a'], defects: ['OUR-1'], reading: 'corrected' });
  t.is(byId.probe.actual.trim(), '-12');
});

test('cases keep their editions', async (t) => {
  const { verdicts } = await project(t).judged('test', 'cases', '--edition', '1985');
  t.like(verdicts, { 'bundled-feature': 'pass', 'only-1985': 'pass' });
});

test('cases keep their published readings, and a corrigendum its reports', async (t) => {
  const { judged } = project(t);
  const published = await judged('test', 'cases', '--corrections', 'none');
  t.like(published.byId['own-correction'], { verdict: 'fail', reading: 'corrected' });
  t.regex(published.byId['own-correction'].expected, /^A B/);
  t.false('bundled-correction' in published.verdicts);
  t.is((await judged('test', 'cases', '--corrections', 'ours1')).verdicts['own-correction'], 'pass');
});

for (const [id, parts] of Object.entries({
  '14.8.44.3 P7': [
    'only this register has',
    'Its first part.',
    'left open',
    'from the left',
    'our-receivers',
    'own-rule',
  ],
  '14.8.44.3 P8': ['no program can test', 'unobservable', 'Nothing depends on it.'],
  'OUR-1': ['ours/001', '2010-03-04', 'Paper 10-0001', 'No space parts them.', 'GR18a', '425', 'own-correction'],
  'OUR-2': ['Only its title was seen.', '14.8.44.3 GR11', '14.8.10'],
  'our-receivers': ['The draft gave no order.', 'item 2.3', '14.8.44.3 P7', '14.8.44.3 GR11', 'filled in turn'],
  ours1: ['Our own corrigendum', '2011', 'OUR-1', 'An invented corrigendum.'],
})) {
  test(`the register keeps all that it says of ${id}`, async (t) => {
    mentions(t, (await project(t).command('explain', id, '--cases', 'cases')).stdout, parts);
  });
}

test('a profile gives the same commands', async (t) => {
  const { command, json } = project(t);
  await command('export', 'cases', '--impl', 'profile.yaml', '--out', 'jobs');
  const { jobs } = json('jobs/manifest.json');
  for (const { folder, commands, environment } of json('export-own/manifest.json').jobs) {
    const job = jobs.find((each) => each.folder === folder);
    t.deepEqual(job.commands, commands);
    t.like(job.environment, { ...environment, OUR_HOME: job.environment.OUR_HOME ?? 'its folder' });
  }
});

gnucobolTest('profiles drive their compiler, and the baseline holds', async (t) => {
  const { judged } = project(t);
  const own = await judged('test', 'cases', '--impl', 'profile.yaml', '--baseline', 'baseline.yaml');
  t.like(own.verdicts, ON_GNUCOBOL);
  t.is(own.exitCode, 0, own.stdout);
  const extended = await judged('test', 'cases', '--impl', 'extending.yaml', '--case', 'own-rule');
  t.like(extended.implementations[0], { name: 'our-build', version: 'Our build 7' });
  t.is(extended.verdicts['own-rule'], 'pass');
});

test('an export is graded, and an update of the baseline keeps its words', async (t) => {
  const { judged, command, text } = project(t);
  const { verdicts, byId, implementations, stdout, exitCode } = await judged(
    ...GRADE_OWN,
    '--baseline',
    'baseline.yaml',
  );
  t.deepEqual(verdicts, ON_GNUCOBOL);
  t.is(byId['bundled-correction'].actual.trim(), 'NO OVERFLOW\nKEEP');
  t.like(implementations[0], { name: 'our-cobol', version: 'cobc (GnuCOBOL) 3.1.2.0' });
  t.regex(stdout, /2 known failures/);
  t.is(exitCode, 0);
  await command(...GRADE_OWN, '--baseline', 'baseline.yaml', '--update-baseline');
  mentions(t, text('baseline.yaml'), ['DR-42 is planned for release 5 # Our own words.', 'count-without-delimiter']);
});

const BUNDLED = {
  'aligned-needs-bits': 'inconclusive',
  'dr-45-no-constant-in-directive': 'pass',
  'dr-45-several-ranges': 'pass',
  'unstring-empty-sender-changes-nothing': 'pass',
  'unstring-empty-sender-takes-no-branch': 'fail',
};

test('an export of bundled cases is graded', async (t) => {
  t.deepEqual((await project(t).judged('grade', 'export-bundled')).verdicts, BUNDLED);
});

test('a case that has gone since the export is an error, and the others are graded', async (t) => {
  const { folder, json, judged } = project(t);
  const manifest = json('export-bundled/manifest.json');
  manifest.cases.push('since-dropped');
  writeFileSync(join(folder, 'export-bundled', 'manifest.json'), JSON.stringify(manifest));
  const { verdicts, byId } = await judged('grade', 'export-bundled');
  t.deepEqual(verdicts, { ...BUNDLED, 'since-dropped': 'error' });
  t.regex(byId['since-dropped'].reason, /0\.1\.0 exported it/);
});

test('results are reported in full', async (t) => {
  const { command, json } = project(t);
  const report = async (format, ...files) =>
    (await command('report', ...files.map((name) => `results/${name}.json`), '--format', format)).stdout;
  for (const files of [['cases'], ['shard-1', 'shard-2'], ['ccvs85']]) {
    const rows = (await report('csv', ...files)).split(/\r?\n/);
    for (const result of files.flatMap((name) => json(`results/${name}.json`).results)) {
      const row = rows.find((each) => each.startsWith(`${result.case},${result.implementation},`));
      mentions(t, row, [`,${result.verdict},`, result.title, result.reason ?? '', ...result.rules, ...result.defects]);
    }
  }
  mentions(t, await report('junit', 'cases'), ['NO OVERFLOW', 'cobc (GnuCOBOL) 3.1.2.0', '-std=cobol2002']);
  mentions(t, await report('junit', 'ccvs85'), ['reference.SQ', 'FAIL* THE-CHECK']);
  t.regex(await report('html', 'cases'), /^<!doctype html>/i);
});

test('results are compared with a new run', async (t) => {
  const { judged, command } = project(t);
  await judged('test', 'cases');
  const { changes } = JSON.parse(
    (await command('diff', 'results/shard-1.json', 'new.json', '--format', 'json')).stdout,
  );
  t.deepEqual(new Set(changes.map(({ kind }) => kind)), new Set(['new']));
  const added = changes.map((change) => change.case).filter((id) => id in ON_REFERENCE);
  t.is(added.length, 6);
});

test('an external repository gives its signatures', async (t) => {
  const { folder, command } = project(t);
  const check = (picture) => {
    writeFileSync(
      join(folder, 'caller.cob'),
      `PROGRAM-ID. CALLER.
ENVIRONMENT DIVISION. CONFIGURATION SECTION.
REPOSITORY. PROGRAM TAX FUNCTION TWICE INTERFACE PAYABLE.
DATA DIVISION. WORKING-STORAGE SECTION. 01 AMOUNT PIC ${picture}. 01 PAYEE OBJECT REFERENCE PAYABLE.
PROCEDURE DIVISION.
CALL TAX USING BY REFERENCE AMOUNT
DISPLAY TWICE (AMOUNT)
INVOKE PAYEE "PAY" USING BY REFERENCE AMOUNT.`,
    );
    return command('check', '--repository', 'repository', '--format', 'json', 'caller.cob');
  };
  const faultyLines = async (picture) => JSON.parse((await check(picture)).stdout).diagnostics.map(({ line }) => line);
  t.deepEqual(await faultyLines('9(5)'), []);
  t.deepEqual(await faultyLines('X(9)'), [6, 7, 8]);
});

const RECORDS = `fixed [ONE  ]
fixed [THREE]
binary AB 0010 -001
binary CD 0013 +120
variable [A]
variable [ABCDEFGHI]
relative 02 [DEUX ]
relative 40 [FORTY]
by account 10OSLO
by account 20OSLO
by account 30OSLO
by town 30OSLO
by town 20OSLO
by town 10OSLO
collated AC2
collated BA1
code-set CAB
UTF-8 Aé€
UTF-16 Aé€
UCS-4 Aé€
formatted -12 3.4 101 0.5
advancing [A    ]
advancing [B    ]
advancing [C    ]
advancing [D    ]
linage [A    ]
linage [B    ]
report [HEAD]
report [ 01]
report [ 02]
report [HEAD]
report [ 03]`;

test('data files of every format give their records', async (t) => {
  const { stdout, stderr } = await cobconform(join(project(t).folder, 'data'), ['run', '../programs/read.cob']);
  t.is(stderr, '');
  t.is(stdout, RECORDS);
});

test('data files are still written byte for byte', async (t) => {
  const { folder } = project(t);
  const contents = (name) =>
    readdirSync(join(folder, name)).map((file) => [file, readFileSync(join(folder, name, file))]);
  mkdirSync(join(folder, 'again'));
  await cobconform(join(folder, 'again'), ['run', '../programs/write.cob']);
  t.deepEqual(contents('again'), contents('data'));
});
