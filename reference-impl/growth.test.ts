// The work of a compilation is counted in function calls, which do not depend on the machine or its load.
import { Session } from 'node:inspector/promises';
import test from 'ava';
import { OPTIONS } from './testing.js';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });
const { compile, MemoryHost } = await import('./index.js');

const times = (count, line) => Array.from({ length: count }, (_, at) => line.replaceAll('#', String(at))).join('\n');
const group = (name, count) => `01 ${name}.\n${times(count, '05 F# PIC 9.')}\n`;

function program(data, procedure = 'CONTINUE', { environment = '', files = '', using = '', contained = '' } = {}) {
  return `PROGRAM-ID. P. ENVIRONMENT DIVISION.\n${environment}\nDATA DIVISION. FILE SECTION.\n${files}
    WORKING-STORAGE SECTION. 01 A PIC X.\n${data}\nPROCEDURE DIVISION\n${using}.\n${procedure}.\n${contained}\nEND PROGRAM P.`;
}

const manyFiles = (count, control = '') => ({
  environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.\n${times(count, 'SELECT F# ASSIGN "F#".')}\n${control}`,
  files: times(count, 'FD F#. 01 R# PIC X.'),
});
const statuses = (count) => times(count, '01 S# PIC X VALIDATE-STATUS "E" WHEN ERROR FOR F#.');

const CONFORMING = {
  INITIALIZE: (n) => program(group('G', n), times(n, 'INITIALIZE G INITIALIZE G REPLACING NUMERIC BY #')),
  ALLOCATE: (n) => program(group('G BASED', n), times(n, 'ALLOCATE G INITIALIZED')),
  CORRESPONDING: (n) => program(group('G', n) + group('H', n), times(n, 'MOVE CORR G TO H ADD CORR G TO H')),
  'CORRESPONDING with small groups': (n) =>
    program(group('G', n) + times(n, '01 H#. 05 F# PIC 9.'), times(n, 'MOVE CORR G TO H# MOVE CORR H# TO G')),
  VALIDATE: (n) => program(group('G', n) + statuses(n), times(n, 'VALIDATE F# VALIDATE G')),
  'values of a condition-name': (n) =>
    program(`01 V PIC 999. 88 C VALUE\n${times(n, '#')}.`, times(n, 'IF C CONTINUE END-IF')),
  'comparisons of strong types': (n) =>
    program(`${group('T TYPEDEF STRONG', n)} 01 V TYPE T.`, times(n, 'IF V < V CONTINUE END-IF')),
  'LENGTH OF': (n) => program(group('G', n) + times(n, '01 K# CONSTANT AS LENGTH OF G.')),
  'implicit qualifiers': (n) => program(times(n, '01 G#. 05 N PIC 9. 05 T PIC X OCCURS 1 TO 5 DEPENDING N.')),
  'ACCEPT of a screen': (n) =>
    program(`SCREEN SECTION. 01 S.\n${times(n, '05 LINE 1 COLUMN 1 PIC X USING A.')}`, times(n, 'ACCEPT S')),
  'report groups': (n) =>
    program(`REPORT SECTION. RD R CONTROL FINAL.\n${times(n, '01 D# TYPE DETAIL LINE PLUS 1.')}`, 'CONTINUE', {
      ...manyFiles(1),
      files: 'FD F0 REPORT IS R.',
    }),
  'formal parameters': (n) =>
    program(`LINKAGE SECTION.\n${times(n, '01 L# PIC X.')}`, times(n, 'DISPLAY L#'), {
      using: `USING ${times(n, 'L#')}`,
    }),
  'files with one record area': (n) =>
    program('', 'CONTINUE', manyFiles(n, `I-O-CONTROL. SAME RECORD AREA\n${times(n, 'F#')}.`)),
  declaratives: (n) =>
    program(
      '',
      `DECLARATIVES.\n${times(n, 'S# SECTION. USE AFTER ERROR PROCEDURE F#.')}\nEND DECLARATIVES. M SECTION. CONTINUE`,
      manyFiles(n),
    ),
  'COMMON programs': (n) =>
    program('', times(n, 'CALL "C#" AS NESTED'), { contained: times(n, 'PROGRAM-ID. C# COMMON. END PROGRAM C#.') }),
  prototypes: (n) =>
    `${times(n, 'PROGRAM-ID. C# PROTOTYPE. END PROGRAM C#.')}\n${times(n, 'PROGRAM-ID. C#. END PROGRAM C#.')}
    ${program('', 'CONTINUE', { environment: `CONFIGURATION SECTION. REPOSITORY.\n${times(n, 'PROGRAM C#')}.` })}`,
  methods: (n) =>
    `CLASS-ID. K. OBJECT. PROCEDURE DIVISION.\n${times(n, 'METHOD-ID. M#. END METHOD M#.')}\nEND OBJECT. END CLASS K.`,
};

const VIOLATING = {
  'ambiguous data-names': (n) => program(times(n, '01 G. 05 X PIC 9.'), times(n, 'MOVE 1 TO X MOVE 1 TO X OF G')),
  'wrong qualifiers': (n) => program(times(n, '01 G#. 05 X PIC 9.'), times(n, 'MOVE 1 TO G# OF X')),
  'ambiguous paragraph-names': (n) => program('', `${times(n, 'X. PERFORM X.')} CONTINUE`),
};

async function measure(source) {
  const host = new MemoryHost({ files: { p: source } });
  await session.post('Profiler.takePreciseCoverage');
  const { diagnostics } = compile(['p'], host, OPTIONS);
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const functions = result.filter(({ url }) => url.includes('reference-impl')).flatMap(({ functions }) => functions);
  return { diagnostics, calls: functions.reduce((sum, { ranges }) => sum + ranges[0].count, 0) };
}

for (const [shape, sourceOf] of Object.entries({ ...CONFORMING, ...VIOLATING })) {
  test.serial(`four times the source is four times the work: ${shape}`, async (t) => {
    const [small, large] = [await measure(sourceOf(125)), await measure(sourceOf(500))];
    t.is(large.diagnostics.length > 0, shape in VIOLATING, large.diagnostics[0]?.message);
    t.true(small.calls > 0 && large.calls < 4.2 * small.calls, `${small.calls} calls, then ${large.calls}`);
  });
}
