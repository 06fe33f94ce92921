import type { Divide } from '../../syntax/statements/divide.js';
import { bindGiving, bindMultiplicative, type BoundResultant, type Calculation } from '../arithmetic-statements.js';
import type { Binder } from '../binder.js';

export interface BoundDivide extends Calculation {
  readonly kind: 'divide';
  readonly remainder?: BoundResultant;
}

const RULES = {
  identifier: 'divide/numeric-operands',
  giving: 'divide/receiver-category',
  literal: 'divide/numeric-literals',
} as const;

export function bindDivide(statement: Divide, binder: Binder): BoundDivide {
  const { divisor, remainder } = statement;
  return {
    kind: 'divide',
    ...bindMultiplicative(statement, '/', divisor, RULES, binder),
    remainder: remainder && bindGiving({ identifier: remainder, rounded: false }, RULES.giving, binder),
  };
}
