import { parseAlphabetNames, type ByClass } from '../configuration/by-class.js';
import type { QualifiedName } from '../operands/expression-tree.js';
import { parseQualifiedName } from '../operands/operands.js';
import { atName, isOneOf, type Parser } from '../parser.js';
import { parseProcedureRange, type ProcedureRange } from '../control/procedure-names.js';
import type { Token } from '../token.js';

export interface KeyPhrase {
  /** ASCENDING or DESCENDING. */
  readonly place: Token;
  readonly names: readonly QualifiedName[];
}

/** The phrases that say how records or table elements are ordered. */
export interface Ordering {
  readonly keys: readonly KeyPhrase[];
  readonly alphabets: ByClass<Token>;
}

/** Where records come from, or go to: a procedure, or else files. */
export interface RecordSource {
  readonly procedure?: ProcedureRange;
  readonly files: readonly Token[];
}

/** A file SORT, or a MERGE. */
export interface SortMerge extends Ordering {
  readonly file: Token;
  readonly input: RecordSource;
  readonly output: RecordSource;
}

const DIRECTIONS = ['ASCENDING', 'DESCENDING'];

export function parseKeyPhrases(parser: Parser): KeyPhrase[] {
  const phrases: KeyPhrase[] = [];
  while (isOneOf(parser.peek(parser.at('ON') ? 1 : 0), DIRECTIONS)) {
    parser.optional('ON');
    const place = parser.next();
    parser.optional('KEY');
    phrases.push({ place, names: atName(parser) ? parser.series(atName, parseQualifiedName) : [] });
    if (parser.at('(')) parser.fail(parser.token, 'a key takes no subscript or reference modifier');
  }
  return phrases;
}

/** Only a table can do without key data-names. */
export function requireKeyNames(keys: readonly KeyPhrase[], file: Token, parser: Parser): void {
  const place = keys.length === 0 ? file : keys.find(({ names }) => names.length === 0)?.place;
  if (place) parser.fail(place, `${file.text} needs ASCENDING or DESCENDING, each with a key data-name`);
}

export function parseCollatingPhrase(parser: Parser): ByClass<Token> {
  if (!parser.at('COLLATING', 'SEQUENCE')) return {};
  parser.optional('COLLATING');
  parser.expect('SEQUENCE');
  return parseAlphabetNames(parser);
}

export function parseRecordSource(parser: Parser, procedure: 'INPUT' | 'OUTPUT', files: string): RecordSource {
  if (parser.expect(procedure, files).text === files) return { files: parseFileNames(parser) };
  parser.expect('PROCEDURE');
  parser.optional('IS');
  return { procedure: parseProcedureRange(parser), files: [] };
}

export function parseFileNames(parser: Parser): Token[] {
  return parser.series(atName, () => parser.name('a file-name'));
}
