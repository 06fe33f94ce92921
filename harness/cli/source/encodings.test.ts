import { join } from 'node:path';
import test from 'ava';
import { decodeStream, decodeText } from '../../../reference-impl/encodings.js';
import { folderWith } from '../../cases/testing.js';
import { check, InputError, run } from '../../index.js';
import { readText } from '../../input/files.js';
import { cobconform } from '../../runner/testing.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const displaying = (operand) => `IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\nPROCEDURE DIVISION.\nDISPLAY ${operand}.\n`;

test('a file of the harness gives the same text in each encoding that needs no name', (t) => {
  const text = 'title: 5 € “net”\n';
  const files = {
    windows: bytes('title: 5 \x80 \x93net\x94\r\n'),
    marked: `\ufeff${text}`,
    markedWindows: bytes('\xef\xbb\xbftitle: 5 \x80 \x93net\x94\n'),
    low: Buffer.from(text, 'utf16le'),
    high: Buffer.from(text, 'utf16le').swap16(),
    markedHigh: Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const folder = folderWith(t, files);
  for (const name of Object.keys(files)) t.is(readText(join(folder, name)), text, name);
});

test('zero bytes alone do not make UTF-16, and output is never taken for it or for Windows-1252', (t) => {
  t.is(decodeText(bytes('\0\0\0\0AB')), '\0\0\0\0AB');
  t.is(decodeText(bytes('0\0')), '0');
  t.is(decodeStream(bytes('\xff\xfeA\0\x80\0')), '\xff\xfeA\0\x80\0');
  t.is(decodeStream(Buffer.from('\ufeff€')), '\ufeff€');
});

test('a name means its own encoding, unless the file has a byte-order mark', (t) => {
  t.is(decodeText(bytes('\x80'), 'ISO-8859-1'), '\x80');
  t.is(decodeText(bytes('\x93\xfa\x96\x7b'), 'Shift_JIS'), '日本');
  t.is(decodeText(bytes('\xba\xbb\x15'), 'IBM-037'), '[]\n');
  t.is(decodeText(bytes('\x4a\x5a'), 'cp500'), '[]');
  t.is(decodeText(bytes('\xad\xbd'), 'cp1047'), '[]');
  t.is(decodeText(bytes('\x9f'), 'ibm01140'), '€');
  t.is(decodeText(Buffer.from('\ufeffé'), 'cp850'), 'é');
  t.throws(() => decodeText(bytes('a\r\nbc\xe9'), 'ascii'), { message: /line 2, column 3 are not valid ascii/ });
  t.throws(() => decodeText(bytes('\xef\xbf\xbd\nb\xc3'), 'utf-8'), { message: /line 2, column 2/ });
});

test('Windows-1252 source keeps its euro sign', async (t) => {
  const folder = folderWith(t, { 'p.cob': bytes(displaying('N"\x80"')) });
  t.like(await cobconform(folder, ['run', 'p.cob']), { exitCode: 0, stdout: '€' });
});

test('--encoding covers source and library text', async (t) => {
  const folder = folderWith(t, { 'p.cob': bytes(displaying('"\x82" COPY MORE. ')), MORE: bytes('"\x81"') });
  t.like(await cobconform(folder, ['run', '--encoding', 'cp850', 'p.cob']), { exitCode: 0, stdout: 'éü' });
  t.like(await cobconform(folder, ['check', '--encoding', 'cp850', 'p.cob']), { exitCode: 0 });
  t.deepEqual(check([join(folder, 'p.cob')], { encoding: 'cp850' }), []);
});

test('in the library, the encoding is that of bytes and not of texts', async (t) => {
  const options = { encoding: 'cp850', files: { BYTES: bytes('"\x81"'), WORDS: '"ß"' } };
  const seen = await run({ 'p.cob': displaying('"é" COPY BYTES. COPY WORDS. ') }, options);
  t.is(seen.run?.stdout, 'éüß\n');
});

test('invalid bytes and unknown names are clear errors', async (t) => {
  const folder = folderWith(t, { 'p.cob': bytes(displaying('"\xe9"')) });
  for (const command of ['check', 'run']) {
    const { exitCode, stderr } = await cobconform(folder, [command, '--encoding', 'utf-8', 'p.cob']);
    t.is(exitCode, 2);
    t.regex(stderr, /p\.cob: the bytes at line 4, column 10 are not valid utf-8/);
  }
  t.regex((await cobconform(folder, ['compare', '--encoding', 'utf-9', 'p.cob'])).stderr, /No such encoding/);
  t.throws(() => check([], { encoding: 'base64' }), { instanceOf: InputError });
  await t.throwsAsync(run({ 'p.cob': '' }, { encoding: 'utf-9' }), { instanceOf: InputError });
});
