import test from 'ava';
import { compile, MemoryHost } from '../index.js';
import { OPTIONS } from '../testing.js';

/** A directive may stand at each `|`, and at no `~`. */
const MARKED = `IDENTIFICATION ~ DIVISION. | PROGRAM-ID. P. | OPTIONS. ARITHMETIC ~ IS ~ NATIVE.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. SOURCE-COMPUTER. X | WITH ~ DEBUGGING ~ MODE.
SPECIAL-NAMES. | ALPHABET ~ B ~ NATIVE | CLASS ~ C "A" ~ "B".
REPOSITORY. FUNCTION ~ PI ~ INTRINSIC | CLASS ~ BASE.
INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT ~ F | ASSIGN ~ "F" | FILE ~ STATUS ~ S.
DATA DIVISION. FILE SECTION. FD F | RECORD ~ CONTAINS 1 ~ CHARACTERS. | 01 R PIC X.
WORKING-STORAGE ~ SECTION. 01 S | PIC ~ XX | USAGE ~ DISPLAY | VALUE ~ SPACE.
01 G. 05 T PIC 9 OCCURS 2 ~ INDEXED ~ I. 01 N PIC 9.
PROCEDURE ~ DIVISION. | M ~ SECTION. | MOVE ~ "A" ~ TO ~ S ~ R | DISPLAY S ~ T ~ (1) ~ R
| IF N ~ = 1 ~ OR ~ 2 | CONTINUE | ELSE | ADD 1 TO N ~ ON ~ SIZE ERROR | CONTINUE | END-ADD | END-IF
| EVALUATE N ~ WHEN 1 ~ WHEN 2 | CONTINUE | WHEN ~ OTHER | STOP ~ RUN. | END ~ PROGRAM P.`;

for (const [directive, rule] of [
  ['FLAG-85 ALL OFF', '7.2.11.2 SR1'],
  ['FLAG-NATIVE-ARITHMETIC OFF', '7.2.12.2 SR1'],
]) {
  test(`${directive} stands only between clauses and between statements`, (t) => {
    for (const { 0: mark, index } of MARKED.matchAll(/[|~]/g)) {
      const source = `${MARKED.slice(0, index)}\n>>${directive}\n${MARKED.slice(index)}`.replace(/[|~]/g, '');
      const { diagnostics } = compile(['p'], new MemoryHost({ files: { p: source } }), OPTIONS);
      t.deepEqual(
        diagnostics.map((each) => each.rule),
        mark === '~' ? [rule] : [],
        MARKED.slice(index, index + 30),
      );
    }
  });
}
