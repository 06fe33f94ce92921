import type { Expression, QualifiedName } from '../expression-tree.js';
import { parseOperand, parseQualifiedName } from '../operands.js';
import type { Parser } from '../parser.js';

/** What a WRITE or REWRITE releases. */
export interface ReleasedRecord {
  /** A record-name, or after FILE a file-name. */
  readonly name: QualifiedName;
  readonly isFile: boolean;
  readonly from?: Expression;
}

export function parseReleasedRecord(parser: Parser): ReleasedRecord {
  const verb = parser.next();
  const file = parser.accept('FILE');
  if (file) parser.use(file, 'write-file', `${verb.text} FILE`);
  const name = file
    ? { place: parser.name('a file-name'), qualifiers: [] }
    : parseQualifiedName(parser, 'a record-name');
  if (verb.text === 'REWRITE' && parser.at('RECORD')) parser.use(parser.next(), 'rewrite-record-word');
  const from = parser.accept('FROM') && parseOperand(parser);
  return { name, isFile: file !== undefined, from };
}
