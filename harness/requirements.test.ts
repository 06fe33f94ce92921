import test from 'ava';
import { sideIn } from './cases/case.js';
import { appliesIn, requiredBy } from './cases/features.js';
import { loadSuite } from './cases/load.js';
import { folderWith } from './cases/testing.js';

function casesOf(t, entries, edition = undefined) {
  const cases = Object.entries(entries).map(([id, rest]) => ({ id, title: id, rules: ['move/format'], ...rest }));
  return loadSuite([folderWith(t, { 'cases.yaml': JSON.stringify({ cases }) })], edition).cases;
}

const required = (testCase) => requiredBy(testCase, sideIn(testCase, 2002));
const ACCEPTED = { procedure: 'CONTINUE', expect: { accepted: true } };

test('what a case requires is found in its program, its twin and its expectation', (t) => {
  const [plain, twin, abnormal, typed] = casesOf(t, {
    plain: { data: '01 A PIC N.', procedure: 'DISPLAY A', expect: { accepted: true } },
    twin: { data: '01 A PIC Q.', expect: { violation: { text: 'PIC Q', repair: 'FLOAT-LONG' } } },
    abnormal: { procedure: 'DISPLAY "A"', expect: { stdout: 'A', abnormal: true } },
    typed: { ...ACCEPTED, requires: ['eight-bit-characters'] },
  }).map(required);
  t.true(plain.includes('national-devices') && plain.includes('display-statement') && !plain.includes('float'));
  t.true(twin.includes('float'));
  t.true(abnormal.includes('abnormal-termination'));
  t.true(typed.includes('eight-bit-characters'));
});

test('each bundled case with a report requires the report writer, and none types what its source shows', (t) => {
  const { cases } = loadSuite();
  const reports = cases.filter(({ program }) => program.parts?.report);
  t.true(reports.length > 150);
  t.deepEqual(
    reports.filter((each) => !required(each).includes('report-writer')).map(({ id }) => id),
    [],
  );
  const repeats = (each) => each.requires.some((id) => required({ ...each, requires: [] }).includes(id));
  t.deepEqual(
    cases.filter(repeats).map(({ id }) => id),
    [],
  );
});

test('a case applies in the editions that have its rules and its features', (t) => {
  const cases = casesOf(t, {
    plain: ACCEPTED,
    older: { ...ACCEPTED, since: 1985, until: 2014 },
    exact: { ...ACCEPTED, edition: 2002 },
    'removed-rule': { ...ACCEPTED, rules: ['purge/format'] },
    'removed-feature': { ...ACCEPTED, procedure: 'ALTER A TO B.\nA. GO TO B.\nB. CONTINUE.', edition: 1985 },
    'changed-by-name': { ...ACCEPTED, rules: ['picture/maximum-length'] },
    'changed-by-number': { ...ACCEPTED, rules: ['13.16.38.2 SR4'] },
  });
  const editions = cases.map((each) =>
    [1985, 2002, 2014, 2023].filter((edition) => appliesIn(each, edition)).join(' '),
  );
  t.deepEqual(editions, ['2002 2014 2023', '1985 2002 2014', '2002', '2002', '1985', '2002 2014 2023', '2002']);
});

test("a case's rules have the numbers of the edition for which it is loaded", (t) => {
  const entries = {
    name: { ...ACCEPTED, rules: ['unstring/format'] },
    number: { ...ACCEPTED, rules: ['14.8.24.1 GF'] },
    later: { ...ACCEPTED, rules: ['14.9.48.2 GF'], edition: 2023 },
  };
  const [name, number, later] = casesOf(t, entries, 2023);
  t.like(name, { rules: ['14.9.48.2 GF'], ruleNames: ['unstring/format'] });
  t.like(number, { ruleNames: ['move/format'] });
  t.like(later, { rules: ['14.9.48.2 GF'], ruleNames: ['unstring/format'] });
});

test('each bundled abnormal end has a twin of its own', (t) => {
  const abnormal = loadSuite().cases.filter(({ expect }) => expect.abnormal);
  t.true(abnormal.length > 0);
  t.deepEqual(
    abnormal.filter(({ expect }) => !expect.abnormal.twin).map(({ id }) => id),
    [],
  );
});

test('a run requires the detection of the conditions that it turns on and names', (t) => {
  const turning = (name, stdout) => ({
    directives: `>>TURN ${name} CHECKING ON`,
    procedure: 'DISPLAY FUNCTION EXCEPTION-STATUS',
    expect: { stdout },
  });
  const cases = casesOf(t, {
    single: turning('EC-BOUND-ODO', 'A'),
    named: turning('EC-ALL', 'EC-SIZE-OVERFLOW'),
    family: turning('EC-OVERFLOW', 'A'),
    compiled: { ...turning('EC-BOUND-ODO'), ...ACCEPTED },
    raised: { ...turning('EC-BOUND-ODO', 'A'), procedure: 'RAISE EXCEPTION EC-BOUND-ODO' },
  });
  const detections = (ids) => ids.filter((id) => id.startsWith('detecting-'));
  const [single, named, family, compiled, raised] = cases.map((each) => detections(required(each)));
  t.deepEqual(raised, []);
  t.deepEqual(detections(requiredBy(cases[2], sideIn(cases[2], 2002), 2002, true)), []);
  t.deepEqual(single, ['detecting-ec-bound-odo']);
  t.deepEqual(named, ['detecting-ec-size-overflow']);
  t.deepEqual(family, ['detecting-ec-overflow-string', 'detecting-ec-overflow-unstring']);
  t.deepEqual(compiled, []);
});

test('an exception-name goes with its facility only where that is an optional element', (t) => {
  const [named] = casesOf(t, { named: { ...ACCEPTED, directives: '>>TURN EC-SCREEN CHECKING ON' } });
  const needsScreens = (edition) => requiredBy(named, sideIn(named, edition), edition).includes('screens');
  t.deepEqual([2002, 2014, 2023].map(needsScreens), [false, true, true]);
});
