import test from 'ava';
import fc from 'fast-check';
import { MemoryFileSystem } from '../../../host/memory.js';
import { connect, KINDS, PATH, RECORD_SIZE, recordOf, store } from '../testing.js';
import { BufferedFile } from './buffered-file.js';
import { formatNewFile } from './formats.js';
import { serialOf, serialPosition as keyOf } from './keys.js';

test('the index agrees with a sorted list', (t) => {
  const run = fc.tuple(fc.boolean(), fc.nat(6000), fc.nat(3000), fc.integer({ min: 1, max: 3 }));
  const agrees = fc.property(fc.array(run, { maxLength: 8 }), fc.array(fc.nat(9000)), (runs, probes) => {
    const file = formatNewFile(BufferedFile.create(new MemoryFileSystem({}), PATH), KINDS.relative);
    const find = (relation, key?) => {
      const stored = file.find(0, relation, key);
      return stored && serialOf(stored.positions[0]);
    };
    const present = new Set();
    for (const [adds, first, count, step] of runs) {
      for (let number = first; number < first + count * step; number += step) {
        if (adds) file.add(Buffer.alloc(1), [keyOf(number)]);
        else if (present.has(number)) file.remove(file.findEqual(0, keyOf(number)));
        present[adds ? 'add' : 'delete'](number);
      }
    }
    const sorted = [...present].sort((left, right) => left - right);
    t.deepEqual([find('>'), find('<')], [sorted[0], sorted.at(-1)]);
    for (const probe of probes) {
      t.is(
        find('>', keyOf(probe)),
        sorted.find((number) => number > probe),
      );
      t.is(
        find('>=', keyOf(probe)),
        sorted.find((number) => number >= probe),
      );
      t.is(
        find('<', keyOf(probe)),
        sorted.findLast((number) => number < probe),
      );
      t.is(
        find('<=', keyOf(probe)),
        sorted.findLast((number) => number <= probe),
      );
    }
  });
  fc.assert(agrees, { seed: 1989, numRuns: 30 });
});

for (const kind of ['relative', 'indexed']) {
  test(`a random READ of the ${kind} file fetches only its record`, (t) => {
    const files = new MemoryFileSystem({});
    store(files, KINDS[kind], 5000);
    const connector = connect(files, KINDS[kind]);
    connector.open('INPUT', PATH);
    const file = files.open(PATH, 'read');
    const read = file.read.bind(file);
    const sizes = [];
    file.read = (target, position) => (sizes.push(target.length), read(target, position));
    for (const number of [2000, 7, 3500]) {
      const area = recordOf(number, '?');
      t.true(connector.read(area, { number }) < '10');
      t.deepEqual(area, recordOf(number));
    }
    t.deepEqual(sizes, [RECORD_SIZE, RECORD_SIZE, RECORD_SIZE]);
  });
}
