import type { Expression } from '../operands/expression-tree.js';
import { atOperand, parseOperand } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import { atScreenName, parseScreenStatement, type ScreenStatement } from '../screens/statements.js';
import type { Token } from '../token.js';

export interface Display {
  readonly kind: 'display';
  readonly operands: readonly Expression[];
  readonly upon?: Token;
  readonly advancing: boolean;
}

export function parseDisplay(parser: Parser): Display | ScreenStatement<'display-screen'> {
  parser.next();
  if (atScreenName(parser)) return parseScreenStatement(parser, 'display-screen');
  const operands = parser.series(atOperand, parseOperand);
  const upon = parser.accept('UPON') && parser.name('a mnemonic-name');
  const advancing = !(parser.acceptSequence('WITH', 'NO') ?? parser.accept('NO'));
  if (!advancing) parser.expect('ADVANCING');
  parser.accept('END-DISPLAY');
  return { kind: 'display', operands, upon, advancing };
}
