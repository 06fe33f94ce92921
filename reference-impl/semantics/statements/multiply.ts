import type { Multiply } from '../../syntax/statements/multiply.js';
import { bindMultiplicative, type Calculation } from '../arithmetic-statements.js';
import type { Binder } from '../binder.js';

export interface BoundMultiply extends Calculation {
  readonly kind: 'multiply';
}

const RULES = {
  identifier: 'multiply/factors-are-numeric',
  giving: 'multiply/giving-item-category',
  literal: 'multiply/literals-are-numeric',
} as const;

export function bindMultiply(statement: Multiply, binder: Binder): BoundMultiply {
  return { kind: 'multiply', ...bindMultiplicative(statement, '*', statement.multiplier, RULES, binder) };
}
