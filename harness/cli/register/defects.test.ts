import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { FORMATS } from '../../../reports/formats.js';
import { merge } from '../../../reports/merge.js';
import { reportOf } from '../../../reports/report.js';
import { folderWith } from '../../cases/testing.js';
import { test as runCases } from '../../index.js';
import { loadRegister } from '../../register/register.js';
import { cobconform, fakeCompiler, HONEST } from '../../runner/testing.js';

const OWN = {
  'own/register/corrigenda.yaml': 'corrigenda: [{ id: cor2, title: Our Corrigendum 2, date: 2006, contents: known }]',
  'own/register/defects/dr-99.yaml': `{ id: DR-99, title: Our own report, status: published, corrigendum: cor2,
    problem: A., resolution: B., edits: [{ clause: 14.8.10.3, rule: 14.8.10.3 GR1, kind: normative, change: C. }] }`,
  'own/cases.yaml': `cases: [{ id: own-case, title: Own, rules: 14.8.10.3 GR1, defects: DR-99, procedure: DISPLAY "NEW",
    expect: { stdout: NEW }, published: { stdout: OLD } }]`,
  ...fakeCompiler(
    'old',
    `if (step === 'run' && source.includes('NEW')) console.log('OLD\\n*END OF CASE*'); else { ${HONEST} }`,
  ),
};

test("a user's own report has its standings in defects, and in every format of report", async (t) => {
  const folder = folderWith(t, OWN);
  const ran = await cobconform(folder, [
    'test',
    'own',
    '--impl',
    'old.yaml',
    '--corrections',
    'cor2',
    '--report',
    'out',
  ]);
  t.is(ran.exitCode, 1);
  const words = ['defects', 'dr-99', '--cases', 'own', '--results', 'out/results.json', '--impl', 'reference'];
  const shown = await cobconform(folder, [...words, '--jobs', '1']);
  t.is(shown.exitCode, 0);
  t.regex(shown.stdout, /^DR-99: Our own report[^]*Cases whose result it changes:\n {2}own-case/);
  t.regex(shown.stdout, /^old .*: follows the published text\n[^]*^reference .*: follows the correction\n/m);

  const results = JSON.parse(readFileSync(join(folder, 'out/results.json'), 'utf8'));
  const report = reportOf(merge([{ file: 'results.json', results }]), loadRegister([join(folder, 'own/register')]));
  for (const [name, format] of Object.entries(FORMATS))
    t.regex(format(report), /DR-99.*follows the published text/, name);
  t.regex(readFileSync(join(folder, 'out/index.html'), 'utf8'), /Our own report/);
});

test("a run of some of a report's cases does not show that the correction is followed", async (t) => {
  const paths = [join(import.meta.dirname, '../../../../cases/defects/dr-36-sort-giving.yaml')];
  const results = await runCases({ paths, jobs: 1 });
  t.like(results.results, [{ reading: 'corrected' }, { reading: 'corrected' }]);
  const { defects } = reportOf(merge([{ file: 'results.json', results }]), loadRegister());
  t.like(
    defects.find(({ id }) => id === 'DR-36'),
    { standings: ['unknown'] },
  );
});

test('check --flag corrections names the report in each format, and finds no fault', async (t) => {
  const source = 'PROGRAM-ID. P.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n01 N PIC 99, VALUE 1.\n';
  const folder = folderWith(t, { 'p.cob': source });
  const check = (format) =>
    cobconform(folder, ['check', '--form', 'free', '--flag', 'corrections', '--format', format, 'p.cob']);
  const [text, json, sarif] = await Promise.all(['text', 'json', 'sarif'].map(check));
  t.is(text.exitCode, 0);
  t.regex(text.stdout, /^p.cob:4:12: warning: under D-2.1, .* \[8.3.2 P1\]/);
  t.like(JSON.parse(json.stdout).diagnostics, [{ kind: 'flag', defect: 'D-2.1', line: 4, column: 12 }]);
  t.like(JSON.parse(sarif.stdout).runs[0].results, [{ ruleId: 'D-2.1', level: 'warning' }]);
});
