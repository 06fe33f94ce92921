import type { Expression } from '../expression-tree.js';
import { atOperand, parseOperand } from '../operands.js';
import type { Parser } from '../parser.js';
import { atStatement } from '../statement-lists.js';

export interface Stop {
  readonly kind: 'stop';
  readonly error: boolean;
  readonly status?: Expression;
  /** 1985: what STOP shows the operator, in place of RUN. */
  readonly literal?: Expression;
}

export function parseStop(parser: Parser): Stop {
  const verb = parser.next();
  if (atOperand(parser)) {
    parser.use(verb, 'stop-literal');
    return { kind: 'stop', error: false, literal: parseOperand(parser) };
  }
  parser.expect('RUN');
  const phrase = parser.at('WITH', 'ERROR', 'NORMAL') ? parseStatusPhrase(parser) : { error: false };
  if (atStatement(parser))
    parser.violation(verb, 'stop/last-in-sequence', 'STOP RUN must be the last statement of its sequence');
  return { kind: 'stop', ...phrase };
}

function parseStatusPhrase(parser: Parser): Pick<Stop, 'error' | 'status'> {
  parser.use(parser.token, 'stop-status');
  parser.optional('WITH');
  const error = parser.expect('ERROR', 'NORMAL').text === 'ERROR';
  parser.optional('STATUS');
  return { error, status: atOperand(parser) ? parseOperand(parser) : undefined };
}
