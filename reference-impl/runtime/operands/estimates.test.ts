import test from 'ava';
import fc from 'fast-check';
import { MemoryHost, compile, run } from '../../index.js';
import { OPTIONS } from '../../testing.js';

// No estimate is made for a statement with two resultants, or for a comparison with MAX, so those are the oracle.
const ten = (exponent: number) => 10n ** BigInt(exponent);
const near = (...centres: bigint[]) =>
  fc.tuple(fc.constantFrom(...centres), fc.bigInt(-2n, 2n)).map(([centre, distance]) => centre + distance);
const units = fc.oneof(
  fc.bigInt(0n, 12n),
  fc.integer({ min: 1, max: 18 }).chain((digits) => fc.bigInt(0n, ten(digits) - 1n)),
  near(2n ** 31n, 94906266n, 2n ** 52n, 2n ** 53n, 2n ** 53n / 10n, 2n ** 53n / 3n, 5n * ten(14), ten(8), ten(15)),
);
const item = fc.record({
  units: fc.tuple(units, fc.boolean()).map(([value, negative]) => (negative ? -value : value)),
  scale: fc.constantFrom(0, 0, 0, 1, 2, 6, 13),
  usage: fc.constantFrom('DISPLAY', 'BINARY', 'PACKED-DECIMAL'),
});
const leaf = fc.constantFrom('A', 'B', 'C', 'A', 'B', 'C', '1', '2', '3', '7', '100', '0.5', '0.1');

function expression(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const inner = fc.oneof(leaf, expression(depth - 1));
  const whole = inner.map((argument) => `FUNCTION INTEGER (${argument})`);
  return fc.oneof(
    fc.tuple(inner, fc.constantFrom('+', '-', '*', '/'), inner).map((parts) => `(${parts.join(' ')})`),
    // These come to an integer or a half, or fall just short of one.
    fc.tuple(inner, leaf).map(([left, right]) => `(${left} / ${right} * ${right})`),
    fc.tuple(inner, inner).map(([left, right]) => `(${left} + ${right} - ${left})`),
    fc.tuple(inner, fc.constantFrom(-400, -2, -1, 0, 1, 2, 3, 5, 60, 400)).map((parts) => `(${parts.join(' ** ')})`),
    inner.map((operand) => `(- ${operand})`),
    fc.oneof(
      whole,
      inner.map((argument) => `FUNCTION INTEGER-PART (${argument})`),
      fc.tuple(whole, whole).map((parts) => `FUNCTION MOD (${parts.join(', ')})`),
      fc.tuple(inner, inner).map((parts) => `FUNCTION REM (${parts.join(', ')})`),
    ),
  );
}

const picture = (scale: number) => `S9(${18 - scale})V${'9'.repeat(scale)}`;

function literal(value: bigint, scale: number) {
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
  return `${value < 0n ? '-' : ''}${scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`}`;
}

function output(arithmetic: string, data: string[], procedure: string[]) {
  const source = [
    `IDENTIFICATION DIVISION. PROGRAM-ID. P. OPTIONS. ARITHMETIC IS ${arithmetic}.`,
    'DATA DIVISION. WORKING-STORAGE SECTION.',
    ...data,
    'PROCEDURE DIVISION.',
    ...procedure.map((statement) => statement.replaceAll(' (', '\n(')),
    'DISPLAY "END".',
  ];
  const host = new MemoryHost({ files: { 'p.cob': source.join('\n') } });
  const compilation = compile(['p.cob'], host, OPTIONS);
  if (!compilation.runnable) return JSON.stringify(compilation.diagnostics);
  run(compilation, host, { switchesOn: [], debug: false });
  return host.terminal.stdout;
}

/** Shows nothing but END if a statement, a comparison and a combination each agree with decimal arithmetic. */
function agreement(value: string, rounded: string) {
  return [
    `COMPUTE X ${rounded} = ${value} ON SIZE ERROR MOVE 1 TO X-FAILED END-COMPUTE`,
    `COMPUTE Y ${rounded} Y ${rounded} = ${value} ON SIZE ERROR MOVE 1 TO Y-FAILED END-COMPUTE`,
    'IF X (1:) NOT = Y (1:) OR X-FAILED NOT = Y-FAILED DISPLAY "COMPUTE " X " " Y END-IF',
    'IF Y-FAILED = 0',
    `IF ${value} > FUNCTION MAX (Y, Y) ADD 1 TO SIDE END-IF`,
    `IF ${value} < FUNCTION MAX (Y, Y) SUBTRACT 1 FROM SIDE END-IF`,
    `IF ${value} > Y SUBTRACT 1 FROM SIDE END-IF`,
    `IF ${value} < Y ADD 1 TO SIDE END-IF`,
    'IF SIDE NOT = 0 DISPLAY "COMPARISON" END-IF END-IF',
    ...['ADD A TO', 'SUBTRACT B FROM', 'MULTIPLY C BY', 'DIVIDE A INTO'].flatMap((verb) => [
      `${verb} X ${rounded} ON SIZE ERROR CONTINUE END-${verb.split(' ')[0]}`,
      `${verb} Y ${rounded} SPARE ON SIZE ERROR CONTINUE END-${verb.split(' ')[0]}`,
      `IF X (1:) NOT = Y (1:) DISPLAY "${verb} " X " " Y END-IF`,
    ]),
  ];
}

const resultants = (scale: number) => [
  ...['X', 'Y', 'SPARE'].map((name) => `01 ${name} PIC ${picture(scale)} VALUE 0.`),
  ...['X-FAILED', 'Y-FAILED', 'SIDE'].map((name) => `01 ${name} PIC S9 VALUE 0.`),
];

test('an estimate gives what decimal arithmetic does, in either mode', (t) => {
  const sample = fc.record({
    items: fc.tuple(item, item, item),
    value: expression(3),
    scale: fc.constantFrom(0, 0, 1, 2, 9),
    rounded: fc.constantFrom('', 'ROUNDED'),
    arithmetic: fc.constantFrom('NATIVE', 'STANDARD'),
  });
  for (const { items, value, scale, rounded, arithmetic } of fc.sample(sample, { seed: 2002, numRuns: 500 })) {
    const data = items.map(
      (each, at) =>
        `01 ${'ABC'[at]} PIC ${picture(each.scale)} ${each.usage} VALUE ${literal(each.units, each.scale)}.`,
    );
    const shown = output(arithmetic, [...data, ...resultants(scale)], agreement(value, rounded));
    t.is(shown, 'END\n', [arithmetic, ...data, value, scale, rounded].join('\n'));
  }
});

test('plain numbers do not hide an intermediate result that is out of range', (t) => {
  const data = ['01 A PIC 9(15) VALUE 100000000000000.', '01 X PIC 9.'];
  const small = Array(34).fill('(0.000000000000000000000000000001)').join(' * ');
  for (const value of ['((A + 1 / A) - A) ** 80', `${small} / (${small})`]) {
    const statement = `COMPUTE X = ${value} ON SIZE ERROR DISPLAY "SIZE ERROR" END-COMPUTE`;
    t.is(output('STANDARD', data, [statement]), 'SIZE ERROR\nEND\n', value);
  }
});
