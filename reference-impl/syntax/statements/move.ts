import type { Expression } from '../operands/expression-tree.js';
import { atIdentifier, parseIdentifier, parseOperand } from '../operands/operands.js';
import type { Parser } from '../parser.js';

export interface Move {
  readonly kind: 'move';
  readonly corresponding: boolean;
  readonly sender: Expression;
  readonly receivers: readonly Expression[];
}

export function parseMove(parser: Parser): Move {
  parser.next();
  const corresponding = parser.accept('CORRESPONDING', 'CORR') !== undefined;
  if (corresponding) parser.note(parser.peek(-1), 'corresponding-phrase');
  const sender = corresponding ? parseIdentifier(parser) : parseOperand(parser);
  parser.expect('TO');
  const receivers = corresponding ? [parseIdentifier(parser)] : parser.series(atIdentifier, parseIdentifier);
  return { kind: 'move', corresponding, sender, receivers };
}
