import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import { folderWith } from '../cases/testing.js';
import { cobconform, fakeCompiler, gnucobolTest } from '../runner/testing.js';
import { gradeExecution } from './execution.js';
import { expectedFlags, gradeFlagging } from './flagging.js';
import { debugSettings, loadChains } from './suite.js';
import { REFERENCE_SLOTS } from './slots.js';
import { tailor } from './tailor.js';
import { checking, member, program, totals } from './testing.js';
import { uncompress } from './uncompress.js';

const WRITE_STORE = '     OPEN OUTPUT STORE MOVE "KEPT" TO STORED WRITE STORED\n     CLOSE STORE.';
const READ_STORE = '     OPEN INPUT STORE READ STORE INTO CARD END-READ CLOSE STORE.';
const SUITE = [
  'CCVS85 VERSION 0.0\n',
  member('COBOL,EXEC85', ' NOT A TEST'),
  member('COBOL,SQ101A,SUBPRG,SQ102A', program('SQ102A', checking(READ_STORE, 'CARD = "KEPT"'))),
  member('COBOL,SQ101A', program('SQ101A', WRITE_STORE)),
  member('COBOL,NC101A', program('NC101A', checking('A    ACCEPT CARD.\nB    MOVE "OFF" TO CARD.', 'CARD = "DECK"'))),
  '*HEADER,DATA*,NC101A\nDECK\n*END-OF,NC101A\n',
  member('COBOL,NC102A', program('NC102A', checking('', 'CARD = "NONE"'))),
  member('COBOL,SM101A', program('SM101A', checking('     COPY ALTLB OF\n     XXXXX048.', 'CARD = "TWO"'))),
  member('CLBRY,ALTLB', '     MOVE "ONE" TO CARD.'),
  member('CLBRY,ALTL1', '     MOVE "TWO" TO CARD.'),
].join('');

async function verdictsOn(t, implementation, files = {}) {
  const folder = folderWith(t, { 'suite.gz': gzipSync(SUITE), ...files });
  const args = ['test', '--ccvs', 'suite.gz', '--impl', implementation, '--report', 'out', '--keep', 'kept'];
  const finished = await cobconform(folder, args);
  const { results } = JSON.parse(readFileSync(join(folder, 'out', 'results.json'), 'utf8'));
  return { ...finished, folder, verdicts: Object.fromEntries(results.map((result) => [result.case, result.verdict])) };
}

async function runsTheSuite(t, implementation) {
  const { verdicts, stdout, exitCode, folder } = await verdictsOn(t, implementation);
  const passes = { NC101A: 'pass', SM101A: 'pass', SQ101A: 'pass', SQ102A: 'pass' };
  t.deepEqual(verdicts, { ...passes, NC102A: 'fail' });
  t.is(exitCode, 1);
  t.regex(stdout, /FAIL\* THE-CHECK/);
  t.regex(stdout, /^All +4 +1 +0 +0 +3 +1 +0 +0$/m);
  const kept = join(folder, 'kept', implementation, 'NC102A');
  t.regex(readFileSync(join(kept, 'NC102A.cob'), 'utf8'), /"print\.lst"\./);
  t.regex(readFileSync(join(kept, 'NC102A.out', 'print.lst'), 'utf8'), /1 TEST\(S\) FAILED/);
  t.true(existsSync(join(folder, 'out', 'index.html')));
}

test('the reference runs chains, cards, optional lines and libraries', (t) => runsTheSuite(t, 'reference'));
gnucobolTest('GnuCOBOL runs the same suite to the same verdicts', (t) => runsTheSuite(t, 'gnucobol'));

test('a compiler that accepts everything and does nothing passes no program', async (t) => {
  const { verdicts } = await verdictsOn(t, 'idle.yaml', fakeCompiler('idle', ''));
  t.deepEqual(new Set(Object.values(verdicts)), new Set(['fail']));
});

test('programs are chosen by module or by name, with their chains', (t) => {
  const file = join(folderWith(t, { suite: SUITE.replaceAll('\n', '\r\n') }), 'suite');
  const names = (selection) => loadChains(file, selection).map(({ programs }) => programs.map(({ name }) => name));
  t.deepEqual(names({ modules: ['nc'] }), [['NC101A'], ['NC102A']]);
  t.deepEqual(names({ programs: ['SQ102A'] }), [['SQ101A', 'SQ102A']]);
  t.throws(() => names({ modules: ['EX'] }), { message: /no module "EX"; its modules are NC, SM, SQ$/ });
  t.throws(() => names({ programs: ['NC999A'] }), { message: /no main program "NC999A"/ });
});

test('a file that is not the suite, or is damaged, is refused with the cause', (t) => {
  const faults = [
    ['hello\n', /is not CCVS85/],
    ['\n*HEADER,COBOL,NC101A\n', /:2: NC101A has no \*END-OF/],
    ['*HEADER,COBOL,../P\n*END-OF\n', /:1: this is not a header/],
    [gzipSync(SUITE).subarray(0, 99), /cannot be unpacked/],
    [Buffer.from('1f9d90ffffff', 'hex'), /cannot be unpacked: invalid code/],
  ];
  for (const [suite, message] of faults)
    t.throws(() => loadChains(join(folderWith(t, { suite }), 'suite')), { message });
});

test('the output of compress is unpacked, across a change of code width', (t) => {
  const text = `${'A'.repeat(9)}${Array.from({ length: 250 }, (_, number) => number).join('')}`;
  const packed = [
    'H52QQQIKFAgjhowZNGrYuIEjR4yCMQzGmBGDRowaMWzEuBEDR4wcMmDIMCjjoAwaMmrIsCHjhgwcMnLMgEFxxsEZCGfUmGFjxo0ZOGbkoAHD',
    'IkoaCGkkpGGDxg0aOGjkqAEDo8qdNRLWUFjjRg0cNXLYgKGRZc+mNhTaWGgDh40cN2BwdPnzqdcbC28wvJEDBwyPMINGBesWB0McDXPAcAhS',
    '5tCpYuH2zeEQRkGIIh9SLPoQI9mHHP8+dPgwoumREyNavBhR48aIHj8aLIi6pEGKJw1iXGmQ40uDDmemnjgS50SLOidq9DnRo9CKBVejrEhR',
    'aUWMTCtyhFrRIVXWF0fuvGhx60WNXS96DJuxoGuWGSk2zYhxbUaObTM6jPt648ifG1nk1UYa6bWRR3x1VFBsMHVEUVQdYeRWRxwh1hFjBZEG',
    '0kcUDfURRmJ9xFFfH4FkWUizlURTSChVFRJLcoUE02IjZSaRbTZVJN5I8LnU0UgghWRbSUTadFJJKq1UkksvlQTSTAfdVhJOB6Gk00Es+XQQ',
    'TEKdJJJFR55kk1InqcTUSS5BdVIO',
  ];
  t.is(Buffer.from(uncompress(Buffer.from(packed.join(''), 'base64'))).toString(), text);
});

test('a CM program is not run for a profile that cannot set up a message control system', async (t) => {
  const files = { ...fakeCompiler('idle', ''), 'suite.gz': gzipSync(member('COBOL,CM101M', ' NEVER COMPILED')) };
  t.deepEqual((await verdictsOn(t, 'idle.yaml', files)).verdicts, { CM101M: 'unsupported' });
});

test('tailoring touches only slots and optional lines', (t) => {
  const tailored = (line, slots = REFERENCE_SLOTS) => tailor({ name: 'P', lines: [line] }, slots).trimEnd();
  t.is(tailored('000100Y    EXIT.'), '000100     EXIT.');
  t.is(tailored('000100C    XXXXX074'), '000100*    XXXXX074');
  t.is(tailored('000100D    EXIT.'), '000100D    EXIT.');
  t.is(tailored('000100     "XXXXX060"'), '000100     "XXXXX060"');
  t.is(tailored(`${'000100A    XXXXD051.'.padEnd(72)}NAME`), `${'000100     SWITCH-1.'.padEnd(72)}NAME`);
  t.throws(() => tailored('000100     XXXXX099'), { message: /P uses slot 099/ });
  t.throws(() => tailored('000100     XXXXX001', { '001': 'X'.repeat(62) }), { message: /does not fit/ });
});

test('the debug switch is on for the debug module, but for the programs that ask otherwise', (t) => {
  const settings = (name) => debugSettings({ name, module: name.slice(0, 2) });
  t.deepEqual(['NC101A', 'DB101A', 'DB102A', 'DB103M'].map(settings), [[false], [true], [false], [true, false]]);
});

function graded({ name = 'NC101A', printed, successor, files, ...run }) {
  const written = { ...files, ...(printed && { 'print.lst': printed.join('\n') }) };
  const observation = {
    accepted: true,
    messages: [],
    run: { ending: 'normal', stdout: '', stderr: '', files: written, ...run },
  };
  return gradeExecution({ name, lines: [] }, observation, successor);
}

const MADE = { 'file001.dat': 'DATA' };
for (const [title, seen, verdict] of [
  ['clean totals', { printed: totals(3) }, 'pass'],
  ['a failed check that the totals miss', { printed: ['FAIL* ONE', ...totals(3)] }, 'fail'],
  ['totals that are cut short', { printed: totals(3).slice(0, 2) }, 'fail'],
  ['totals, then an abnormal end', { printed: totals(3), ending: 'abnormal' }, 'fail'],
  [
    'an abnormal end that is allowed',
    { printed: ['ABNORMAL TERMINATION AT THIS POINT IS ACCEPTABLE'], ending: 'abnormal' },
    'observed',
  ],
  [
    'one that is allowed in other words',
    { printed: ['ABNORMAL TERMINATION OF PROGRAM HERE IS ACCEPTABLE'], ending: 'abnormal' },
    'observed',
  ],
  [
    'one after the USE procedure of SQ129A',
    { printed: [' OPEN ABSENT FILE INPUT   PASS  DECL-OPEN-TEST.01'], ending: 'abnormal' },
    'observed',
  ],
  ['totals of no checks', { printed: totals(0) }, 'inconclusive'],
  ['a check to inspect', { printed: totals(3, 0, 1) }, 'observed'],
  ['displayed text', { printed: totals(3), stdout: 'LOOK' }, 'observed'],
  ['silence', {}, 'fail'],
  ['silence before a program that passes', { successor: { verdict: 'pass' } }, 'fail'],
  ['a file that the next program finds right', { files: MADE, successor: { verdict: 'pass' } }, 'pass'],
  ['a file before a program that fails', { files: MADE, successor: { verdict: 'fail' } }, 'inconclusive'],
  ['a displayed PASS', { stdout: ' PASS\nEND OF TEST\n' }, 'pass'],
  ['a displayed FAIL', { stdout: ' FAIL\n PASS\nEND OF TEST\n' }, 'fail'],
  ["the operator's check", { name: 'OBNC1M', printed: ['FAIL* STOP-GF-9-TEST', ...totals(6, 1)] }, 'observed'],
  ["the operator's check and another", { name: 'OBNC1M', printed: ['FAIL* STOP-GF-9-TEST', ...totals(5, 2)] }, 'fail'],
]) {
  test(`${title}: ${verdict}`, (t) => t.is(graded(seen).verdict, verdict));
}

test('each flag must be on the statement that its comment names', (t) => {
  const lines = [
    ' FIRST.',
    '     ALTER ONE',
    '         TO TWO.',
    '*Message expected for above statement: OBSOLETE',
    '*Message expected for following statement: NON-CONFORMING STANDARD',
    '     COPY TEXT.',
    '     STOP RUN.',
  ].map((line) => `000100${line}`);
  const flagging = { name: 'NC301M', lines };
  const [obsolete, subset] = [
    { flag: 'obsolete', line: 3 },
    { flag: 'subset', line: 6 },
  ];
  const grade = (...messages) => gradeFlagging(flagging, { accepted: true, messages });
  t.deepEqual(expectedFlags(flagging), [
    { flag: 'obsolete', lines: [2, 3] },
    { flag: 'subset', lines: [6] },
  ]);
  t.like(grade(obsolete, subset), { verdict: 'pass', checks: { passed: 2 } });
  t.like(grade(obsolete, { ...subset, line: 7 }), {
    verdict: 'fail',
    actual: 'no subset flag on line 6: COPY TEXT.\n',
  });
  t.is(grade({ ...obsolete, flag: 'subset' }, subset).verdict, 'fail');
  t.is(grade({ ...obsolete, file: 'lib/TEXT' }, subset).verdict, 'fail');
  t.is(gradeFlagging(flagging, { accepted: false, messages: [obsolete, subset] }).verdict, 'fail');
});
