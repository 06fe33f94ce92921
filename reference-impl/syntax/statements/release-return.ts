import { type ConditionalPhrases, parseStatementEnd } from '../control/statement-lists.js';
import { AT_END } from '../files/phrases.js';
import type { Expression, QualifiedName } from '../operands/expression-tree.js';
import { parseIdentifier, parseOperand, parseQualifiedName } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface Release {
  readonly kind: 'release';
  readonly record: QualifiedName;
  readonly from?: Expression;
}

export function parseRelease(parser: Parser): Release {
  parser.next();
  const record = parseQualifiedName(parser, 'a record-name');
  return { kind: 'release', record, from: parser.accept('FROM') && parseOperand(parser) };
}

export interface Return {
  readonly kind: 'return';
  readonly file: Token;
  readonly into?: Expression;
  readonly phrases: ConditionalPhrases;
}

export function parseReturn(parser: Parser): Return {
  const verb = parser.next();
  const file = parser.name('a file-name');
  parser.optional('RECORD');
  const into = parser.accept('INTO') && parseIdentifier(parser);
  const phrases = parseStatementEnd(parser, AT_END, 'END-RETURN');
  if (!phrases.on) parser.violation(verb, parser.format, 'RETURN needs an AT END phrase');
  return { kind: 'return', file, into, phrases };
}
