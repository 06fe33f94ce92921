import fs from 'node:fs';
import { join } from 'node:path';
import ava from 'ava';
import { folderWith } from '../../../harness/cases/testing.js';
import { RealHost } from '../../host/real.js';
import { FileConnector } from './connector.js';
import { FileSharing } from './sharing.js';
import { connect, KINDS, RECORD_SIZE, recordOf, writeRecords } from './testing.js';

const test = process.platform === 'win32' ? ava.skip : ava;
const { files } = new RealHost();

function stored(t, attributes, count) {
  const folder = folderWith(t, {});
  const [path, link] = [join(folder, 'data'), join(folder, 'link')];
  const connector = connect(files, attributes);
  connector.open('OUTPUT', path);
  writeRecords(connector, 1, count);
  connector.close();
  return { folder, path, link, connector };
}

test('a draft is never more open than its file', (t) => {
  const { path, connector } = stored(t, KINDS.fixed, 1);
  fs.chmodSync(path, 0o600);
  fs.writeFileSync(`${path}.cobconform-new`, 'left by a killed run', { mode: 0o644 });
  connector.open('OUTPUT', path);
  t.is(fs.statSync(`${path}.cobconform-new`).mode & 0o777, 0o600);
  connector.close();
});

test('OPEN OUTPUT reaches every name of a file', (t) => {
  const { folder, path, link, connector } = stored(t, KINDS.fixed, 3);
  fs.linkSync(path, link);
  connector.open('OUTPUT', path);
  writeRecords(connector, 7, 7);
  t.is(fs.statSync(link).size, 3 * RECORD_SIZE);
  t.is(connector.close(), '00');
  t.deepEqual(fs.readFileSync(link), recordOf(7));
  t.deepEqual(fs.readdirSync(folder).sort(), ['data', 'link']);
});

test('many updates do not part a keyed file from its other names', (t) => {
  const { path, link, connector } = stored(t, KINDS.relative, 1);
  fs.linkSync(path, link);
  connector.open('I-O', path);
  for (let time = 0; time < 1000; time++) connector.rewrite(recordOf(time), RECORD_SIZE, { number: 1 });
  t.is(connector.close(), '00');
  t.is(fs.statSync(link).ino, fs.statSync(path).ino);
});

test('two connectors of a run unit share a file through its hard links', (t) => {
  const { path, link } = stored(t, KINDS.fixed, 1);
  fs.linkSync(path, link);
  const sharing = new FileSharing(files);
  const connectors = [path, link].map((name) => {
    const connector = new FileConnector(KINDS.fixed, sharing);
    t.is(connector.open('EXTEND', name), '00');
    return connector;
  });
  connectors.forEach((connector, index) => writeRecords(connector, index + 2, index + 2));
  for (const connector of connectors) connector.close();
  t.deepEqual(fs.readFileSync(path), Buffer.concat([1, 2, 3].map((number) => recordOf(number))));
});

test('what a process without the lock has added is not written over', (t) => {
  const { path, connector } = stored(t, KINDS.fixed, 1);
  connector.open('EXTEND', path);
  writeRecords(connector, 3, 3);
  fs.appendFileSync(path, recordOf(2));
  t.is(connector.close(), '30');
  t.regex(connector.fault, /another process has written it/);
  t.deepEqual(fs.readFileSync(path), Buffer.concat([recordOf(1), recordOf(2)]));
});

test('DELETE FILE removes only the name that is assigned', (t) => {
  const { folder, path, link, connector } = stored(t, KINDS.fixed, 1);
  fs.linkSync(path, link);
  connector.open('INPUT', path);
  connector.close();
  t.is(connector.deleteFile(link, false, {}), '00');
  t.deepEqual(fs.readdirSync(folder), ['data']);
});

test('DELETE FILE spares a folder, a file that is locked, and one of another organization', (t) => {
  const { folder, path, connector } = stored(t, KINDS.relative, 1);
  t.is(connector.deleteFile(folder, true, {}), '37');
  t.is(connect(files, KINDS.fixed).deleteFile(path, false, {}), '39');
  const unlock = files.lock(files.resolve(path), 0);
  t.is(connector.deleteFile(path, true, {}), '62');
  unlock();
  t.deepEqual(fs.readdirSync(folder), ['data']);
  t.is(connector.deleteFile(join(folder, 'none', 'data'), false, {}), '05');
});
