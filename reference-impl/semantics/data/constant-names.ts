import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { DefinedConstant } from './constants.js';

/** The constant entry that a word names, if any. */
export function findConstant(
  { kind, text }: Pick<Token, 'kind' | 'text'>,
  { element }: Binder,
): DefinedConstant | undefined {
  const [symbol] = kind === 'word' ? element.scope.find(text) : [];
  return symbol?.kind === 'constant-name' && !symbol.symbolic ? (symbol as DefinedConstant) : undefined;
}

/** The value of a name, if it is an unsigned integer constant. Reports nothing of the name itself. */
export function integerConstant(name: string, binder: Binder): number | undefined {
  const literal = findConstant({ kind: 'word', text: name }, binder)?.evaluate();
  return literal?.kind === 'number' && /^\d+$/.test(literal.text) ? Number(literal.text) : undefined;
}

/** Whether a name is a constant whose own fault has been reported. */
export function isFaultyConstant(name: string, binder: Binder): boolean {
  const constant = findConstant({ kind: 'word', text: name }, binder);
  return constant !== undefined && !constant.evaluate();
}
