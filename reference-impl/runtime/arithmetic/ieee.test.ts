import test from 'ava';
import fc from 'fast-check';
import { MemoryHost, compile, run } from '../../index.js';
import { ROUNDING_MODES } from '../../numbers/rounding.js';
import { OPTIONS } from '../../testing.js';

// What no case can ask of every compiler: the reference's own choices and messages.

interface Parts {
  options?: string;
  files?: string;
  data: string;
  procedure?: string;
}

function compiled({ options, files, data, procedure = 'CONTINUE' }: Parts, edition: 2002 | 2014 | 2023 = 2023) {
  const source = `PROGRAM-ID. P. ${options ? `OPTIONS. ${options}.` : ''}
    ${files ?? 'DATA DIVISION.'} WORKING-STORAGE SECTION.\n${data}\nPROCEDURE DIVISION.\n${procedure}.`;
  const host = new MemoryHost({ files: { 'p.cob': source } });
  return { host, compilation: compile(['p.cob'], host, { ...OPTIONS, edition }) };
}

function ran(parts: Parts, settings = {}, edition?: 2014) {
  const { host, compilation } = compiled(parts, edition);
  if (compilation.diagnostics.length > 0) throw new Error(compilation.diagnostics[0].message);
  const outcome = run(compilation, host, { switchesOn: [], debug: false, ...settings });
  return { outcome, lines: host.terminal.stdout.trimEnd().split('\n') };
}

const messages = (parts: Parts, edition?: 2002) =>
  compiled(parts, edition).compilation.diagnostics.map(({ message }) => message);

test('COBOL 2002 names each element with the edition that brought it, once', (t) => {
  const samples: Parts[] = [
    { options: 'ARITHMETIC STANDARD-BINARY', data: '' },
    { options: 'FLOAT-DECIMAL BINARY-ENCODING', data: '' },
    { options: 'INTERMEDIATE ROUNDING PROHIBITED', data: '' },
    { data: '01 F FLOAT-DECIMAL-16 DECIMAL-ENCODING HIGH-ORDER-LEFT.' },
    { data: '01 N PIC 9.', procedure: 'SET CONTENT OF N TO NEAREST-TO-ZERO IN-ARITHMETIC-RANGE' },
    { data: '01 N PIC 9.', procedure: 'IF N IS FLOAT-INFINITY CONTINUE' },
    { data: '01 N PIC 9.', procedure: 'ADD 1 TO N ROUNDED MODE NEAREST-EVEN' },
  ];
  for (const sample of samples) t.regex(messages(sample, 2002).join('\n'), /^.* it came with COBOL 2014$/);
});

test('COBOL 2002 leaves the later words to the program', (t) => {
  const files = 'ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. CLASS FLOAT-INFINITY "I". DATA DIVISION.';
  const data = '01 FLOAT-BINARY-32 PIC X. 88 NEAREST-TO-ZERO VALUE "0".';
  const procedure = 'IF NEAREST-TO-ZERO OR FLOAT-BINARY-32 IS FLOAT-INFINITY CONTINUE';
  t.deepEqual(messages({ files, data, procedure }, 2002), []);
});

test('a signed binary item has two extremes, and SET CONTENT must say which', (t) => {
  const data = '01 N BINARY-CHAR.';
  const set = 'SET CONTENT OF N TO FARTHEST-FROM-ZERO';
  t.regex(messages({ data, procedure: set }).join(), /a SIGN phrase is needed/);
  const procedure = ['NEGATIVE', 'POSITIVE']
    .map((sign) => `${set} SIGN ${sign} IF N FARTHEST-FROM-ZERO DISPLAY N END-IF`)
    .join('\n');
  t.deepEqual(ran({ data, procedure }).lines, ['-128', '+127']);
});

test('the extremes that SET CONTENT gives the other floating-point usages pass their tests', (t) => {
  for (const usage of ['FLOAT-SHORT', 'FLOAT-LONG']) {
    const procedure = ['FARTHEST-FROM-ZERO', 'NEAREST-TO-ZERO']
      .map((extreme) => `SET CONTENT F TO ${extreme} IF F ${extreme} AND F NUMERIC AND F > 0 DISPLAY "Y" END-IF`)
      .join('\n');
    t.deepEqual(ran({ data: `01 F ${usage}.`, procedure }).lines, ['Y', 'Y']);
  }
});

const SHOWN = [
  ['FLOAT-BINARY-32', 'MOVE 0.1 TO F', '0.1'],
  ['FLOAT-BINARY-128', 'MOVE -0.1 TO F', '-0.1'],
  ['FLOAT-DECIMAL-16', 'MOVE 1200.50 TO F', '1200.5'],
  ['FLOAT-BINARY-64', 'SET CONTENT F TO FARTHEST-FROM-ZERO', '1.7976931348623157E+308'],
  ['FLOAT-BINARY-128', 'SET CONTENT F TO NEAREST-TO-ZERO', '6.5E-4966'],
  ['FLOAT-DECIMAL-34', 'SET CONTENT F TO FLOAT-INFINITY SIGN NEGATIVE', '-INFINITY'],
  ['FLOAT-BINARY-32', 'SET CONTENT F TO FLOAT-NOT-A-NUMBER-SIGNALING', 'SNAN'],
];

test('DISPLAY shows the fewest digits that identify a value, and FORMAT NUMERIC brings it back', (t) => {
  for (const [usage, statement, shown] of SHOWN) {
    const files = `ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT D ASSIGN TO "d".
      DATA DIVISION. FILE SECTION. FD D FORMAT NUMERIC DATA RECORD VARYING 1 TO 44. 01 R. 05 F ${usage}.`;
    const procedure = `OPEN OUTPUT D ${statement} DISPLAY F WRITE R CLOSE D
      MOVE 0 TO F OPEN INPUT D READ D DISPLAY F CLOSE D`;
    t.deepEqual(ran({ files, data: '', procedure }).lines, [shown, shown]);
  }
});

test('an infinity that is used, or made, with checking off is undefined behaviour', (t) => {
  const data = '01 F FLOAT-BINARY-32. 01 G FLOAT-BINARY-32. 01 H FLOAT-BINARY-64.';
  const ending = (statement: string) => {
    const procedure = `SET CONTENT F TO FLOAT-INFINITY ${statement}`;
    return JSON.stringify(ran({ data, procedure }, { undefined: 'stop' }).outcome);
  };
  for (const statement of ['COMPUTE G = F', 'MOVE F TO H', 'IF F > 0 CONTINUE', 'MOVE 1.0E+39 TO G'])
    t.regex(ending(statement), /undefined behaviour/, statement);
  for (const statement of ['MOVE F TO G', 'IF F POSITIVE OR F NUMERIC CONTINUE'])
    t.notRegex(ending(statement), /undefined behaviour/, statement);
  t.regex(ending('IF G FLOAT-INFINITY CONTINUE'), /nothing has been stored/);
  t.regex(ending('COMPUTE G ROUNDED MODE PROHIBITED = 0.1'), /rounding is prohibited/);
});

test('under native arithmetic a mode sees any remainder, and none where there is none', (t) => {
  const procedure = [
    ['TOWARD-LESSER', '1 / 3 * 3'],
    ['AWAY-FROM-ZERO', '1 / (1 / 3)'],
    ['TOWARD-GREATER', '1 + 1.0E-200'],
    ['NEAREST-EVEN', '- (-2.5 - 1.0E-200 / 3)'],
    ['PROHIBITED', '2 / 3 * 6'],
  ].map(([mode, expression]) => `COMPUTE N ROUNDED MODE ${mode} = ${expression} DISPLAY N`);
  t.deepEqual(ran({ data: '01 N PIC 9.', procedure: procedure.join('\n') }).lines, ['1', '3', '2', '3', '4']);
});

test('the fast path agrees with the exact one, in each mode of arithmetic and of rounding', (t) => {
  const literal = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 1000),
  );
  const verb = fc.constantFrom('ADD A TO', 'MULTIPLY A BY', 'DIVIDE A INTO', 'DIVIDE A INTO B GIVING');
  const statements = fc.array(fc.tuple(literal, literal, verb, fc.constantFrom(...ROUNDING_MODES)), { minLength: 25 });
  const modes = [
    'NATIVE',
    'STANDARD',
    'STANDARD-BINARY',
    'STANDARD-DECIMAL',
    'STANDARD-DECIMAL INTERMEDIATE ROUNDING PROHIBITED',
  ];
  const property = fc.property(fc.constantFrom(...modes), statements, (mode, drawn) => {
    const procedure = drawn.map(
      ([a, b, words, rounding]) => `MOVE ${a} TO A MOVE ${b} TO B N
        ${words} N ROUNDED MODE ${rounding} SIZE ERROR DISPLAY "!" END-${words.split(' ')[0]} DISPLAY N`,
    );
    const data = '01 A PIC S99V999. 01 B PIC S99V999. 01 N PIC S999V9.';
    const parts = { options: `ARITHMETIC ${mode}`, data, procedure: procedure.join('\n') };
    t.deepEqual(ran(parts, {}, 2014), ran(parts, { exactArithmetic: true }, 2014));
  });
  fc.assert(property, { seed: 2014, numRuns: 30 });
});
