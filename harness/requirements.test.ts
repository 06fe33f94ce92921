import test from 'ava';
import { compile, CORRECTIONS, MemoryFileSystem, MemoryTerminal } from '../reference-impl/index.js';
import { systemClock } from '../reference-impl/host/clock.js';
import { loadSuite } from './cases/load.js';
import { programsOf } from './cases/program.js';
import { folderWith } from './cases/testing.js';

/** The items of B.3 that the reference flags in a program. */
function itemsIn({ sources, files }) {
  const host = {
    files: new MemoryFileSystem({ ...files, ...sources }),
    clock: systemClock,
    terminal: new MemoryTerminal(''),
  };
  const options = {
    form: 'fixed',
    edition: 2002,
    corrections: CORRECTIONS,
    libraryFolders: [],
    flags: ['processor-dependent'],
  };
  const { diagnostics } = compile(Object.keys(sources), host, options);
  return diagnostics.filter(({ flag }) => flag === 'processor-dependent').map(({ rule }) => rule);
}

/** B.3 R8: without the ordering, the syntax is still required, and so is the exception condition. */
const needsOrdering = ({ kind, outputs = [] }) =>
  kind === 'probe' || (kind === 'run' && !outputs.some((output) => output.includes('EC-ORDER-NOT-SUPPORTED')));

/** Each feature that a case or its twin uses and does not name. A compiler that rightly lacks it would be failed. */
function unnamedFeatures(paths) {
  const { cases, register } = loadSuite(paths);
  const features = [...register.features.values()];
  return cases.flatMap((testCase) => {
    const { id, expect, published, requires } = testCase;
    const expectations = [expect, published].filter((expectation) => typeof expectation === 'object');
    const programs = expectations
      .map((expectation) => programsOf(testCase, expectation))
      .flatMap(({ program, twin }) => (twin ? [program, twin] : [program]));
    const items = programs.flatMap(itemsIn).filter((item) => item !== 'B.3 R8' || needsOrdering(expect));
    if (expectations.some(({ abnormal }) => abnormal)) items.push('B.3 R31');
    return features
      .filter((feature) => feature.basis.some((item) => items.includes(item)) && !requires.includes(feature.id))
      .map((feature) => `${id}: ${feature.id}`);
  });
}

test('every bundled case requires the processor-dependent features that it uses', (t) => {
  t.deepEqual(unnamedFeatures([]), []);
});

test('a feature is found in a case and in its twin, unless it is named', (t) => {
  const violation = { text: 'PIC Q', repair: 'FLOAT-LONG' };
  const cases = Object.entries({
    plain: { data: '01 A PIC N.', procedure: 'DISPLAY A', expect: { accepted: true } },
    twin: { data: '01 A PIC Q.', expect: { violation } },
    named: { requires: ['float'], data: '01 A PIC Q.', expect: { violation } },
  }).map(([id, rest]) => ({ id, title: id, rules: ['B.1 R29'], ...rest }));
  const folder = folderWith(t, { 'cases.yaml': JSON.stringify({ cases }) });
  t.deepEqual(unnamedFeatures([folder]), ['plain: national-devices', 'twin: float']);
});

test('each bundled abnormal end has a twin of its own', (t) => {
  const abnormal = loadSuite().cases.filter(({ expect }) => expect.abnormal);
  t.true(abnormal.length > 0);
  t.deepEqual(
    abnormal.filter(({ expect }) => !expect.abnormal.twin).map(({ id }) => id),
    [],
  );
});
