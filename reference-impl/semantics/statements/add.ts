import type { Add } from '../../syntax/statements/add.js';
import { bindAdditive, bindCorrespondingArithmetic, type Calculation } from '../arithmetic-statements.js';
import type { Binder } from '../binder.js';

export interface BoundAdd extends Calculation {
  readonly kind: 'add';
}

const RULES = {
  identifier: 'add/numeric-operands',
  literal: 'add/numeric-literals',
  giving: 'add/giving-receiver-category',
} as const;

export function bindAdd(statement: Add, binder: Binder): BoundAdd {
  const { corresponding, addends } = statement;
  const calculation = corresponding
    ? bindCorrespondingArithmetic(statement, '+', addends[0], 'add/corresponding-groups', binder)
    : bindAdditive(statement, '+', addends, RULES, binder);
  return { kind: 'add', ...calculation };
}
