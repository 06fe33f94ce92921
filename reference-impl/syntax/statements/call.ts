import { parseUsingPhrase, type WrittenArgument } from '../arguments.js';
import type { Expression } from '../expression-tree.js';
import { parseIdentifier, parseOperand } from '../operands.js';
import type { Parser } from '../parser.js';
import { parseStatementEnd, type ConditionalPhrases } from '../statement-lists.js';
import type { Token } from '../token.js';

export interface Call {
  readonly kind: 'call';
  /** An identifier, a literal or a program-prototype-name. Absent in CALL NESTED. */
  readonly program?: Expression;
  /** NESTED, or the program-prototype-name after AS. */
  readonly as?: Token;
  readonly using: readonly WrittenArgument[];
  readonly returning?: Expression;
  /** The first word of an ON OVERFLOW phrase. */
  readonly overflow?: Token;
  readonly phrases: ConditionalPhrases;
}

export function parseCall(parser: Parser): Call {
  parser.next();
  const acceptReserved = (word: string): Token | undefined =>
    parser.token.kind === 'reserved' ? parser.accept(word) : undefined;
  let as = acceptReserved('NESTED');
  let program = as ? undefined : parseOperand(parser);
  // No object can be called, so what looks like an object-view is the AS phrase.
  if (program?.kind === 'object-view' && program.type.name && !program.type.factory && !program.type.only) {
    [as, program] = [program.type.name, program.operand];
  }
  if (program && !as && acceptReserved('AS')) as = parser.accept('NESTED') ?? parser.name('a program-prototype-name');
  const using = parseUsingPhrase(parser);
  const returning = acceptReserved('RETURNING') && parseIdentifier(parser);
  const place = parser.token;
  const overflow = parser.at('OVERFLOW') || parser.atSequence('ON', 'OVERFLOW') ? place : undefined;
  const syntax = { before: 'ON', words: [[overflow ? 'OVERFLOW' : 'EXCEPTION']] };
  const phrases = parseStatementEnd(parser, syntax, 'END-CALL');
  if (overflow) parser.use(overflow, 'call-on-overflow');
  if (overflow && phrases.notOn) parser.violation(place, parser.format, 'CALL has no NOT ON OVERFLOW phrase');
  return { kind: 'call', program, as, using, returning, overflow, phrases };
}
