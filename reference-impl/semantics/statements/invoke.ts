import type { Invoke } from '../../syntax/statements/invoke.js';
import type { Binder } from '../binder.js';
import { bindOperand } from '../expressions.js';
import { ARGUMENT_RULES, bindArguments, checkActiveParts, findSignature } from '../objects/invocations.js';
import type { Invocation } from '../objects/invocations.js';
import { bindTarget } from '../objects/object-operands.js';
import { describeReference } from '../objects/reference-types.js';
import { isConstant, type Operand } from '../operands.js';
import { checkConformance, requireSharedItem } from '../programs/arguments.js';
import { refuseReturnedIndex } from '../programs/signature.js';

export interface BoundInvoke extends Invocation {
  readonly kind: 'invoke';
}

export function bindInvoke(statement: Invoke, binder: Binder): BoundInvoke {
  const target = bindInvoked(statement, binder);
  const method = bindOperand(statement.method, binder);
  const signature = findSignature(target, method, binder);
  // null-object/description
  const needsLiteral = target.kind === 'null' && !isConstant(method);
  binder.require(
    method,
    !needsLiteral,
    'invoke/method-item-needs-universal',
    'NULL is not universal, so a literal must name the method',
  );
  const using = bindArguments(statement.using, target, signature, binder);
  const rules = { dataItem: 'invoke/returning-item-section', bitAlignment: ARGUMENT_RULES.bitAlignment } as const;
  const returning =
    statement.returning &&
    requireSharedItem(statement.returning, bindOperand(statement.returning, binder), rules, binder);
  refuseReturnedIndex(returning, binder);
  checkActiveParts(returning, binder);
  if (signature) checkConformance({ using, returning, target }, signature, binder.verb, binder);
  return { kind: 'invoke', target, method, signature, using, returning };
}

/**
 * No rule keeps NULL from being the object, so it is taken for one whose methods are not known (invoke/null-object).
 */
function bindInvoked({ target }: Invoke, binder: Binder): Operand {
  if (target.kind === 'null') return { kind: 'null', place: target.place, description: describeReference() };
  return bindTarget(target, 'invoke/target-is-object-reference', binder);
}
