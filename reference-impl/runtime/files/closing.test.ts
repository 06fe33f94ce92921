import test from 'ava';
import { compile, run } from '../../compilation.js';
import { FileError } from '../../host/host.js';
import { MemoryHost } from '../../host/memory.js';
import { OPTIONS } from '../../testing.js';

function runOnFullDisk(source) {
  const host = new MemoryHost({ files: { 'p.cob': source } });
  const open = host.files.open.bind(host.files);
  host.files.open = (path, mode) =>
    Object.assign(open(path, mode), {
      write() {
        throw new FileError(path, 'full', 'the disk is full');
      },
    });
  const compilation = compile(['p.cob'], host, OPTIONS);
  if (!compilation.runnable) throw new Error(compilation.diagnostics.map(({ message }) => message).join('\n'));
  return { ...run(compilation, host, { switchesOn: [], debug: false }), stdout: host.terminal.stdout };
}

const FILES = 'ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "data"';
const DESCRIBED = (select = '', clauses = '') =>
  `${FILES} ${select}.\nDATA DIVISION. FILE SECTION. FD F ${clauses}. 01 R PIC X.`;
const WRITE = 'OPEN OUTPUT F WRITE R FROM "A"';
const writer = (heading, rest = '', described = DESCRIBED()) =>
  `PROGRAM-ID. W ${heading}. ${described}\nPROCEDURE DIVISION. ${WRITE} ${rest}. END PROGRAM W.`;
const caller = (procedure) => `PROGRAM-ID. P. PROCEDURE DIVISION. ${procedure}. END PROGRAM P.\n`;
const LOST = 'F could not be closed, so records written to it are lost: data: the disk is full';

for (const [when, source] of Object.entries({
  'at STOP RUN': writer('', 'STOP RUN WITH NORMAL STATUS 0'),
  'of an indexed file': writer('', '', DESCRIBED('INDEXED RECORD KEY R')),
  'of an external file': writer('', '', DESCRIBED('', 'EXTERNAL')),
  'at CANCEL': caller('CALL "W" CANCEL "W" DISPLAY "WENT ON"') + writer('', 'GOBACK'),
  'as an initial program ends': caller('CALL "W" DISPLAY "WENT ON"') + writer('INITIAL', 'GOBACK'),
  'of a report file': `PROGRAM-ID. P. ${FILES}.
    DATA DIVISION. FILE SECTION. FD F REPORT L. REPORT SECTION. RD L. 01 D TYPE DETAIL LINE PLUS 1 COLUMN 1 PIC X VALUE "A".
    PROCEDURE DIVISION. OPEN OUTPUT F INITIATE L GENERATE D TERMINATE L.`,
  "of an object's file": `CLASS-ID. C. FACTORY. ${DESCRIBED()}
    PROCEDURE DIVISION. METHOD-ID. M. PROCEDURE DIVISION. ${WRITE}. END METHOD M. END FACTORY. END CLASS C.
    PROGRAM-ID. P. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS C.
    PROCEDURE DIVISION. INVOKE C "M". END PROGRAM P.`,
})) {
  test(`a failed implicit CLOSE ${when} ends the run abnormally`, (t) => {
    t.like(runOnFullDisk(source), { ending: 'abnormal', message: LOST, stdout: '' });
  });
}

test('an abnormal end also tells of the records that it could not store', (t) => {
  t.is(
    runOnFullDisk(writer('', 'OPEN OUTPUT F')).message,
    `OPEN F gave I-O status 41: it is open already; and ${LOST}`,
  );
});

const sorter = (select, declaratives) => `PROGRAM-ID. P. ${FILES} ${select}. SELECT S ASSIGN "sort".
  DATA DIVISION. FILE SECTION. FD F. 01 R PIC X. SD S. 01 K PIC X. WORKING-STORAGE SECTION. 01 N PIC 9.
  PROCEDURE DIVISION. ${declaratives} MAIN SECTION. SORT S ASCENDING K INPUT PROCEDURE FEED GIVING F STOP RUN.
  FEED SECTION. PERFORM 10 TIMES RELEASE K FROM "A" END-PERFORM.`;

test("a sort's output that cannot be stored ends the run abnormally", (t) => {
  t.regex(runOnFullDisk(sorter('', '')).message, /^SORT F gave I-O status 34: data: the disk is full/);
  // The tenth record has no number, and the USE procedure abandons the SORT with the file open.
  const leaves = 'DECLARATIVES. U SECTION. USE AFTER ERROR PROCEDURE F. STOP RUN. END DECLARATIVES.';
  t.is(runOnFullDisk(sorter('RELATIVE RELATIVE KEY N', leaves)).message, LOST);
});
