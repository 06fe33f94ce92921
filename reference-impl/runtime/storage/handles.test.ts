import test from 'ava';
import { Allocation } from './field.js';
import { contentAt, DynamicTable, eachHeld, setContentAt } from './handles.js';

const bytesOf = ({ chunks }) => chunks.reduce((sum, { bytes }) => sum + bytes.length, 0);

test('each element has a place of its own, which it keeps as the table grows', (t) => {
  const table = new DynamicTable(32);
  const count = 300_000;
  for (let index = 0; index < count; index++) {
    table.resize(index + 1);
    table.allocationOf(index).bytes.writeUInt32BE(index, table.startOf(index) / 8);
  }
  let wrong = 0;
  for (let index = 0; index < count; index += table.adjoining(index)) {
    for (let at = 0; at < table.adjoining(index); at++) {
      if (table.allocationOf(index).bytes.readUInt32BE(table.startOf(index) / 8 + 4 * at) !== index + at) wrong++;
    }
  }
  t.is(wrong, 0);
  t.true(table.chunks.length <= 20 && bytesOf(table) < 2 * 4 * count);
});

test('a table that shrinks gives back its storage, and what its deleted elements held', (t) => {
  const table = new DynamicTable(8 * 19);
  const inner = (index) => contentAt(table.allocationOf(index), table.startOf(index) / 8 + 3);
  table.resize(1000);
  for (let index = 0; index < 1000; index++) {
    setContentAt(table.allocationOf(index), table.startOf(index) / 8 + 3, { allocation: new Allocation(1), size: 1 });
  }
  table.resize(5);
  const record = new Allocation(8);
  setContentAt(record, 0, table);
  let held = 0;
  eachHeld(record, () => held++);
  t.deepEqual([bytesOf(table), held], [7 * 19, 3 + 5]);
  table.resize(6);
  t.deepEqual([inner(4)?.['size'], inner(5)], [1, undefined]);
});
