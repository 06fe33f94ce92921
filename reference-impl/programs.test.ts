import test from 'ava';
import { compile, FileError, MemoryHost, run } from './index.js';
import { OPTIONS } from './testing.js';

const twice = (picture = '9(4)') => `FUNCTION-ID. TWICE. DATA DIVISION. LINKAGE SECTION.
01 N PIC ${picture}. 01 R PIC 9(4).
PROCEDURE DIVISION USING N RETURNING R. COMPUTE R = 2 * N.
END FUNCTION TWICE.`;

const user = (picture = '9(4)') => `PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. FUNCTION TWICE.
DATA DIVISION. WORKING-STORAGE SECTION. 01 A PIC ${picture} VALUE 21.
PROCEDURE DIVISION. DISPLAY TWICE (A).`;

function rulesOf(host, paths, options = {}) {
  return compile(paths, host, { ...OPTIONS, ...options }).diagnostics.map(({ rule }) => rule);
}

function outcomeOf(source, options = {}) {
  const host = new MemoryHost({ files: { 'main.cob': source } });
  const outcome = run(compile(['main.cob'], host, { ...OPTIONS, ...options }), host, { switchesOn: [], debug: false });
  return { ...outcome, stdout: host.terminal.stdout };
}

test('a unit of another file is in the repository, in either order', (t) => {
  const host = new MemoryHost({ files: { 'twice.cob': twice(), 'main.cob': user() } });
  t.deepEqual(rulesOf(host, ['main.cob', 'twice.cob']), []);
  t.deepEqual(rulesOf(host, ['twice.cob', 'main.cob']), []);
  t.deepEqual(rulesOf(host, ['main.cob']), ['12.2.7.2 SR10']);
});

test('the external repository is updated only on request, and gives signatures', (t) => {
  const host = new MemoryHost({ files: { 'twice.cob': twice(), 'good.cob': user(), 'bad.cob': user('99') } });
  const repository = { folder: 'units' };
  rulesOf(host, ['twice.cob'], { repository });
  t.deepEqual(rulesOf(host, ['good.cob'], { repository }), ['12.2.7.2 SR10']);
  rulesOf(host, ['twice.cob'], { repository: { ...repository, update: true } });
  t.deepEqual(rulesOf(host, ['good.cob'], { repository }), []);
  t.deepEqual(rulesOf(host, ['bad.cob'], { repository }), ['14.7.1.2.1 R6']);
});

test('a changed signature is flagged only on request', (t) => {
  const host = new MemoryHost({ files: { 'old.cob': twice(), 'new.cob': twice('99') } });
  const repository = { folder: 'units', flagDifferences: true };
  rulesOf(host, ['old.cob'], { repository: { folder: 'units', update: true } });
  t.deepEqual(rulesOf(host, ['old.cob'], { repository }), []);
  t.deepEqual(rulesOf(host, ['new.cob'], { repository }), ['8.13 P3']);
  t.deepEqual(rulesOf(host, ['new.cob'], { repository: { folder: 'units' } }), []);
});

test('a damaged repository file is named', (t) => {
  const host = new MemoryHost({ files: { 'main.cob': user(), 'units/TWICE.unit.json': '{"formatVersion":1}' } });
  const check = () => rulesOf(host, ['main.cob'], { repository: { folder: 'units' } });
  t.throws(check, { instanceOf: FileError, message: /^units.TWICE.unit.json: is no repository file/ });
});

test('without conformance checking, a short argument ends the run where it is used', (t) => {
  const outcome = outcomeOf(`${twice()}\n${user('99')}`, { conformance: false });
  t.like(outcome, { ending: 'abnormal', exception: 'EC-PROGRAM-ARG-MISMATCH', line: 3 });
});

test('endless recursion on a small stack is an exception condition', (t) => {
  const outcome = outcomeOf('PROGRAM-ID. MAIN RECURSIVE. PROCEDURE DIVISION. CALL "MAIN".');
  t.like(outcome, { ending: 'abnormal', exception: 'EC-PROGRAM-RESOURCES' });
});

test('a VARYING counter goes to a function by content', (t) => {
  const { stdout } = outcomeOf(`${twice()}
PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. FUNCTION TWICE.
DATA DIVISION. WORKING-STORAGE SECTION.
01 REC VALUE SPACES. 05 PIC X. 05 N PIC 9 OCCURS 3 VARYING K DEFAULT TWICE (K) DESTINATION COPIED (K).
01 COPIES. 05 COPIED PIC 9 OCCURS 3.
PROCEDURE DIVISION. VALIDATE REC DISPLAY COPIES.
END PROGRAM MAIN.`);
  t.is(stdout, '246\n');
});

test('CORRESPONDING pairs the items of a group that a function returns', (t) => {
  const { stdout } = outcomeOf(`FUNCTION-ID. PAIR. DATA DIVISION. LINKAGE SECTION.
01 K PIC 99. 01 R. 05 A PIC 99. 05 B PIC XXX.
PROCEDURE DIVISION USING K RETURNING R. MOVE K TO A MOVE "ABC" TO B.
END FUNCTION PAIR.
PROGRAM-ID. MAIN.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. FUNCTION PAIR.
DATA DIVISION. WORKING-STORAGE SECTION. 01 I PIC 99. 01 G. 05 B PIC X(4). 05 A PIC 999.
PROCEDURE DIVISION.
MOVE CORRESPONDING PAIR (20) TO G DISPLAY G
PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3 ADD CORRESPONDING PAIR (I) TO G END-PERFORM DISPLAY G.
END PROGRAM MAIN.`);
  t.is(stdout, 'ABC 020\nABC 026\n');
});

test('a result that holds an object reference cannot be written as a record', (t) => {
  const source = `FUNCTION-ID. HOLDER.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN TO "F".
DATA DIVISION. FILE SECTION. FD F. 01 REC PIC X(20).
WORKING-STORAGE SECTION. 01 T TYPEDEF STRONG. 05 O OBJECT REFERENCE.
LINKAGE SECTION. 01 R TYPE T.
PROCEDURE DIVISION RETURNING R. WRITE FILE F FROM FUNCTION HOLDER.
END FUNCTION HOLDER.`;
  t.deepEqual(rulesOf(new MemoryHost({ files: { 'main.cob': source } }), ['main.cob']), ['14.8.47.2 SR8']);
});

test('a name that one entry gives to two items needs qualifying', (t) => {
  const source = `PROGRAM-ID. MAIN. DATA DIVISION. WORKING-STORAGE SECTION.
01 A. 05 X PIC X.
01 B SAME AS A.
PROCEDURE DIVISION. DISPLAY X.`;
  const [{ message }] = compile(['main.cob'], new MemoryHost({ files: { 'main.cob': source } }), OPTIONS).diagnostics;
  t.is(message, 'X needs qualifying: it fits several names from line 2');
});

function messagesOf(source) {
  const host = new MemoryHost({ files: { 'main.cob': source } });
  return compile(['main.cob'], host, { ...OPTIONS, edition: 2023 }).diagnostics.map(({ message }) => message);
}

// A reading of type/description-copied, and so no case can show it.
test('in conformance, ALIGNED comes with SAME AS but not with TYPE', (t) => {
  const passing = (argument) =>
    messagesOf(`PROGRAM-ID. MAIN. DATA DIVISION. WORKING-STORAGE SECTION.
    01 T TYPEDEF PIC 1 USAGE BIT ALIGNED. 01 A PIC 1 USAGE BIT ALIGNED. 01 B ${argument}.
    PROCEDURE DIVISION. CALL "SUB" AS NESTED USING B.
    PROGRAM-ID. SUB. DATA DIVISION. LINKAGE SECTION. 01 L PIC 1 USAGE BIT.
    PROCEDURE DIVISION USING L. END PROGRAM SUB. END PROGRAM MAIN.`);
  t.deepEqual(passing('TYPE T'), []);
  t.regex(passing('SAME AS A').join(), /only one of them is ALIGNED/);
});

test('no message calls a message-tag a pointer', (t) => {
  for (const [entry, statement] of [
    ['', 'MOVE TAG TO X'],
    ['', 'DISPLAY TAG'],
    ['', 'ACCEPT TAG'],
    ['', 'VALIDATE TAG'],
    ['', 'IF TAG NUMERIC CONTINUE'],
    ['', 'IF TAG = X CONTINUE'],
    ['', 'EVALUATE TAG WHEN TAG THRU TAG CONTINUE'],
    ['88 C VALUE 1.', 'CONTINUE'],
    ['01 R REDEFINES TAG PIC X.', 'CONTINUE'],
  ]) {
    const said = messagesOf(`PROGRAM-ID. MAIN. DATA DIVISION. WORKING-STORAGE SECTION.
    01 X PIC X. 01 TAG USAGE MESSAGE-TAG. ${entry} PROCEDURE DIVISION. ${statement}.`).join();
    t.regex(said, /message-tag/);
    t.notRegex(said, /pointer/);
  }
});
