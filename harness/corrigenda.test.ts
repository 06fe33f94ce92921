import test from 'ava';
import { compile, CORRECTIONS, MemoryHost, SWITCHABLE } from '../reference-impl/index.js';
import { bundledCasesWith } from './cases/load.js';
import { programsOf } from './cases/program.js';
import { summarizeDefect } from './register/defects.js';
import { loadRegister } from './register/register.js';
import { standingOn } from './results/standing.js';
import { withImplementations } from './runner/open.js';
import { runPlan } from './runner/plan.js';
import { planOf, select } from './runner/selection.js';

const register = loadRegister();
const cases = bundledCasesWith('defects', register);
const reports = [...register.defects.values()].map((defect) => summarizeDefect(defect, cases));
const changing = reports.filter(({ readings }) => readings.changed.length > 0);

test('each normative edit has a case, and its rule is in the ledger', (t) => {
  const edits = reports.flatMap(({ id, edits }) => edits.map((edit) => ({ id, ...edit })));
  const normative = edits.filter(({ kind }) => kind === 'normative');
  t.true(normative.length > 0);
  const named = (some) => some.map(({ id, clause, rule = clause }) => `${id}: ${rule}`);
  t.deepEqual(named(normative.filter(({ cases }) => cases.length === 0)), []);
  t.deepEqual(named(normative.filter(({ rule }) => rule && !register.rules.has(rule.replace(/\.[a-z].*/, '')))), []);
});

/** The reference's results under each set of corrections, judged by the text with `expected` or else with that set. */
function runUnder(sets, expected) {
  return withImplementations(['reference'], { jobs: 1 }, async ([reference]) => {
    const runs = [];
    for (const corrections of sets) {
      const selection = select({ corrections: expected ?? corrections }, { register, cases });
      const perform = (job, signal) => reference.perform({ ...job, corrections }, signal);
      runs.push((await runPlan(planOf(selection), [{ ...reference, perform }], { jobs: 1 })).results);
    }
    return runs;
  });
}

const failing = (results) => results.filter(({ verdict }) => verdict !== 'pass').map((result) => result.case);
const without = (...ids) => SWITCHABLE.filter((id) => !ids.includes(id));

test("turning one correction off changes just that report's cases, to the published reading", async (t) => {
  const runs = await runUnder(
    changing.map(({ id }) => without(id)),
    SWITCHABLE,
  );
  t.true(changing.length > 0);
  changing.forEach(({ id, readings }, index) => {
    const changed = failing(runs[index]);
    t.true(
      changed.some((each) => readings.changed.includes(each)),
      id,
    );
    t.deepEqual(
      changed.filter((each) => ![...readings.changed, ...readings.unclear].includes(each)),
      [],
      id,
    );
    for (const defect of changing) {
      const own = runs[index].filter(({ defects }) => defects.includes(defect.id));
      t.is(standingOn(defect, own), defect.id === id ? 'published' : 'corrected', `${defect.id} without ${id}`);
    }
  });
});

test('the other corrections change nothing', async (t) => {
  const [results] = await runUnder([changing.map(({ id }) => id)], SWITCHABLE);
  t.deepEqual(failing(results), []);
});

test('the reference meets the published reading of each case', async (t) => {
  const [results] = await runUnder([[]]);
  t.deepEqual(failing(results), []);
  t.is(results.length, cases.filter(({ published }) => published !== 'unclear').length);
});

test('a correction that was only proposed is not among all, for the harness or for the reference', (t) => {
  const { corrections } = select({}, { register, cases }).settings;
  t.deepEqual(corrections, CORRECTIONS);
  t.deepEqual(without(...corrections), ['D-13']);
});

function flagged(testCase, corrections = SWITCHABLE, flags = ['corrections']) {
  const { sources, files } = programsOf(testCase, testCase.expect).program;
  const options = { edition: 2002, corrections, form: 'auto', libraryFolders: ['.'], flags };
  const { diagnostics } = compile(Object.keys(sources), new MemoryHost({ files: { ...sources, ...files } }), options);
  return diagnostics.filter(({ defect }) => defect).map(({ defect, sourceLine }) => `${defect} ${sourceLine.trim()}`);
}

test('check points out each construct whose result a correction changes, whether that is on or off', (t) => {
  for (const testCase of cases.filter(({ published }) => typeof published === 'object')) {
    const found = flagged(testCase);
    t.true(
      found.some((each) => each.startsWith(`${testCase.defects[0]} `)),
      testCase.id,
    );
    t.deepEqual(flagged(testCase, []), found, testCase.id);
    t.deepEqual(flagged(testCase, SWITCHABLE, []), [], testCase.id);
  }
});

const PLACES = {
  'picture-comma-before-a-clause-is-a-separator': ['D-2.1 05 ITEM PIC 99, VALUE 12.'],
  'picture-comma-touching-the-separator-period': [],
  'picture-period-touching-the-separator-period': [],
  'd-13-only-takes-its-own-class-name': [],
  'dr-14-write-file': [],
  'dr-36-type-is-no-record-of-its-file': ['DR-36 01 T TYPEDEF PIC X(9).'],
  'unstring-empty-sender-takes-no-branch': ['DR-42 UNSTRING SENDER INTO RECEIVER'],
  'dr-45-no-constant-in-directive': ['DR-45 >>DEFINE V AS K'],
  'dr-45-several-ranges': [],
  'report-sum-rounded-rounds-the-sum': ['DR-47 02 COLUMN 1 PIC 9 SUM Q ROUNDED.'],
};

test('check points out what a correction settles, and not what it leaves alone', (t) => {
  for (const [id, places] of Object.entries(PLACES))
    t.deepEqual(flagged(cases.find((each) => each.id === id)), places, id);
});

test('check leaves alone a construct that only looks like a corrected one', (t) => {
  const altered = (id, part, text, repair) => {
    const testCase = cases.find((each) => each.id === id);
    const { parts } = testCase.program;
    t.true(parts[part].includes(text), id);
    return flagged({ ...testCase, program: { parts: { ...parts, [part]: parts[part].replace(text, repair) } } });
  };
  t.deepEqual(altered('unstring-empty-sender-takes-no-branch', 'data', 'OCCURS 0', 'OCCURS 1'), []);
  t.deepEqual(altered('dr-36-giving-record-decides-filling', 'file-section', 'PIC NN', 'PIC N'), []);
  t.deepEqual(
    altered('report-sum-a-size-error-is-raised-by-the-addition', 'directives', 'CHECKING ON', 'CHECKING OFF'),
    [],
  );
  t.deepEqual(altered('release-from-own-area', 'procedure', 'FROM W-WHOLE', 'FROM APART'), []);
});
