import test from 'ava';
import { PATH, runOnFile } from './testing.js';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const BOM = '\xef\xbb\xbf';
const AMOUNT = '. 01 R PIC 9(5).';
const NAME = '. 01 R PIC X(5).';

/** Each record with its status, or else why the run ended. */
function read(description, data) {
  const { outcome, host } = runOnFile(
    {
      select: 'FILE STATUS S',
      description: `${description} WORKING-STORAGE SECTION. 01 S PIC XX.`,
      procedure: `OPEN INPUT F IF S NOT = "00" DISPLAY S STOP RUN END-IF
        PERFORM 99999 TIMES MOVE SPACES TO R (1:) READ F AT END STOP RUN END-READ
        DISPLAY "[" R (1:) "]" S WITH NO ADVANCING END-PERFORM`,
    },
    typeof data === 'string' ? bytesOf(data) : data,
  );
  return outcome.message ?? host.terminal.stdout + host.terminal.stderr;
}

const records = (...texts) => texts.map((text) => `[${text}]00`).join('');

const SAVED = {
  'no last line end': (lines) => lines.join('\n'),
  'a byte-order mark': (lines) => `${BOM}${lines.join('\n')}\n`,
  'one trailing space': (lines) => `${lines.join('\n')} \n`,
  'trailing spaces and tabs': (lines) => lines.map((line) => `${line} \t\n`).join(''),
  'a mark, CRLF and no last line end': (lines) => BOM + lines.join('\r\n'),
  'carriage returns and no last one': (lines) => lines.join('\r'),
  'Ctrl-Z at its end': (lines) => `${lines.join('\r\n')}\r\n\x1a`,
  'a line of one space': (lines) => `${lines.join('\n')}\n \n`,
};

for (const [name, save] of Object.entries(SAVED)) {
  test(`a text file with ${name} gives the clean file's records`, (t) => {
    // Some of these counts make the size of the file a multiple of the record's.
    for (let count = 1; count <= 12; count++) {
      const lines = Array.from({ length: count }, (_, index) => String(100 * (index + 1)).padStart(5, '0'));
      t.is(read(AMOUNT, save(lines)), records(...lines), `${count} lines`);
    }
  });
}

test('lines whose trailing spaces were trimmed are filled out', (t) => {
  t.is(read(NAME, 'AB\nCDEFG\nHI'), records('AB   ', 'CDEFG', 'HI   '));
  t.is(read(NAME, 'AB\nCDEF\nG\n'), records('AB   ', 'CDEF ', 'G    '));
  t.is(read('. 01 R. 05 PIC 99. 05 PIC X(3).', '12\n34A\n'), records('12   ', '34A  '));
});

test('lines of variable length need no last line end, and lose their byte-order mark', (t) => {
  const varying = 'RECORD VARYING 1 TO 6. 01 R PIC X(6).';
  for (const data of ['AB\nCDE', `${BOM}AB\nCDE\n`]) t.is(read(varying, data), records('AB    ', 'CDE   '));
  t.is(read(varying, 'AB'), records('AB    '));
});

for (const [name, data, cause] of [
  ['a long line', '00100\r\n\r\n002000\r\n', 'line 3 is longer than a record, which has 5 bytes'],
  [
    'a long line far down',
    `${'00100\r\n'.repeat(20_000)}002000`,
    'line 20001 is longer than a record, which has 5 bytes',
  ],
  ['part of a number', '00100\n200\n00300\n', "line 2 ends inside a numeric item, after 3 of the record's 5 bytes"],
  ['UTF-16', Buffer.from('\ufeff00100\r\n00200\r\n', 'utf16le'), 'it is in UTF-16: save it as UTF-8 or ISO 8859-1'],
]) {
  test(`a text file with ${name} gives 39 and the cause`, (t) => {
    const message = `data is a text file, but ${cause}`;
    t.is(read(AMOUNT, data), `39\n${message}\n`);
    const { outcome, host } = runOnFile({ description: AMOUNT, procedure: 'OPEN INPUT F' }, data);
    t.is(outcome.message, `OPEN F gave I-O status 39: ${message}`);
    t.is(host.terminal.stderr, '');
  });
}

test('a long line far down a printed file gives 04', (t) => {
  t.regex(read(NAME, `${'ABCDE\n'.repeat(20_000)}ABCDEF\n`), /\[ABCDE\]00\[ABCDE\]04$/);
});

test('fixed-length records may hold the codes of line ends', (t) => {
  for (const stored of [
    ['AB\nCD', 'E\nFGH'],
    ['ABCD\n', 'EFGH\n'],
    ['ABC\r\n', 'DEF\r\n'],
    ['A\0\0\0\n', '\0\n\0\0\n'],
    ['\xff\xfeAB\n', '\0CDEF'],
    ['ABCD\f', 'EFG\r\x1a'],
  ]) {
    t.is(read(NAME, stored.join('')), records(...stored));
  }
  t.is(read('. 01 R. 05 PIC X(3). 05 PIC 9(4) BINARY.', 'ABC\n\nDEFG\n'), records('ABC\n\n', 'DEFG\n'));
});

test('saved text can be extended and rewritten', (t) => {
  const after = (procedure, data) => {
    const { outcome, host } = runOnFile({ description: NAME, procedure }, bytesOf(data));
    return outcome.message ?? Buffer.from(host.files.read(PATH)).toString('latin1');
  };
  t.is(after('OPEN EXTEND F WRITE R FROM "C"', `${BOM}AAAAA\nBBBBB`), `${BOM}AAAAA\nBBBBB\nC    \n`);
  t.is(after('OPEN EXTEND F WRITE R FROM "C"', 'AAAAA\nBBBBB\n\x1a'), 'AAAAA\nBBBBB\nC    \n');
  const rewrite = (text) => `OPEN I-O F READ F REWRITE R FROM "${text}"`;
  t.is(after(rewrite('XY'), 'AAAAA \nBBBBB\n'), 'XY    \nBBBBB\n');
  t.is(after(rewrite('XY'), 'AAA\nBBBBB\r\n'), 'XY \nBBBBB\r\n');
  t.regex(after(rewrite('WXYZ'), 'AAA\nBBBBB\r\n'), /status 44/);
});
