import { parseAlphabetNames, type ByClass } from '../configuration/by-class.js';
import type { QualifiedName } from '../operands/expression-tree.js';
import { parseQualifiedName } from '../operands/operands.js';
import { atName, type Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface RecordKeyClause {
  /** A data-name, or with `sources` a record-key-name. */
  readonly name: QualifiedName;
  readonly sources?: readonly QualifiedName[];
  readonly duplicates: boolean;
}

export type CollatingClause = { readonly place: Token } & (
  | ({ readonly level: 'file' } & ByClass<Token>)
  | { readonly level: 'key'; readonly keys: readonly QualifiedName[]; readonly alphabet: Token }
);

// alternate-record-key/format, record-key/format
export function parseRecordKey(parser: Parser): RecordKeyClause {
  const alternate = parser.accept('ALTERNATE');
  // The 1985 edition, as amended, lets the word go after ALTERNATE.
  if (!parser.accept('RECORD') && !parser.has('alternate-key-without-record')) parser.missing('RECORD');
  parser.optional('KEY', 'IS');
  const name = parseQualifiedName(parser);
  const sources = name.qualifiers.length === 0 && parser.at('SOURCE') ? parseSources(parser) : undefined;
  const duplicates = alternate !== undefined && parser.at('WITH', 'DUPLICATES');
  if (duplicates) {
    parser.optional('WITH');
    parser.expect('DUPLICATES');
  }
  return { name, sources, duplicates };
}

function parseSources(parser: Parser): QualifiedName[] {
  parser.use(parser.next(), 'key-source-phrase');
  parser.optional('IS');
  return parser.series(atName, parseQualifiedName);
}

// collating-sequence-clause/format
export function parseCollatingClause(parser: Parser): CollatingClause {
  const place = parser.token;
  parser.use(place, 'file-collating-sequence');
  parser.optional('COLLATING');
  parser.expect('SEQUENCE');
  if (!parser.accept('OF')) return { place, level: 'file', ...parseAlphabetNames(parser) };
  // IS is optional, so the last of the names may be the alphabet.
  const keys = parser.series(atName, parseQualifiedName);
  const last = parser.accept('IS') || keys.length === 1 ? undefined : keys.pop();
  return { place, level: 'key', keys, alphabet: last?.place ?? parser.name('an alphabet-name') };
}
