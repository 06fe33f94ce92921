import type { UserFunction } from '../../semantics/functions/user-function.js';
import type { Context } from '../context.js';
import { compilePropagated } from '../control/raising.js';
import type { Field } from '../storage/field.js';
import { AbnormalTermination } from '../control/transfers.js';
import { activate, compileFrame, hasResources, NO_RESOURCES } from './invocation.js';
import { notFound } from './locating.js';
import { fieldOf } from '../variable-length/items.js';
import { compileFunctionAt } from './function-pointers.js';
import { readAddress } from '../storage/address-space.js';
import { compileField } from '../operands/fields.js';
import { type RuntimeElement } from '../runtime-element.js';

/** function-identifier/evaluation-steps: identifying the field activates the function. */
export function compileUserFunction(operand: UserFunction, context: Context): Field {
  const { unit, description, place } = operand;
  const field = context.runUnit.heap.watch(fieldOf(description, context));
  const { size } = field;
  const evaluate = compileFrame(operand, unit.header.signature, context);
  const locate = compileFunctionLocator(operand, context);
  const exhausted = context.fatalException('EC-PROGRAM-RESOURCES', place);
  const propagate = compilePropagated(context);
  context.reentrant = true;
  field.identify = () => {
    const frame = evaluate();
    const element = locate();
    if (!hasResources(element)) exhausted(NO_RESOURCES);
    const { result, ending } = activate(element, frame, place);
    if (!result || result.bits < description.bits) {
      const message = `the result of ${unit.identity.externalName} is shorter than its prototype says`;
      throw new AbnormalTermination(place, message, 'EC-PROGRAM-ARG-MISMATCH');
    }
    field.place(result.allocation, 0, size);
    propagate(ending);
  };
  return field;
}

function compileFunctionLocator({ unit, pointer, place }: UserFunction, context: Context): () => RuntimeElement {
  if (pointer) {
    const field = compileField(pointer, context);
    const functionAt = compileFunctionAt(pointer.description, context);
    const fail = context.fatalException('EC-FUNCTION-PTR-NULL', place);
    return () => (field.identify(), functionAt(readAddress(field)) ?? fail(`${pointer.item.label} is NULL`));
  }
  const { externalName } = unit.identity;
  const element = context.runUnit.findUnit('function', externalName);
  const missing = context.fatalException(context.renamed('EC-FUNCTION-NOT-FOUND', 'EC-PROGRAM-NOT-FOUND'), place);
  return () => element ?? missing(notFound('function', externalName));
}
