import type { Subtract } from '../../syntax/statements/subtract.js';
import { bindAdditive, bindCorrespondingArithmetic, type Calculation } from '../arithmetic-statements.js';
import type { Binder } from '../binder.js';

export interface BoundSubtract extends Calculation {
  readonly kind: 'subtract';
}

const RULES = {
  identifier: 'subtract/operands-are-numeric',
  literal: 'subtract/literals-are-numeric',
  giving: 'subtract/giving-item-category',
} as const;

export function bindSubtract(statement: Subtract, binder: Binder): BoundSubtract {
  const { corresponding, subtrahends } = statement;
  const calculation = corresponding
    ? bindCorrespondingArithmetic(statement, '-', subtrahends[0], 'subtract/corresponding-takes-groups', binder)
    : bindAdditive(statement, '-', subtrahends, RULES, binder);
  return { kind: 'subtract', ...calculation };
}
