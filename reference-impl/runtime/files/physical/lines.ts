import type { FileAttributes } from '../../../semantics/files/attributes.js';
import { holdsCharacters, type Description } from '../../../semantics/data/description.js';
import { elementaryItems } from '../media/record-layout.js';
import { FileFault, STATUS } from '../status.js';
import type { BufferedFile } from './buffered-file.js';

// Neither text nor fixed-length records have a header, so the bytes must tell which a file holds. docs/files.md has
// the rules. A record is bytes, which nothing decodes: here each stands as one character.

const SAMPLE_SIZE = 64 * 1024;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
/** What some editors and transfers put after the last line. */
const END_MARK = '\x1a';
const LINE_END = /[\n\f\r]/;
const CONTROL = /[^\t\n\f\r -~\x80-\uffff]/;

/** The lines of a text file cannot be taken as records. */
export class TextFault extends FileFault {
  constructor(path: string, why: string) {
    super(STATUS.attributeConflict, `${path} is a text file, but ${why}`);
  }
}

/** Where the lines of a file are, without any marks around them. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

function textAt(bytes: BufferedFile, start: number, end: number): string {
  return bytes.read(start, end - start).toString('latin1');
}

/** The complete lines that the file starts with. */
function sampleOf(bytes: BufferedFile, { start, end }: Extent, maximumSize: number): { text: string; lines: string[] } {
  const stop = Math.min(end, start + SAMPLE_SIZE + maximumSize);
  const text = textAt(bytes, start, stop);
  const pieces = text.split(LINE_END).slice(0, stop < end ? -1 : undefined);
  return { text, lines: pieces.filter((line) => line !== '') };
}

/** Whether the file looks as printing records of these sizes would leave it. */
export function isPrinted(bytes: BufferedFile, minimumSize: number, maximumSize: number): boolean {
  if (bytes.size === 0 || !LINE_END.test(textAt(bytes, bytes.size - 1, bytes.size))) return false;
  const { lines } = sampleOf(bytes, { start: 0, end: bytes.size }, maximumSize);
  return lines.length > 0 && lines.every(({ length }) => length >= minimumSize && length <= maximumSize);
}

/** The size of a line without the spaces and tabs that end it beyond the greatest size of a record. */
export function usedSize(line: string, maximumSize: number): number {
  let size = line.length;
  while (size > maximumSize && (line[size - 1] === ' ' || line[size - 1] === '\t')) size--;
  return size;
}

export function isBlank(line: string): boolean {
  return usedSize(line, 0) === 0;
}

export function extentOf(bytes: BufferedFile): Extent {
  const { size } = bytes;
  const start =
    textAt(bytes, 0, Math.min(size, BYTE_ORDER_MARK.length)) === BYTE_ORDER_MARK ? BYTE_ORDER_MARK.length : 0;
  return { start, end: size > start && textAt(bytes, size - 1, size) === END_MARK ? size - 1 : size };
}

function isUtf16(sample: string, needsMark: boolean): boolean {
  const pairs = Buffer.from(sample.slice(0, sample.length & ~1), 'latin1');
  return [pairs.toString('utf16le'), pairs.swap16().toString('utf16le')].some((text) => {
    const isMostlyLatin = 2 * text.replace(/[^ -\xff]/g, '').length > text.length;
    return (text.startsWith('\ufeff') || !needsMark) && LINE_END.test(text) && !CONTROL.test(text) && isMostlyLatin;
  });
}

const IN_UTF_16 = 'it is in UTF-16: save it as UTF-8 or ISO 8859-1';

/** A file that is known to be text is in UTF-16 whenever it has that mark. */
export function refuseUtf16Lines(bytes: BufferedFile): void {
  const { text } = sampleOf(bytes, extentOf(bytes), 0);
  if (/^(\xff\xfe|\xfe\xff)/.test(text) || isUtf16(text, false)) throw new TextFault(bytes.path, IN_UTF_16);
}

function* itemsOf({ records = [] }: FileAttributes): Generator<Description> {
  for (const record of records) for (const [, description] of elementaryItems(record, 0)) yield description;
}

/** Whether a file that was not printed is text all the same, as an editor or another program may have saved it. */
export function isSavedText(bytes: BufferedFile, attributes: FileAttributes): boolean {
  const { variable, minimumSize, maximumSize } = attributes;
  const extent = extentOf(bytes);
  const { text, lines } = sampleOf(bytes, extent, maximumSize);
  const mayBeFixed = !variable && bytes.size % maximumSize === 0;
  if (isUtf16(text, mayBeFixed)) throw new TextFault(bytes.path, IN_UTF_16);
  const isPlain = !CONTROL.test(text);
  const fits = (line: string): boolean => line.length >= minimumSize && usedSize(line, maximumSize) <= maximumSize;
  const allFit = lines.length > 0 && lines.every((line) => fits(line) || isBlank(line));
  const isRegular = allFit && lines.filter(fits).length > 1;
  const isMarked = extent.start > 0;
  if (!mayBeFixed) return isPlain ? isMarked || allFit || /[\n\r]/.test(text) : isRegular && !variable;

  // The file could have been written as fixed-length records, and any of their bytes may have the code of a line end.
  if (!isPlain) return false;
  if (isRegular || (isMarked && (allFit || text.includes('\n')))) return true;
  if (textAt(bytes, extent.end - 1, extent.end) !== '\n') return false;
  for (const item of itemsOf(attributes)) if (!holdsCharacters(item)) return false;
  // A program may take the line end for a part of its record.
  return [...text.matchAll(/\n/g)].some(({ index }) => (index + 1) % maximumSize !== 0);
}

/** The sizes at which a line would end in the middle of a number, whichever record description it has. */
function sizesInsideNumbers({ records = [] }: FileAttributes): Set<number> {
  const [first = new Set<number>(), ...others] = records.map((record) => {
    const sizes = new Set<number>();
    for (const [offset, { category, bits }] of elementaryItems(record, 0)) {
      if (category === 'numeric') for (let size = offset / 8 + 1; size < (offset + bits) / 8; size++) sizes.add(size);
    }
    return sizes;
  });
  return new Set([...first].filter((size) => others.every((sizes) => sizes.has(size))));
}

/** Throws a `TextFault` for the first line that trailing spaces cannot make into a record. */
export function checkLines(bytes: BufferedFile, attributes: FileAttributes): void {
  const { minimumSize, maximumSize } = attributes;
  const { start, end } = extentOf(bytes);
  const insideNumbers = sizesInsideNumbers(attributes);
  let number = 1;
  const check = (line: string): void => {
    const size = usedSize(line, maximumSize);
    const fail = (why: string): never => {
      throw new TextFault(bytes.path, `line ${number} ${why}`);
    };
    if (size > maximumSize) {
      const hint = /[\xc2-\xf4][\x80-\xbf]/.test(line) ? ' (a character of UTF-8 may take several bytes)' : '';
      fail(`is longer than a record, which has ${maximumSize} bytes${hint}`);
    }
    if (size < minimumSize && insideNumbers.has(size) && !isBlank(line))
      fail(`ends inside a numeric item, after ${size} of the record's ${minimumSize} bytes`);
  };
  let rest = '';
  for (let at = start; at < end; at += SAMPLE_SIZE) {
    const pieces = (rest + textAt(bytes, at, Math.min(end, at + SAMPLE_SIZE))).split(/(\r\n|[\n\f]|\r(?!$))/);
    rest = pieces.pop() as string;
    for (let index = 0; index < pieces.length; index += 2) {
      check(pieces[index]);
      if (pieces[index + 1] !== '\f') number++;
    }
    if (rest.length > maximumSize + 1) check(rest.replace(/\r$/, ''));
  }
  check(rest.replace(/\r$/, ''));
}
