import { join } from 'node:path';
import test from 'ava';
import { loadSuite } from '../../cases/load.js';
import { explain } from '../../explanation.js';
import { test as runCases } from '../../index.js';
import { choicesOf } from '../../register/choices.js';
import { BUNDLED_CASES } from '../../register/register.js';
import { cobconform } from '../../runner/testing.js';
import { explanationText } from './register-text.js';

const suite = loadSuite([BUNDLED_CASES]);
const listed = choicesOf(suite.register, suite.cases);
const numbered = (clause, count) => Array.from({ length: count }, (_, index) => `${clause} R${index + 1}`);

test('every item of B.1 and B.3 has an answer, in order', (t) => {
  t.deepEqual(
    listed.map(({ id }) => id),
    [...numbered('B.1', 184), ...numbered('B.3', 31)],
  );
});

test('every item of B.1 has a probe or a reason for having none, and not both', (t) => {
  const items = listed.filter(({ id }) => id.startsWith('B.1'));
  t.deepEqual(
    items.filter(({ probes, reason }) => probes.length > 0 === Boolean(reason)),
    [],
  );
});

test('every probe answers, and some probe shows each contrary answer that the register states', async (t) => {
  const { results } = await runCases({
    paths: [join(BUNDLED_CASES, 'probes')],
    impl: ['reference', 'reference-contrary'],
    jobs: 1,
  });
  const differs = (probe) =>
    new Set(results.filter((result) => result.case === probe).map(({ actual }) => actual)).size > 1;
  const stated = listed.filter(({ contrary }) => contrary);
  t.deepEqual(
    results.filter(({ verdict }) => verdict !== 'observed'),
    [],
  );
  t.deepEqual(
    stated.filter(({ probes }) => !probes.some(differs)).map(({ id }) => id),
    [],
  );
});

test('choices finds items by their words, and explain shows one', async (t) => {
  const { stdout } = await cobconform(BUNDLED_CASES, ['choices', 'Bits', 'byte', 'B.1']);
  t.is(
    stdout,
    'B.1 R12: The implementor defines how many bits make up one byte.\n  name:       implementor-defined/bits-in-byte\n  reference:  Eight.\n  probes:     probe-bits-in-a-byte',
  );
  t.regex(explanationText(explain(suite, 'B.1 R58')).join('\n'), /reference: +ALL OTHER.\ncontrary: +NO OTHER./);
});
