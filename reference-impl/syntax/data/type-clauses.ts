import type { QualifiedName } from '../expression-tree.js';
import { parseQualifiedName } from '../operands.js';
import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

export function parseTypedef(parser: Parser): { readonly strong: boolean } {
  parser.optional('IS');
  parser.use(parser.next(), 'typedef');
  return { strong: parser.accept('STRONG') !== undefined };
}

export function parseType(parser: Parser): Token {
  parser.use(parser.next(), 'type-clause');
  parser.optional('TO');
  return parser.name('a type-name');
}

export function parseSameAs(parser: Parser): QualifiedName {
  parser.use(parser.next(), 'same-as');
  parser.expect('AS');
  return parseQualifiedName(parser);
}
