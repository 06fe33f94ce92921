import test from 'ava';
import { CONTENT, OPERATION } from '../../../reference-impl/runtime/undefined/causes.js';
import { folderWith } from '../../cases/testing.js';
import { run, test as runCases } from '../../index.js';
import { loadRegister } from '../../register/register.js';
import { cobconform } from '../../runner/testing.js';

const SOURCES = {
  'p.cob': `IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n01 N PIC 9.
PROCEDURE DIVISION.\nADD 1 TO N\nDISPLAY "DONE".\n`,
};
const REPORT = /^p\.cob:7:10: .*undefined behaviour: .* N .*\[B\.2 item 20, 13\.16\.61\.3 GR4\]$/;

for (const [options, exitCode, stdout, stderr] of [
  [[], 0, 'DONE', /^$/],
  [['--undefined', 'warn'], 0, 'DONE', REPORT],
  [['--undefined', 'stop'], 3, '', REPORT],
  [['--undefined', 'halt'], 2, '', /stop, warn, ignore/],
]) {
  test(`run ${options.join(' ')}`, async (t) => {
    const result = await cobconform(folderWith(t, SOURCES), ['run', ...options, 'p.cob']);
    t.like(result, { exitCode, stdout });
    t.regex(result.stderr, stderr);
  });
}

test('the register says of just the items that are reported that they are detected', (t) => {
  const causes = [...Object.values(CONTENT), ...Object.values(OPERATION)];
  const detected = [2002, 2014, 2023]
    .flatMap((edition) => [...loadRegister(undefined, edition).rules.values()])
    .filter(({ name, reason }) => name?.startsWith('undefined/') && reason.endsWith('detects it.'));
  const distinct = (names) => [...new Set(names)].sort();
  t.deepEqual(distinct(detected.map(({ name }) => name)), distinct(causes.flatMap(({ item }) => item ?? [])));
});

test("a report gives the item's number in the chosen edition", async (t) => {
  const { run: stopped } = await run(SOURCES, { undefined: 'stop', edition: 2014 });
  t.is(stopped.undefinedBehaviour.item, 19);
});

test('the library takes the same option', async (t) => {
  const stopped = await run(SOURCES, { undefined: 'stop' });
  t.like(stopped.run, { status: 3, undefinedBehaviour: { item: 20, rule: '13.16.61.3 GR4' } });
  await t.throwsAsync(run(SOURCES, { undefined: 'halt' }), { message: /stop, warn, ignore/ });
});

test('a case fails on undefined behaviour, unless it cites the rule and allows each result', async (t) => {
  const expectations = {
    output: ['13.16.61.3 GR4', '{ stdout: A }'],
    abnormal: ['13.16.61.3 GR4', '{ stdout: A, abnormal: true }'],
    uncited: ['14.8.2.3 GR1', '{ one-of: [A, B] }'],
    bounded: ['13.16.61.3 GR4', '{ one-of: [A, B] }'],
  };
  const cases = Object.entries(expectations).map(
    ([id, [rule, expect]]) =>
      `- { id: ${id}, title: T, rules: [${rule}], data: 01 N PIC 9., procedure: DISPLAY "A" ADD 1 TO N, expect: ${expect} }`,
  );
  const folder = folderWith(t, { 'cases.yaml': `cases:\n${cases.join('\n')}` });
  const { results } = await runCases({ paths: [folder], jobs: 1 });
  t.deepEqual(Object.fromEntries(results.map((result) => [result.case, result.verdict])), {
    output: 'fail',
    abnormal: 'fail',
    uncited: 'fail',
    bounded: 'pass',
  });
});
