import type { Reporter } from '../../reporter.js';
import type { Feature } from '../../standard/features/index.js';
import type { SourceUnit } from '../../syntax/compilation-group.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { FileEntry } from '../../syntax/data/data-division.js';
import type { Statement } from '../../syntax/control/statement-lists.js';
import type { Token } from '../../syntax/token.js';
import { nodesOf } from '../../syntax/walk.js';
import type { Binder } from '../binder.js';
import type { Operand } from '../operands/operands.js';
import { findPhrases, type Phrase } from './phrases.js';

const PHRASES: readonly (readonly [feature: Feature, ...Phrase])[] = [
  ['screens', 'CURSOR', 'the CURSOR clause'],
  ['screens', 'CRT', 'the CRT STATUS clause'],
  ['screens', 'SCREEN SECTION', 'the screen section'],
  ['binary', 'BINARY', 'USAGE BINARY'],
  ['binary-sized', 'BINARY-CHAR|BINARY-SHORT|BINARY-LONG|BINARY-DOUBLE', 'a binary usage of a given size'],
  ['float', 'FLOAT-SHORT|FLOAT-LONG|FLOAT-EXTENDED', 'a floating-point usage'],
  ['packed-decimal', 'PACKED-DECIMAL', 'USAGE PACKED-DECIMAL'],
  ['display-positioning', 'NO ADVANCING', 'DISPLAY with NO ADVANCING'],
  ['standard-compare', 'ORDER TABLE', 'the ORDER TABLE clause'],
  ['record-delimiter-standard-1', 'SELECT: STANDARD-1', 'RECORD DELIMITER IS STANDARD-1'],
  ['code-set', 'CODE-SET', 'the CODE-SET clause'],
  ['close-reel', 'CLOSE: REEL|UNIT', 'CLOSE REEL or UNIT'],
  ['close-for-removal', 'REMOVAL', 'CLOSE FOR REMOVAL'],
  ['close-no-rewind', 'CLOSE: NO REWIND', 'CLOSE WITH NO REWIND'],
  ['delete', 'DELETE', 'the DELETE statement'],
  ['open-i-o-phrase', 'OPEN: I-O', 'OPEN I-O'],
  ['open-no-rewind', 'OPEN: NO REWIND', 'OPEN WITH NO REWIND'],
  ['open-extend', 'OPEN: EXTEND', 'OPEN EXTEND'],
  ['rewrite', 'REWRITE', 'the REWRITE statement'],
  ['use-i-o', 'USE: I-O', 'USE with I-O'],
  ['write-advancing', 'WRITE: BEFORE|AFTER', 'WRITE with ADVANCING'],
  ['send-advancing', 'SEND: BEFORE|AFTER', 'SEND with ADVANCING'],
  ['national-devices', 'national', 'a national literal'],
  ['national-devices', 'extended', 'a word with an extended letter'],
  ['file-sharing', 'SHARING', 'file sharing'],
  ['split-keys', 'SELECT: SOURCE', 'a record key with SOURCE'],
  ['record-locking', 'SELECT|READ|WRITE|REWRITE: LOCK [MODE] [IS] [word] [WITH] [LOCK]', 'record locking'],
  ['record-locking', 'READ|WRITE|REWRITE|DELETE: RETRY', 'waiting for a record lock'],
  ['record-locking', 'UNLOCK', 'the UNLOCK statement'],
  ['collating-sequences', 'SELECT: SEQUENCE OF', 'a collating sequence for one key'],
  ['abnormal-termination', 'STOP: ERROR', 'STOP RUN WITH ERROR'],
  ['abnormal-termination', 'GOBACK: ERROR', 'GOBACK WITH ERROR'],
];

const ATTRIBUTE_CLAUSES = [
  'background',
  'bell',
  'blink',
  'foreground',
  'highlight',
  'lowlight',
  'reverseVideo',
  'underline',
] as const;

export function flagProcessorDependentPhrases(tokens: readonly Token[], reporter: Reporter): void {
  const groups = PHRASES.map(([feature, ...phrase]) => [feature, [phrase]] as const);
  findPhrases(tokens, groups, (place, what, feature) => reporter.note(place, feature, what));
}

export function flagProcessorDependentStructures({ environment, data, procedure }: SourceUnit, binder: Binder): void {
  for (const { code } of environment?.configuration?.specialNames?.alphabets ?? []) {
    if (code?.text === 'LOCALE') binder.note(code, 'collating-sequences', 'the collating sequence of a locale');
  }
  for (const clause of environment?.inputOutput?.entries.flatMap(({ collating }) => collating) ?? []) {
    for (const name of clause.level === 'key' ? [clause.alphabet] : [clause.alphanumeric, clause.national]) {
      if (name && isOwnAlphabet(name, binder)) binder.note(name, 'key-alphabets', 'such an alphabet for a record key');
    }
  }
  for (const entry of data?.files ?? []) {
    if (hasEmptyRecords(entry, binder))
      binder.note(entry.clauses.record?.place ?? entry.name, 'zero-length-records', 'a record of length zero');
  }
  for (const { clauses } of data?.screens ?? []) {
    for (const clause of ATTRIBUTE_CLAUSES.flatMap((name) => clauses[name] ?? []))
      binder.note(clause.place, 'screen-attributes', `the ${clause.place.text} clause`);
  }
  for (const node of nodesOf(procedure)) {
    if ('verb' in node) flagStatement(node as Statement, binder);
    else if ('kind' in node) flagFunction(node as Expression, binder);
  }
}

/** National data that goes to or comes from a device. A literal is flagged wherever it stands. */
export function flagNationalTransfer(operand: Operand, binder: Binder): void {
  if (operand.kind !== 'literal' && operand.description.usage === 'national')
    binder.note(operand.place, 'national-devices', 'national data on a device');
}

/** The least size may come from the record descriptions. A report file's is the implementor's affair. */
function hasEmptyRecords({ indicator, name, clauses }: FileEntry, { element }: Binder): boolean {
  if (indicator.text !== 'FD') return false;
  if (clauses.record?.value.minimum === 0) return true;
  const [file] = element.scope.find(name.text);
  return file?.kind === 'file-name' && file.records.length > 0 && file.description?.attributes.minimumSize === 0;
}

function isOwnAlphabet({ text }: Token, { element }: Binder): boolean {
  const [symbol] = element.scope.find(text);
  return symbol?.kind === 'alphabet-name' && (symbol.sequence.ofLiterals ?? symbol.sequence.locale) !== undefined;
}

function flagStatement({ verb, body }: Statement, binder: Binder): void {
  if (body.kind === 'set-attribute') binder.note(verb, 'screen-attributes', 'SET ATTRIBUTE');
  if (body.kind === 'read' && body.direction?.text === 'PREVIOUS')
    binder.note(body.direction, 'read-previous', 'READ PREVIOUS');
  if (body.kind === 'start' && body.relation.startsWith('<'))
    binder.note(verb, 'read-previous', 'START with this relation');
}

function flagFunction(node: Expression, binder: Binder): void {
  if (node.kind !== 'function') return;
  if (node.name.text === 'STANDARD-COMPARE') binder.note(node.place, 'standard-compare', 'STANDARD-COMPARE');
  if (node.name.text === 'LOCALE-COMPARE')
    binder.note(node.place, 'collating-sequences', 'the collating sequence of a locale');
}
