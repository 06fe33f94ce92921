import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { bundledCasesWith } from '../cases/load.js';
import { loadRegister } from '../register/register.js';
import { writeFiles } from '../runner/folder.js';
import { CASES, cobconform, workspace } from '../runner/testing.js';

const OTHER = CASES.split('  - id: ')[2].replace('undefined-name', 'other').replace('"HERE"', '"THERE"');
const GATES = bundledCasesWith('gate', loadRegister());
const passing = ({ id, expect }) => [
  [`${id}/case/compile.status`, '0'],
  [`${id}/case/run.status`, '0'],
  [`${id}/case/run.out`, `${expect.outputs[0]}*END OF CASE*\n`],
];
const DIAGNOSED = {
  'undefined-name/case/compile.status': '1',
  'undefined-name/case/compile.out': 'error: NOWHERE is not defined',
  'undefined-name/twin/compile.status': '0',
  'undefined-name/twin/compile.out': '',
};

const graded = test.macro(async (t, changes, verdict) => {
  const folder = workspace(t, { 'cases.yaml': `${CASES}  - id: ${OTHER.replaceAll('NOWHERE', 'ABSENT')}` });
  await cobconform(folder, ['export', 'cases.yaml', '--out', 'jobs']);
  const record = Object.entries({ ...DIAGNOSED, ...changes }).filter(([, text]) => text !== undefined);
  const gates = GATES.filter(({ id }) => existsSync(join(folder, 'jobs', id))).flatMap(passing);
  writeFiles(join(folder, 'jobs'), Object.fromEntries([...gates, ...record]));
  await cobconform(folder, ['grade', 'jobs', '--results', 'out.json']);
  const { results } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
  t.is(results.find((result) => result.case === 'undefined-name').verdict, verdict);
});

test('a recorded diagnostic with no line passes', graded, {}, 'pass');
test(
  'a twin whose messages were not brought back is no silent twin',
  graded,
  { 'undefined-name/twin/compile.out': undefined },
  'error',
);
test(
  'a compiler that was not found has diagnosed nothing',
  graded,
  { 'undefined-name/case/compile.status': '127', 'undefined-name/case/compile.out': 'sh: 1: cobc: not found' },
  'error',
);
test(
  'what is also said of another legal twin is a passing fault',
  graded,
  {
    'undefined-name/case/compile.out': 'licence server not reachable',
    'other/twin/compile.status': '1',
    'other/twin/compile.out': 'licence server not reachable',
  },
  'inconclusive',
);
