import { isOneOf } from '../../syntax/parser.js';
import type { Token } from '../../syntax/token.js';
import type { Scope } from '../names/scope.js';
import type { SourceElement } from '../source-element.js';
import { DefinedConstant } from './constants.js';

export function hasConstantEntry(tokens: readonly Token[]): boolean {
  return tokens.some(({ kind, text }) => kind === 'reserved' && text === 'CONSTANT');
}

/**
 * constant-entry/acts-as-literal, constant-entry/acts-as-integer: puts literals in place of the constant-names in all
 * but the procedure division, where a clause
 * may use a constant ahead of its entry. `elements` come from a trial binding of the same tokens.
 */
export function substituteConstants(tokens: readonly Token[], elements: readonly SourceElement[]): Token[] {
  const scopes = new Map<Token, Scope>();
  const collect = ({ place, scope, contained }: SourceElement): void => {
    scopes.set(place, scope);
    contained.forEach(collect);
  };
  elements.forEach(collect);

  let scope: Scope | undefined;
  let inDescriptions = false;
  let inConstantEntry = false;
  return tokens.map((token, position) => {
    const previous = tokens[Math.max(0, position - 1)];
    if (scopes.has(token)) {
      scope = scopes.get(token);
      inDescriptions = true;
      return token;
    }
    if (isOneOf(token, ['DIVISION'])) inDescriptions = isOneOf(previous, ['ENVIRONMENT', 'DATA']);
    else if (isOneOf(token, ['CONSTANT', '.'])) inConstantEntry = token.text === 'CONSTANT';
    if (token.kind !== 'word' || !inDescriptions || inConstantEntry || isOneOf(previous, NO_LITERAL_AFTER))
      return token;
    // An item of a type declaration may have a constant's name, and is not in the scope.
    if (previous.kind === 'number' && isOneOf(tokens[Math.max(0, position - 2)], ['.'])) return token;
    const [symbol, namesake] = scope?.find(token.text) ?? [];
    const isUse = symbol instanceof DefinedConstant && !namesake && !isOneOf(tokens[position + 1], ['CONSTANT']);
    return isUse ? { ...token, ...symbol.evaluate() } : token;
  });
}

/** What follows these is a name, whose misuse the binder can then explain. */
const NO_LITERAL_AFTER = [
  '.',
  'REDEFINES',
  'RENAMES',
  'TYPE',
  'DEPENDING',
  'OF',
  'IN',
  'FUNCTION',
  'PROGRAM',
  'PROPERTY',
];
