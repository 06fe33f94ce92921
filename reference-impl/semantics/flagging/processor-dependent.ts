import type { Place } from '../../diagnostics.js';
import type { Reporter } from '../../reporter.js';
import type { RuleName } from '../../standard/rules.js';
import type { SourceUnit } from '../../syntax/compilation-group.js';
import type { Expression } from '../../syntax/expression-tree.js';
import type { FileEntry } from '../../syntax/data/data-division.js';
import type { Statement } from '../../syntax/statement-lists.js';
import type { Token } from '../../syntax/token.js';
import { nodesOf } from '../../syntax/walk.js';
import type { Binder } from '../binder.js';
import type { Operand } from '../operands.js';
import { findPhrases, type Phrase } from './phrases.js';

const PHRASES: readonly (readonly [rule: RuleName, ...Phrase])[] = [
  ['processor-dependent/screen-handling', 'CURSOR', 'the CURSOR clause'],
  ['processor-dependent/screen-handling', 'CRT', 'the CRT STATUS clause'],
  ['processor-dependent/screen-handling', 'SCREEN SECTION', 'the screen section'],
  ['processor-dependent/usage-binary', 'BINARY', 'USAGE BINARY'],
  [
    'processor-dependent/fixed-size-binary-usages',
    'BINARY-CHAR|BINARY-SHORT|BINARY-LONG|BINARY-DOUBLE',
    'a binary usage of a given size',
  ],
  ['processor-dependent/floating-point-usages', 'FLOAT-SHORT|FLOAT-LONG|FLOAT-EXTENDED', 'a floating-point usage'],
  ['processor-dependent/usage-packed-decimal', 'PACKED-DECIMAL', 'USAGE PACKED-DECIMAL'],
  ['processor-dependent/display-positioning', 'NO ADVANCING', 'DISPLAY with NO ADVANCING'],
  ['processor-dependent/standard-compare', 'ORDER TABLE', 'the ORDER TABLE clause'],
  ['processor-dependent/padding-character', 'PADDING', 'the PADDING CHARACTER clause'],
  ['processor-dependent/standard-record-delimiter', 'SELECT: STANDARD-1', 'RECORD DELIMITER IS STANDARD-1'],
  ['processor-dependent/code-set', 'CODE-SET', 'the CODE-SET clause'],
  ['processor-dependent/close-reel-or-unit', 'CLOSE: REEL|UNIT', 'CLOSE REEL or UNIT'],
  ['processor-dependent/close-for-removal', 'REMOVAL', 'CLOSE FOR REMOVAL'],
  ['processor-dependent/close-no-rewind', 'CLOSE: NO REWIND', 'CLOSE WITH NO REWIND'],
  ['processor-dependent/delete', 'DELETE', 'the DELETE statement'],
  ['processor-dependent/open-i-o', 'OPEN: I-O', 'OPEN I-O'],
  ['processor-dependent/open-no-rewind', 'OPEN: NO REWIND', 'OPEN WITH NO REWIND'],
  ['processor-dependent/open-extend', 'OPEN: EXTEND', 'OPEN EXTEND'],
  ['processor-dependent/rewrite', 'REWRITE', 'the REWRITE statement'],
  ['processor-dependent/use-on-i-o', 'USE: I-O', 'USE with I-O'],
  ['processor-dependent/write-advancing', 'WRITE: BEFORE|AFTER', 'WRITE with ADVANCING'],
  ['processor-dependent/send-advancing', 'SEND: BEFORE|AFTER', 'SEND with ADVANCING'],
  ['processor-dependent/national-characters-on-devices', 'national', 'a national literal'],
  ['processor-dependent/national-characters-on-devices', 'extended', 'a word with an extended letter'],
  ['processor-dependent/file-sharing', 'SHARING', 'file sharing'],
  ['processor-dependent/record-key-source', 'SELECT: SOURCE', 'a record key with SOURCE'],
  [
    'processor-dependent/record-locking',
    'SELECT|READ|WRITE|REWRITE: LOCK [MODE] [IS] [word] [WITH] [LOCK]',
    'record locking',
  ],
  ['processor-dependent/record-locking', 'READ|WRITE|REWRITE|DELETE: RETRY', 'waiting for a record lock'],
  ['processor-dependent/record-locking', 'UNLOCK', 'the UNLOCK statement'],
  ['processor-dependent/key-collating-sequences', 'SELECT: SEQUENCE OF', 'a collating sequence for one key'],
  ['processor-dependent/abnormal-termination', 'STOP: ERROR', 'STOP RUN WITH ERROR'],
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

function flag(place: Place, what: string, rule: RuleName, { diagnostics }: Reporter): void {
  diagnostics.flag(place, 'processor-dependent', rule, `${what} is processor-dependent`);
}

export function flagProcessorDependentPhrases(tokens: readonly Token[], reporter: Reporter): void {
  const groups = PHRASES.map(([item, ...phrase]) => [item, [phrase]] as const);
  findPhrases(tokens, groups, (place, what, item) => flag(place, what, item, reporter));
}

export function flagProcessorDependentStructures({ environment, data, procedure }: SourceUnit, binder: Binder): void {
  for (const { code } of environment?.configuration?.specialNames?.alphabets ?? []) {
    if (code?.text === 'LOCALE')
      flag(code, 'the collating sequence of a locale', 'processor-dependent/key-collating-sequences', binder);
  }
  for (const clause of environment?.inputOutput?.entries.flatMap(({ collating }) => collating) ?? []) {
    for (const name of clause.level === 'key' ? [clause.alphabet] : [clause.alphanumeric, clause.national]) {
      if (name && isOwnAlphabet(name, binder))
        flag(name, 'such an alphabet for a record key', 'processor-dependent/key-alphabets', binder);
    }
  }
  for (const entry of data?.files ?? []) {
    if (hasEmptyRecords(entry, binder))
      flag(
        entry.clauses.record?.place ?? entry.name,
        'a record of length zero',
        'processor-dependent/zero-length-records',
        binder,
      );
  }
  for (const { clauses } of data?.screens ?? []) {
    for (const clause of ATTRIBUTE_CLAUSES.flatMap((name) => clauses[name] ?? []))
      flag(clause.place, `the ${clause.place.text} clause`, 'processor-dependent/screen-attributes', binder);
  }
  for (const node of nodesOf(procedure)) {
    if ('verb' in node) flagStatement(node as Statement, binder);
    else if ('kind' in node) flagFunction(node as Expression, binder);
  }
}

/** National data that goes to or comes from a device. A literal is flagged wherever it stands. */
export function flagNationalTransfer(operand: Operand, binder: Binder): void {
  if (operand.kind !== 'literal' && operand.description.usage === 'national')
    flag(operand.place, 'national data on a device', 'processor-dependent/national-characters-on-devices', binder);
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
  if (body.kind === 'set-attribute') flag(verb, 'SET ATTRIBUTE', 'processor-dependent/screen-attributes', binder);
  if (body.kind === 'read' && body.direction?.text === 'PREVIOUS')
    flag(body.direction, 'READ PREVIOUS', 'processor-dependent/reverse-access', binder);
  if (body.kind === 'start' && body.relation.startsWith('<'))
    flag(verb, 'START with this relation', 'processor-dependent/reverse-access', binder);
}

function flagFunction(node: Expression, binder: Binder): void {
  if (node.kind !== 'function') return;
  if (node.name.text === 'STANDARD-COMPARE')
    flag(node.place, 'STANDARD-COMPARE', 'processor-dependent/standard-compare', binder);
  if (node.name.text === 'LOCALE-COMPARE')
    flag(node.place, 'the collating sequence of a locale', 'processor-dependent/key-collating-sequences', binder);
}
