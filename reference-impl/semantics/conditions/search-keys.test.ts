import test from 'ava';
import { compile, MemoryHost } from '../../index.js';
import { OPTIONS } from '../../testing.js';

test('SEARCH ALL on a condition-name whose value is faulty adds no message of its own', (t) => {
  const source = `PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.
    01 T. 05 E OCCURS 5 ASCENDING KEY K INDEXED BY IX. 10 K PIC 9.
    88 IS-TWO VALUE NOWHERE.
    PROCEDURE DIVISION. SEARCH ALL E WHEN IS-TWO (IX) CONTINUE.`;
  const { diagnostics } = compile(['p.cob'], new MemoryHost({ files: { 'p.cob': source } }), OPTIONS);
  t.deepEqual(
    diagnostics.map(({ line }) => line),
    [3],
  );
});
