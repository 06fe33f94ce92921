import test from 'ava';
import { detects, program, runSample } from '../undefined/testing.js';

// What the standard leaves to the implementor, or to a reading, and so no case can show.

const NORMAL = { ending: 'normal', status: 0 };

function shows(title, sample, stdout) {
  test(title, (t) => {
    for (const action of ['ignore', 'stop'] as const) {
      t.deepEqual(runSample({ edition: 2023, ...sample }, action), { outcome: NORMAL, stdout, stderr: '' });
    }
  });
}

const TABLE = '01 G. 05 T PIC X OCCURS DYNAMIC CAPACITY CAP.';
const TEXT = '01 D PIC X DYNAMIC LIMIT 6.';
const nested = (linkage, procedure, header = 'USING P') =>
  program('INNER', `LINKAGE SECTION. ${linkage}`, procedure, header);

shows(
  'STRING makes a dynamic-length item grow to its limit',
  {
    data: `${TEXT} 01 P PIC 9 VALUE 3.`,
    procedure: `STRING "AB" INTO D POINTER P DISPLAY "[" D "]" STRING "X" INTO D DISPLAY "[" D "]"
    STRING "CDE" INTO D POINTER P ON OVERFLOW DISPLAY "[" D "]" P END-STRING`,
  },
  '[  AB]\n[X AB]\n[X ABCD]7\n',
);

shows(
  'UNSTRING with no delimiter fills a dynamic-length item to its limit',
  {
    data: `${TEXT} 01 E PIC X DYNAMIC. 01 S PIC X(8) VALUE "ABCDEFGH".`,
    procedure: 'UNSTRING S INTO D E DISPLAY D "-" E',
  },
  'ABCDEF-GH\n',
);

shows(
  'a part of a dynamic-length item can be moved to the whole',
  {
    select: 'SELECT F ASSIGN "f".',
    files: 'FD F. 01 R. 05 E PIC X DYNAMIC LIMIT 9. 05 PIC X.',
    data: TEXT,
    procedure: 'MOVE "ABCDEF" TO D E MOVE D (3:) TO D MOVE E (4:2) TO E DISPLAY D "-" E',
  },
  'CDEF-DE\n',
);

shows(
  'each inner table has a capacity of its own',
  {
    data: '01 G. 05 R OCCURS DYNAMIC CAPACITY ROWS. 10 T PIC 9 OCCURS DYNAMIC CAPACITY CAP FROM 1 INITIALIZED.',
    procedure: 'SET CAP (3) TO 4 MOVE 7 TO T (1 2) DISPLAY ROWS CAP (1) CAP (2) " " FUNCTION SUM (T (ALL ALL)) " " G',
  },
  '000000003000000002000000001 7 0700000\n',
);

shows(
  'INITIALIZE gives each element the value for its subscripts',
  {
    data: `01 G. 05 R OCCURS 2. 10 T OCCURS DYNAMIC TO 3. 15 K PIC X VALUES "A" "B" "C" "D" FROM (1 1).
    15 D PIC X DYNAMIC VALUES "x" "yy" FROM (2 1) TO (2 2).`,
    procedure: `DISPLAY G INITIALIZE G REPLACING ALPHANUMERIC BY "-" INITIALIZE T (2 2) ALL TO VALUE DISPLAY G
    INITIALIZE G ALL TO VALUE DISPLAY G`,
  },
  'ABCDxAyyB\n--------Ayy--\nA-B-C-DxAyyB-\n',
);

shows(
  'elements of bits and of national characters are moved and compared',
  {
    data: `01 G. 05 B PIC 1(3) USAGE BIT OCCURS DYNAMIC INITIALIZED. 05 T PIC N OCCURS DYNAMIC.
    01 H. 05 C PIC 1(3) USAGE BIT OCCURS 8. 05 U PIC N OCCURS 2.`,
    procedure: `MOVE B"101" TO B (5) MOVE N"A" TO T (1) MOVE G TO H DISPLAY C (4) C (5) C (6) U (1) U (2) "."
    IF G = H DISPLAY "EQUAL" END-IF MOVE B"001" TO C (8) IF G < H DISPLAY "LESS" END-IF`,
  },
  '000101000A .\nEQUAL\nLESS\n',
);

shows(
  'strongly-typed groups compare their dynamic tables by value',
  {
    data: `01 FORM TYPEDEF STRONG. 05 K PIC S9 VALUE 1. 05 T PIC S9 OCCURS DYNAMIC. 01 A TYPE FORM. 01 B TYPE FORM.`,
    procedure: `MOVE -1 TO T OF A (1) MOVE A TO B IF A = B DISPLAY "EQUAL" END-IF
    MOVE -2 TO T OF B (1) IF A > B DISPLAY "GREATER" END-IF EVALUATE A WHEN B DISPLAY "NO" WHEN A DISPLAY "SELF"`,
  },
  'EQUAL\nGREATER\nSELF\n',
);

shows(
  'fixed tables of dynamic-length items line up however they are divided',
  {
    data: `01 G. 05 R OCCURS 3. 10 K PIC X. 10 D PIC X DYNAMIC.
    01 H. 05 A PIC X. 05 S OCCURS 2. 10 E PIC X DYNAMIC. 10 B PIC X. 05 F PIC X DYNAMIC.`,
    procedure: `MOVE "1" TO K (1) MOVE "2" TO K (2) MOVE "3" TO K (3) MOVE "aa" TO D (1) MOVE "ccc" TO D (3)
    MOVE G TO H DISPLAY A "," E (1) "," B (1) "," E (2) "," B (2) "," F`,
  },
  '1,aa,2,,3,ccc\n',
);

shows(
  'a table is sorted and searched by a dynamic-length key',
  {
    data: '01 G. 05 T OCCURS DYNAMIC ASCENDING D INDEXED I. 10 D PIC X DYNAMIC. 10 U PIC 9 OCCURS DYNAMIC.',
    procedure: `MOVE "PEAR" TO D (1) MOVE "FIG" TO D (2) MOVE "APPLE" TO D (3) MOVE 1 TO U (1 1) MOVE 2 TO U (2 1) U (2 2)
    SORT T DISPLAY G SEARCH ALL T WHEN D (I) = "FIG" DISPLAY U (I 2) END-SEARCH`,
  },
  'APPLEFIG22PEAR1\n2\n',
);

shows(
  'an element by reference stays the argument while the table grows',
  {
    data: '01 G GLOBAL. 05 T PIC X OCCURS DYNAMIC.',
    procedure: 'CALL "INNER" USING T (1) DISPLAY T (1)',
    contained: nested('01 P PIC X.', 'MOVE "Z" TO T (5000) MOVE "A" TO P'),
  },
  'A\n',
);

shows(
  'a fixed table by reference for a dynamic one changes only what the program does',
  {
    data: `${TABLE} 05 Z PIC X VALUE "Z".`,
    procedure: `MOVE "A" TO T (1) CALL "INNER" AS NESTED USING G DISPLAY G
    MOVE "E" TO T (3) T (4) T (5) CALL "INNER" AS NESTED USING G DISPLAY G`,
    contained: nested('01 P. 05 U PIC X OCCURS 3.', 'MOVE "B" TO U (2)'),
  },
  'ABZ\nABEEEZ\n',
);

shows(
  'a dynamic-length item goes to a program that describes it as fixed',
  {
    data: TEXT,
    procedure: 'MOVE "ABC" TO D CALL "INNER" USING D DISPLAY D',
    contained: nested('01 P PIC XXX.', 'MOVE "X" TO P (2:1)'),
  },
  'AXC\n',
);

shows(
  'VALIDATE gives each element of a dynamic table its status and its default',
  {
    data: `01 G. 05 T OCCURS DYNAMIC. 10 K PIC 9 DEFAULT 7 DESTINATION OUT. 01 OUT PIC 9.
    01 H. 05 S PIC X OCCURS DYNAMIC VALIDATE-STATUS "E" WHEN ERROR FOR K VALIDATE-STATUS "." WHEN NO ERROR FOR K.`,
    procedure: 'MOVE "1" TO T (1) T (3) MOVE "X" TO T (2) T (4) VALIDATE G DISPLAY H OUT',
  },
  '.E.E7\n',
);

const NOTE = `CLASS-ID. NOTE INHERITS BASE. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS BASE.
  OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 KEPT PIC X DYNAMIC VALUE "NEW". PROCEDURE DIVISION.
  METHOD-ID. GET PROPERTY BODY. DATA DIVISION. LINKAGE SECTION. 01 P PIC X DYNAMIC.
  PROCEDURE DIVISION RETURNING P. MOVE KEPT TO P. END METHOD.
  METHOD-ID. SET PROPERTY BODY. DATA DIVISION. LINKAGE SECTION. 01 P PIC X DYNAMIC.
  PROCEDURE DIVISION USING P. MOVE P TO KEPT. END METHOD.
  END OBJECT. END CLASS NOTE.`;
const WITH_NOTES = { before: NOTE, configuration: 'REPOSITORY. CLASS NOTE PROPERTY BODY.' };

shows(
  'a property can be of dynamic length',
  {
    ...WITH_NOTES,
    data: '01 O USAGE OBJECT REFERENCE NOTE.',
    procedure: `INVOKE NOTE "NEW" RETURNING O DISPLAY BODY OF O MOVE "A LONGER TEXT" TO BODY OF O
    MOVE "*" TO BODY OF O (2:1) DISPLAY BODY OF O`,
  },
  'NEW\nA*LONGER TEXT\n',
);

shows(
  'an object that only a dynamic table refers to is not collected',
  {
    ...WITH_NOTES,
    data: `01 LIST TYPEDEF STRONG. 05 T USAGE OBJECT REFERENCE NOTE OCCURS DYNAMIC. 01 G TYPE LIST.
    01 O USAGE OBJECT REFERENCE NOTE.`,
    procedure: `INVOKE NOTE "NEW" RETURNING T (3) PERFORM 5000 TIMES INVOKE NOTE "NEW" RETURNING O END-PERFORM
    SET O TO T (3) DISPLAY BODY OF O`,
  },
  'NEW\n',
);

const FILE = { select: 'SELECT F ASSIGN "f" ORGANIZATION LINE SEQUENTIAL.', files: 'FD F. 01 R PIC X DYNAMIC.' };

shows(
  'a record is read back with the dynamic-length items that it was written with',
  {
    configuration: 'SPECIAL-NAMES. DYNAMIC LENGTH STRUCTURE FORM IS PREFIXED.',
    select: 'SELECT F ASSIGN "f".',
    files: 'FD F. 01 R. 05 D PIC X DYNAMIC LENGTH FORM LIMIT 9. 05 K PIC X. 05 E PIC X DYNAMIC LENGTH FORM LIMIT 9.',
    procedure: `OPEN OUTPUT F MOVE "ONE" TO D MOVE "A" TO K MOVE "1" TO E WRITE R
    MOVE "SECOND" TO D MOVE "B" TO K MOVE "22" TO E WRITE R CLOSE F
    OPEN INPUT F PERFORM 2 TIMES READ F DISPLAY "[" D "]" K "[" E "]" END-PERFORM CLOSE F`,
  },
  '[ONE]A[1]\n[SECOND]B[22]\n',
);

test('a record that ends in a dynamic-length item is as long as its characters', (t) => {
  let host;
  const { stdout } = runSample(
    {
      ...FILE,
      edition: 2023,
      host: (plain) => (host = plain),
      data: TEXT,
      procedure: `OPEN OUTPUT F WRITE R FROM "LONGER" MOVE "AB" TO R WRITE R WRITE R FROM "" CLOSE F
      OPEN INPUT F PERFORM 3 TIMES READ F INTO D DISPLAY "[" R "][" D "]" END-PERFORM CLOSE F`,
    },
    'stop',
  );
  t.is(stdout, '[LONGER][LONGER]\n[AB][AB]\n[][]\n');
  t.is(Buffer.from(host.files.read('f')).toString(), 'LONGER\nAB\n\n');
});

const STRUCTURED = {
  configuration: 'SPECIAL-NAMES. DYNAMIC LENGTH FORM IS SHORT PREFIXED DELIMITED.',
  select: 'SELECT F ASSIGN "f".',
  files: 'FD F. 01 R. 05 E PIC X DYNAMIC FORM LIMIT 4. 01 RAW PIC X(7).',
};

shows(
  'a record has the prefix and the delimiter of its structure, and nothing of an earlier value',
  {
    ...STRUCTURED,
    procedure: 'MOVE "WXYZ" TO E MOVE "A" TO E DISPLAY FUNCTION CONVERT (RAW ANY ANUM HEX)',
  },
  '00014100202020\n',
);

shows(
  'a prefix beyond the limit raises EC-DATA-INCOMPATIBLE',
  {
    ...STRUCTURED,
    before: '>>TURN EC-DATA-INCOMPATIBLE CHECKING ON',
    procedure: `DECLARATIVES. X SECTION. USE AFTER EC EC-DATA-INCOMPATIBLE. DISPLAY "RAISED" STOP RUN. END DECLARATIVES.
    M SECTION. MOVE X"00054142434400" TO RAW DISPLAY E`,
  },
  'RAISED\n',
);

shows(
  'variable-length records go through SORT, and between a file and working-storage',
  {
    select: 'SELECT W ASSIGN "w".',
    files: 'SD W. 01 R. 05 K PIC 9. 05 M PIC X DYNAMIC LIMIT 5. 05 E PIC X DYNAMIC.',
    data: '01 G. 05 A PIC 9. 05 B PIC X DYNAMIC. 05 C PIC X DYNAMIC.',
    procedure: `SORT W ASCENDING K INPUT PROCEDURE FILL OUTPUT PROCEDURE SHOW STOP RUN.
    FILL. MOVE 2 TO A MOVE "bb" TO B MOVE "long tail" TO C RELEASE R FROM G
      MOVE 1 TO K MOVE "a" TO M MOVE "t" TO E RELEASE R.
    SHOW. PERFORM 2 TIMES RETURN W INTO G AT END CONTINUE END-RETURN DISPLAY A "," B "," C END-PERFORM`,
  },
  '1,a,t\n2,bb,long tail\n',
);

const LARGE = '01 G. 05 T PIC X(1000000) OCCURS DYNAMIC CAPACITY CAP.';

test('growth past the storage limit raises EC-BOUND-TABLE-LIMIT', (t) => {
  const { outcome } = runSample({ edition: 2023, data: LARGE, procedure: 'MOVE "A" TO T (600)' });
  t.like(outcome, { exception: 'EC-BOUND-TABLE-LIMIT' });
});

test('storage that has been given back does not count towards the limit', (t) => {
  const procedure = 'PERFORM 12 TIMES SET CAP TO 32 SET CAP TO 0 END-PERFORM';
  t.deepEqual(runSample({ edition: 2023, data: LARGE, procedure }).outcome, NORMAL);
});

detects('8.5.1.9.5 P1', 'an element that growth has skipped', {
  edition: 2023,
  data: '01 G. 05 T PIC X OCCURS DYNAMIC «|INITIALIZED».',
  procedure: 'MOVE "A" TO T (3)\nDISPLAY T (2) *> here',
});

detects('8.5.1.9.5 P1', 'a copy of a table with such an element', {
  edition: 2023,
  data: `${TABLE} 01 H. 05 U PIC X OCCURS DYNAMIC.`,
  procedure: 'MOVE "A" TO T (2) «|T (1)» MOVE G TO H\nDISPLAY H *> here',
});
