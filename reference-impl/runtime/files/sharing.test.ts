import test from 'ava';
import { MAXIMUM_RECORD_LOCKS } from '../../standard/choices.js';
import { MemoryFileSystem } from '../../host/memory.js';
import { FileConnector } from './connector.js';
import { FileSharing } from './sharing.js';
import { connect, KINDS, PATH, readAll, store, writeRecords } from './testing.js';

test('while one run unit writes a file, another cannot, and reads what the last CLOSE stored', (t) => {
  const files = new MemoryFileSystem({});
  store(files, KINDS.indexed, 2);
  const [first, second] = [connect(files, KINDS.indexed), connect(files, KINDS.indexed)];
  first.open('I-O', PATH);
  writeRecords(first, 3, 1000);
  t.is(second.open('I-O', PATH), '61');
  t.is(readAll(files, KINDS.indexed).records.length, 2);
  first.close();
  t.is(second.open('I-O', PATH), '00');
});

test('a run unit cannot write to a file that another has changed under its reader', (t) => {
  const files = new MemoryFileSystem({});
  store(files, KINDS.indexed, 2);
  const sharing = new FileSharing(files);
  new FileConnector(KINDS.indexed, sharing).open('INPUT', PATH);
  store(files, KINDS.indexed, 3);
  t.is(new FileConnector(KINDS.indexed, sharing).open('I-O', PATH), '61');
  t.is(connect(files, KINDS.indexed).open('I-O', PATH), '00');
});

test('a lock too many gives 54 for a file connector, and 53 for the run unit', (t) => {
  const lockMode = { automatic: false, multiple: true };
  const attributes = { ...KINDS.relative, minimumSize: 1, maximumSize: 1, lockMode };
  const sharing = new FileSharing(new MemoryFileSystem({}));
  const fill = (path) => {
    const connector = new FileConnector(attributes, sharing);
    connector.open('OUTPUT', path);
    for (let number = 1; ; number++) {
      const status = connector.write(Buffer.from('A'), 1, { number, lock: true });
      if (status !== '00') return [number - 1, status];
    }
  };
  const most = MAXIMUM_RECORD_LOCKS.fileConnector;
  t.deepEqual(['a', 'b', 'c'].map(fill), [
    [most, '54'],
    [most, '54'],
    [0, '53'],
  ]);
});
