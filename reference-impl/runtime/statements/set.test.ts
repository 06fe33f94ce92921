import test from 'ava';
import { MemoryHost, compile, run } from '../../index.js';
import { OPTIONS } from '../../testing.js';

// The range of an index is the implementor's (occurs/index-range), so no case can show its ends.
function setIndexTo(value: number, statement = 'SET IX TO N') {
  const source = `>>TURN EC-RANGE-INDEX CHECKING ON
    PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.
    01 ITEMS. 05 PIC X OCCURS 4 INDEXED BY IX.
    01 N PIC S9(10) SIGN LEADING SEPARATE VALUE ${value}.
    PROCEDURE DIVISION. DECLARATIVES.
    HANDLER SECTION. USE AFTER EC EC-RANGE-INDEX. DISPLAY "RAISED" STOP RUN.
    END DECLARATIVES.
    BODY SECTION. ${statement} SET N TO IX DISPLAY N.`;
  const host = new MemoryHost({ files: { 'p.cob': source } });
  run(compile(['p.cob'], host, OPTIONS), host, { switchesOn: [], debug: false });
  return host.terminal.stdout.trim();
}

test('an index holds a value outside its table, and raises EC-RANGE-INDEX for one that it cannot hold', (t) => {
  t.is(setIndexTo(2147483647), '+2147483647');
  t.is(setIndexTo(-2147483647), '-2147483647');
  t.is(setIndexTo(2147483648), 'RAISED');
  t.is(setIndexTo(-2147483648), 'RAISED');
});

test('so does an index that PERFORM varies', (t) => {
  const perform = 'PERFORM VARYING IX FROM 1 BY N UNTIL IX > 1 CONTINUE END-PERFORM';
  t.is(setIndexTo(2147483646, perform), '+2147483647');
  t.is(setIndexTo(2147483647, perform), 'RAISED');
});
