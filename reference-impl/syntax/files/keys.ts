import { parseAlphabetNames, type ByClass } from '../configuration/by-class.js';
import type { Expression, QualifiedName } from '../operands/expression-tree.js';
import { parseOperand, parseUnsubscriptedName } from '../operands/operands.js';
import { atName, type Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface RecordKeyClause {
  /** A data-name, or with `sources` a record-key-name. */
  readonly name: QualifiedName;
  readonly sources?: readonly QualifiedName[];
  readonly duplicates: boolean;
  readonly suppressWhen?: Expression;
}

export type CollatingClause = { readonly place: Token } & (
  | ({ readonly level: 'file' } & ByClass<Token>)
  | { readonly level: 'key'; readonly keys: readonly QualifiedName[]; readonly alphabet: Token }
);

// alternate-record-key/format, record-key/format
export function parseRecordKey(parser: Parser): RecordKeyClause {
  const alternate = parser.accept('ALTERNATE');
  if (alternate) parser.note(alternate, 'alternate-keys');
  // The 1985 edition, as amended, lets the word go after ALTERNATE.
  if (!parser.accept('RECORD') && !parser.has('alternate-key-without-record')) parser.missing('RECORD');
  parser.optional('KEY', 'IS');
  const parseName = (): QualifiedName =>
    parseUnsubscriptedName(parser, alternate ? 'alternate-record-key/qualified' : 'record-key/qualified');
  const name = parseName();
  const sources = name.qualifiers.length === 0 && parser.at('SOURCE') ? parseSources(parser, parseName) : undefined;
  const duplicates = alternate !== undefined && parser.at('WITH', 'DUPLICATES');
  if (duplicates) {
    parser.optional('WITH');
    parser.expect('DUPLICATES');
  }
  return { name, sources, duplicates, suppressWhen: alternate && parseSuppressWhen(parser) };
}

function parseSuppressWhen(parser: Parser): Expression | undefined {
  if (!parser.at('SUPPRESS')) return undefined;
  parser.use(parser.next(), 'suppress-when');
  parser.optional('WHEN');
  return parseOperand(parser);
}

function parseSources(parser: Parser, parseName: () => QualifiedName): QualifiedName[] {
  parser.use(parser.next(), 'key-source-phrase');
  parser.optional('IS');
  return parser.series(atName, parseName);
}

// collating-sequence-clause/format
export function parseCollatingClause(parser: Parser): CollatingClause {
  const place = parser.token;
  parser.use(place, 'file-collating-sequence');
  parser.optional('COLLATING');
  parser.expect('SEQUENCE');
  if (!parser.accept('OF')) return { place, level: 'file', ...parseAlphabetNames(parser) };
  // IS is optional, so the last of the names may be the alphabet.
  const keys = parser.series(atName, () => parseUnsubscriptedName(parser, 'collating-sequence-clause/no-subscripts'));
  const last = parser.accept('IS') || keys.length === 1 ? undefined : keys.pop();
  return { place, level: 'key', keys, alphabet: last?.place ?? parser.name('an alphabet-name') };
}
