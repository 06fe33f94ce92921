import { externalized } from '../../standard/choices.js';
import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/expression-tree.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { isAlphanumericOrNational } from '../data/description.js';
import { bindOperand } from '../expressions.js';

/** 8.3.1.1.1: the name that the operating environment knows. `rule` is the one on the literal of the AS phrase. */
export function bindExternalName(name: Token, literal: Expression | undefined, rule: RuleName, binder: Binder): string {
  if (!literal) return name.text;
  const operand = bindOperand(literal, binder);
  if (operand.kind === 'literal' && isAlphanumericOrNational(operand.description)) return externalized(operand.text);
  binder.require(operand, false, rule, 'an externalized name must be an alphanumeric or national literal');
  return name.text;
}
