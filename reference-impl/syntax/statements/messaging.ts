import {
  parseConditionalPhrases,
  parseStatementEnd,
  type ConditionalPhrases,
  type PhraseSyntax,
} from '../control/statement-lists.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseExpression } from '../operands/expressions.js';
import { parseIdentifier, parseOperand } from '../operands/operands.js';
import { isOneOf, type Parser } from '../parser.js';
import { parseRaising, type Raising } from './raise.js';

// The SEND and RECEIVE that pass messages between run units. Those of the communication facility share only the verbs.

const ON_EXCEPTION: PhraseSyntax = { before: 'ON', words: [['EXCEPTION']] };

export interface SendMessage {
  readonly kind: 'send-message';
  /** A server, or the message-tag of the request that is answered. */
  readonly to: Expression;
  readonly from: Expression;
  /** Absent in a reply. */
  readonly returning?: Expression;
  readonly raising?: Raising;
  readonly phrases: ConditionalPhrases;
}

export function parseSendMessage(parser: Parser): SendMessage {
  parser.format = 'send/format-between-run-units';
  parser.use(parser.next(), 'messaging', 'SEND');
  parser.optional('TO');
  const to = parseOperand(parser);
  parser.expect('FROM');
  const from = parseIdentifier(parser);
  const returning = parser.accept('RETURNING') && parseIdentifier(parser);
  const raising = returning ? undefined : parseRaising(parser);
  const phrases = parseConditionalPhrases(parser, ON_EXCEPTION);
  if (!parser.accept('END-SEND') && !parser.recovering) parser.missing('END-SEND');
  return { kind: 'send-message', to, from, returning, raising, phrases };
}

export interface ReceiveMessage {
  readonly kind: 'receive-message';
  readonly tag: Expression;
  readonly into: Expression;
  readonly length: Expression;
  /** Absent if it waits until a message comes. */
  readonly seconds?: Expression;
  readonly phrases: ConditionalPhrases;
}

export function parseReceiveMessage(parser: Parser): ReceiveMessage {
  parser.format = 'receive/format-with-message-tag';
  parser.use(parser.next(), 'messaging', 'RECEIVE');
  parser.optional('FROM');
  const tag = parseIdentifier(parser);
  parser.expect('GIVING');
  const [into, length] = [parseIdentifier(parser), parseIdentifier(parser)];
  const seconds = parsePatience(parser);
  const phrases = parseStatementEnd(parser, ON_EXCEPTION, 'END-RECEIVE');
  return { kind: 'receive-message', tag, into, length, seconds, phrases };
}

/** CONTINUE with nothing of this phrase after it is the next statement. */
function parsePatience(parser: Parser): Expression | undefined {
  const next = parser.peek(1);
  const isPhrase = ['word', 'number'].includes(next.kind) || isOneOf(next, ['AFTER', 'FUNCTION', '(', '+', '-']);
  if (!isPhrase || !parser.accept('CONTINUE')) return undefined;
  parser.optional('AFTER');
  if (parser.acceptSequence('MESSAGE', 'RECEIVED')) return undefined;
  const seconds = parseExpression(parser);
  parser.optional('SECONDS');
  return seconds;
}
