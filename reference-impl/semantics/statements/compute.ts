import type { Compute } from '../../syntax/statements/compute.js';
import { requireGiving, type Calculation } from '../arithmetic-statements.js';
import type { Binder } from '../binder.js';
import { isAllLiteral, isBooleanOperand } from '../boolean-expressions.js';
import { bindArithmetic, bindOperand, bindReceiver } from '../expressions.js';
import { labelOf, type DataOperand } from '../operands.js';
import { bindPhrases } from '../statement-lists.js';
import type { BoundMove } from './move.js';

export interface BoundCompute extends Calculation {
  readonly kind: 'compute';
}

export function bindCompute(statement: Compute, binder: Binder): BoundCompute | BoundMove {
  const receivers = statement.resultants.map(({ identifier }) => bindReceiver(identifier, binder));
  if (receivers[0].description.category === 'boolean') return bindBooleanCompute(statement, receivers, binder);
  return {
    kind: 'compute',
    resultants: receivers.map((receiver, position) => ({
      receiver: requireGiving(receiver, 'compute/arithmetic-receiver', binder),
      rounded: statement.resultants[position].rounded,
    })),
    value: bindArithmetic(statement.expression, binder),
    sizeError: bindPhrases(statement.sizeError, binder),
  };
}

/** compute/boolean-result: the boolean format is a move of the expression's value. */
function bindBooleanCompute(statement: Compute, receivers: readonly DataOperand[], binder: Binder): BoundMove {
  const { expression, resultants, sizeError } = statement;
  if (resultants.some(({ rounded }) => rounded) || sizeError.on || sizeError.notOn) {
    binder.violation(binder.verb, 'compute/format', 'a boolean COMPUTE has neither ROUNDED nor SIZE ERROR');
  }
  for (const receiver of receivers) {
    const isBoolean = receiver.description.category === 'boolean';
    binder.require(
      receiver,
      isBoolean,
      'compute/boolean-receiver',
      `${labelOf(receiver)} must be boolean, as the first receiver is`,
    );
  }
  const sender = bindOperand(expression, binder);
  binder.require(
    sender,
    !isAllLiteral(sender),
    'compute/no-lone-all-literal',
    'an ALL literal cannot be the whole boolean expression',
  );
  binder.require(
    sender,
    isBooleanOperand(sender),
    'compute/format',
    `${labelOf(sender)} must be boolean, as the receiver is`,
  );
  return { kind: 'move', sender, receivers };
}
