import { parseVerb } from '../communication/phrases.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseIdentifier } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import {
  parseImperativeStatements,
  parseScopeTerminator,
  type ConditionalPhrases,
} from '../control/statement-lists.js';
import type { Token } from '../token.js';
import { parseReceiveMessage, type ReceiveMessage } from './messaging.js';

export interface Receive {
  readonly kind: 'receive';
  readonly cd: Token;
  readonly unit: 'message' | 'segment';
  readonly into: Expression;
  /** NO DATA and WITH DATA. */
  readonly phrases: ConditionalPhrases;
}

export function parseReceive(parser: Parser): Receive | ReceiveMessage {
  if (parser.has('messaging')) return parseReceiveMessage(parser);
  parseVerb(parser);
  const cd = parser.name('a cd-name');
  const unit = parser.expect('MESSAGE', 'SEGMENT').text === 'MESSAGE' ? 'message' : 'segment';
  parser.expect('INTO');
  const into = parseIdentifier(parser);
  const on = parser.acceptSequence('NO', 'DATA') && parseImperativeStatements(parser);
  const notOn = parser.accept('DATA') && parseImperativeStatements(parser);
  if (notOn && !on && parser.atSequence('NO', 'DATA')) parser.fail(parser.token, 'NO DATA must come before WITH DATA');
  parseScopeTerminator(parser, 'END-RECEIVE', (on ?? notOn) !== undefined);
  return { kind: 'receive', cd, unit, into, phrases: { on, notOn } };
}
