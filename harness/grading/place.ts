import { posix } from 'node:path';
import type { Site } from '../cases/program.js';
import type { Job, Message } from '../runner/implementation.js';

// Compilers differ in where they report one violation, so its place is more than the lines of its text. They are told
// from the layout alone: a program that breaks a rule may have no syntax tree.

interface CodeLine {
  readonly number: number;
  readonly indent: number;
  readonly words: readonly string[];
  readonly endsSentence: boolean;
}

const MARGIN_OR_COMMENT = /^[\d ]{6}[*/].*|^\d{6}|\*>.*/g;
const DECLARES = /^(?:\d\d?|SELECT(?: OPTIONAL)?|[FSRC]D|(?:PROGRAM|FUNCTION|METHOD|CLASS|INTERFACE)-ID) (\S+)/;

export function wordsIn(text: string): string[] {
  return text.toUpperCase().match(/[\p{L}\d][\p{L}\d_-]*/gu) ?? [];
}

function codeLines(text: string): CodeLine[] {
  return text.split('\n').flatMap((written, index) => {
    const code = written.replace(MARGIN_OR_COMMENT, (found) => ' '.repeat(found.length)).trimEnd();
    const line = {
      number: index + 1,
      indent: code.search(/\S/),
      words: wordsIn(code),
      endsSentence: code.endsWith('.'),
    };
    return code === '' ? [] : [line];
  });
}

/** Entries and headers are whole sentences. In a procedure division, each line is given by itself. */
function entriesOf(lines: readonly CodeLine[]): { entries: CodeLine[][]; procedural: CodeLine[] } {
  const entries: CodeLine[][] = [];
  const procedural: CodeLine[] = [];
  let [isOpen, isProcedural, followsHeader] = [false, false, false];
  for (const line of lines) {
    const [first, second] = line.words;
    if (second === 'DIVISION' || first?.endsWith('-ID')) [isProcedural, followsHeader] = [false, first === 'PROCEDURE'];
    if (isProcedural) procedural.push(line);
    else if (isOpen) entries.at(-1)?.push(line);
    else entries.push([line]);
    isOpen = !line.endsSentence;
    isProcedural ||= followsHeader && line.endsSentence;
  }
  return { entries, procedural };
}

/** The lines under which a line is indented, and those indented under it: groups, or statements and their phrases. */
function nest(lines: readonly CodeLine[], line: CodeLine): CodeLine[] {
  const at = lines.indexOf(line);
  const above = lines
    .slice(0, at)
    .reduceRight((outer, each) => (each.indent < outer[0].indent ? [each, ...outer] : outer), [line]);
  const end = lines.findIndex((each, index) => index > at && each.indent <= line.indent);
  return [...above, ...lines.slice(at + 1, end < 0 ? undefined : end)];
}

function declaredBy(entry: readonly CodeLine[]): string {
  return DECLARES.exec(entry[0].words.join(' '))?.[1] ?? '';
}

function linesAround(text: string, { line, lastLine }: Site): number[] {
  const lines = codeLines(text);
  const { entries, procedural } = entriesOf(lines);
  const own = lines.filter(({ number }) => number >= line && number <= lastLine);
  const ownEntries = entries.filter((entry) => entry.some((each) => own.includes(each)));
  const ownStatements = own.flatMap((each) => (procedural.includes(each) ? nest(procedural, each) : []));
  const items = entries.map(([first]) => first).filter(({ words }) => /^\d\d?$/.test(words[0]));
  const construct = [...ownEntries.flat(), ...ownStatements];
  const named = new Set(construct.flatMap(({ words }) => words));
  const declared = ownEntries.map(declaredBy);
  const linked = entries.filter(
    (entry) => named.has(declaredBy(entry)) || entry.some(({ words }) => words.some((word) => declared.includes(word))),
  );
  const groups = [...ownEntries, ...linked].flatMap(([first]) => (items.includes(first) ? nest(items, first) : []));
  const headers = procedural.filter(
    ({ words, endsSentence }) => endsSentence && words.length === 1 && named.has(words[0]),
  );
  // A parser may be a word ahead or behind. But line 1 is what a compiler gives when it has no line.
  const before = lines.findLast(({ number }) => number < line && number > 1);
  const after = lines.find(({ number }) => number > lastLine);
  return [...construct, ...groups, ...linked.flat(), ...headers, before ?? [], after ?? []]
    .flat()
    .map(({ number }) => number);
}

function isFile(name: string, { file }: Message): boolean {
  return (
    file !== undefined &&
    posix.basename(file.replaceAll('\\', '/')).toLowerCase() === posix.basename(name).toLowerCase()
  );
}

/** The file of the job that a message points into. Undefined if it gives no line of any. */
export function fileOf(message: Message, { files, programs }: Job): string | undefined {
  if (!message.line) return undefined;
  if (message.file === undefined) return programs[0].sources[0];
  return Object.keys(files).find((name) => isFile(name, message));
}

/**
 * Whether a message is at the offending place: the text, its statement or entry, the line on either side, the entries
 * and paragraph headers that share a name with it, or the COPY statement that brings it in.
 */
export function isAtPlace(message: Message, site: Site, job: Job): boolean {
  const [, mentioned] = /\bline (\d+)/.exec(message.text) ?? [];
  if (Number(mentioned) >= site.line && Number(mentioned) <= site.lastLine) return true;
  const file = message.file === undefined ? site.file : fileOf(message, job);
  const text = job.files[file ?? ''];
  if (file === undefined || typeof text !== 'string' || !message.line) return false;
  const line = Math.min(message.line, text.trimEnd().split('\n').length);
  if (file === site.file) return (line >= site.line && line <= site.lastLine) || linesAround(text, site).includes(line);
  const copies = (source: string | Uint8Array, at: (number: number) => boolean): boolean =>
    codeLines(String(source)).some(({ number, words }) => words.includes('COPY') && at(number));
  const isLibraryText = (name: string): boolean => !job.programs[0].sources.includes(name);
  if (isLibraryText(site.file)) return copies(text, (number) => number === line);
  return (
    isLibraryText(file) && copies(job.files[site.file], (number) => number >= site.line - 1 && number <= site.lastLine)
  );
}

/** The lines of the site's file that `isAtPlace` takes. */
export function linesOfPlace(site: Site, job: Job): number[] {
  const lines = String(job.files[site.file])
    .split('\n')
    .map((_text, index) => index + 1);
  return lines.filter((line) => isAtPlace({ severity: 'error', text: '', file: site.file, line }, site, job));
}

/** How many of a job's lines hold code. */
export function codeLineCount({ files, programs }: Job): number {
  return programs[0].sources.reduce((count, name) => count + codeLines(String(files[name])).length, 0);
}
