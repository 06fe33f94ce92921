import type { Expression } from '../operands/expression-tree.js';
import { atIdentifier, atOperand, parseIdentifier, parseOperand } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import { parseStatementEnd, type ConditionalPhrases, type PhraseSyntax } from '../control/statement-lists.js';

export const ON_OVERFLOW: PhraseSyntax = { before: 'ON', words: [['OVERFLOW']] };

export interface StringSenders<Operand = Expression> {
  readonly senders: readonly Operand[];
  /** Absent for SIZE. */
  readonly delimiter?: Operand;
}

export interface StringStatement {
  readonly kind: 'string';
  readonly groups: readonly StringSenders[];
  readonly receiver: Expression;
  readonly pointer?: Expression;
  readonly overflow: ConditionalPhrases;
}

export function parseString(parser: Parser): StringStatement {
  parser.next();
  const groups = parser.series(atOperand, parseSenders);
  parser.expect('INTO');
  const receiver = parseIdentifier(parser);
  const pointer = parsePointer(parser);
  if (atIdentifier(parser)) parser.fail(parser.token, 'STRING has only one receiving item');
  return { kind: 'string', groups, receiver, pointer, overflow: parseStatementEnd(parser, ON_OVERFLOW, 'END-STRING') };
}

function parseSenders(parser: Parser): StringSenders {
  const senders = parser.series(atOperand, parseOperand);
  if (parser.accept('DELIMITED')) {
    parser.optional('BY');
    return { senders, delimiter: parser.accept('SIZE') ? undefined : parseOperand(parser) };
  }
  if (parser.at('INTO') && !parser.has('string-without-delimited')) {
    parser.violation(parser.token, 'string/delimited-omitted', 'DELIMITED cannot be left out in COBOL 1985');
  }
  return { senders };
}

export function parsePointer(parser: Parser): Expression | undefined {
  return (parser.acceptSequence('WITH', 'POINTER') ?? parser.accept('POINTER')) && parseIdentifier(parser);
}
