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
  if (file) parser.newIn2002(file, `${verb.text} FILE`, 'new-in-2002/write-without-record-name');
  const name = file
    ? { place: parser.name('a file-name'), qualifiers: [] }
    : parseQualifiedName(parser, 'a record-name');
  if (verb.text === 'REWRITE' && parser.at('RECORD')) parser.newIn2002(parser.next(), 'RECORD in a REWRITE statement');
  const from = parser.accept('FROM') && parseOperand(parser);
  return { name, isFile: file !== undefined, from };
}
