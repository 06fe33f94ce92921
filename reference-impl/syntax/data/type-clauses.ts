import type { QualifiedName } from '../expression-tree.js';
import { parseQualifiedName } from '../operands.js';
import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

export function parseTypedef(parser: Parser): { readonly strong: boolean } {
  parser.optional('IS');
  parser.newIn2002(parser.next(), 'the TYPEDEF clause', 'new-in-2002/user-defined-types');
  return { strong: parser.accept('STRONG') !== undefined };
}

export function parseType(parser: Parser): Token {
  parser.newIn2002(parser.next(), 'a type-name', 'new-in-2002/user-defined-types');
  parser.optional('TO');
  return parser.name('a type-name');
}

export function parseSameAs(parser: Parser): QualifiedName {
  parser.newIn2002(parser.next(), 'the SAME AS clause', 'new-in-2002/same-as-clause');
  parser.expect('AS');
  return parseQualifiedName(parser);
}
