import type { Expression } from '../operands/expression-tree.js';
import { atIdentifier, parseIdentifier, parseOperand } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import { parseStatementEnd, type ConditionalPhrases } from '../control/statement-lists.js';
import { ON_OVERFLOW, parsePointer } from './string.js';

export interface UnstringDelimiter<Operand = Expression> {
  readonly all: boolean;
  readonly operand: Operand;
}

export interface UnstringField<Operand = Expression> {
  readonly receiver: Operand;
  readonly delimiterIn?: Operand;
  readonly countIn?: Operand;
}

export interface Unstring {
  readonly kind: 'unstring';
  readonly sender: Expression;
  readonly delimiters: readonly UnstringDelimiter[];
  readonly fields: readonly UnstringField[];
  readonly pointer?: Expression;
  readonly tally?: Expression;
  readonly overflow: ConditionalPhrases;
}

export function parseUnstring(parser: Parser): Unstring {
  parser.next();
  const sender = parseIdentifier(parser);
  const delimiters = parser.accept('DELIMITED') ? parseDelimiters(parser) : [];
  parser.expect('INTO');
  const fields = parser.series(atIdentifier, parseField);
  const pointer = parsePointer(parser);
  const tally = parseInPhrase(parser, 'TALLYING');
  if (tally && parser.at('WITH', 'POINTER')) parser.fail(parser.token, 'POINTER must come before TALLYING');
  const overflow = parseStatementEnd(parser, ON_OVERFLOW, 'END-UNSTRING');
  return { kind: 'unstring', sender, delimiters, fields, pointer, tally, overflow };
}

function parseDelimiters(parser: Parser): UnstringDelimiter[] {
  parser.optional('BY');
  return parser.series(
    () => parser.accept('OR') !== undefined,
    () => ({ all: parser.accept('ALL') !== undefined, operand: parseOperand(parser) }),
  );
}

function parseField(parser: Parser): UnstringField {
  const receiver = parseIdentifier(parser);
  return { receiver, delimiterIn: parseInPhrase(parser, 'DELIMITER'), countIn: parseInPhrase(parser, 'COUNT') };
}

function parseInPhrase(parser: Parser, word: string): Expression | undefined {
  if (!parser.accept(word)) return undefined;
  parser.optional('IN');
  return parseIdentifier(parser);
}
