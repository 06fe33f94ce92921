import type { Expression } from '../operands/expression-tree.js';
import { parseExpression } from '../operands/expressions.js';
import { atIdentifier, parseIdentifier } from '../operands/operands.js';
import type { Parser } from '../parser.js';

export interface Allocate {
  readonly kind: 'allocate';
  /** A number of characters, or else a based item. */
  readonly subject: Expression;
  readonly characters: boolean;
  readonly initialized: boolean;
  readonly returning?: Expression;
}

export function parseAllocate(parser: Parser): Allocate {
  parser.next();
  const subject = parseExpression(parser);
  const characters = parser.accept('CHARACTERS') !== undefined;
  const initialized = parser.accept('INITIALIZED') !== undefined;
  const returning = parser.accept('RETURNING') && parseIdentifier(parser);
  return { kind: 'allocate', subject, characters, initialized, returning };
}

export interface Free {
  readonly kind: 'free';
  readonly pointers: readonly Expression[];
}

export function parseFree(parser: Parser): Free {
  parser.next();
  return { kind: 'free', pointers: parser.series(atIdentifier, parseIdentifier) };
}
