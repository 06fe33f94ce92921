import type { Description } from '../data/description.js';
import type { Operand } from '../operands/operands.js';
import type { Fault } from '../picture/picture.js';
import { asInvoked, isAssignable, isObjectReference, spellType } from './reference-types.js';

// The rules of 14.7 on object references. `target` is the object on which a method is invoked.

const NO_REFERENCE = 'only one of them is an object reference';

export function findObjectArgumentFault(
  { kind, description }: Operand,
  formal: Description,
  byReference: boolean,
  target: Operand | undefined,
): Fault | undefined {
  const [offered, declared] = [description.referenceType, formal.referenceType];
  const type = declared ?? offered;
  const invokedOn = target?.description.referenceType;
  const ofType =
    type?.definition.kind === 'interface'
      ? 'parameter-conformance/interface-by-reference'
      : 'parameter-conformance/class-by-reference';
  const ofReference = !declared
    ? 'parameter-conformance/universal-by-reference'
    : declared.active
      ? 'parameter-conformance/active-class-by-reference'
      : ofType;
  const ofActive = invokedOn?.active
    ? 'parameter-conformance/active-class-copy-on-active-class'
    : 'parameter-conformance/active-class-copy-on-named-class';
  const ofContent = declared?.active ? ofActive : 'parameter-conformance/pointer-or-object-copy';
  const rule = byReference ? ofReference : ofContent;
  if (!isObjectReference(formal) || !(isObjectReference(description) || kind === 'null')) {
    return { rule, message: NO_REFERENCE };
  }
  if (declared?.active && !invokedOn?.active && !invokedOn?.only) {
    return { rule, message: 'ACTIVE-CLASS needs an invocation on SELF, SUPER, a class, or ACTIVE-CLASS or ONLY' };
  }
  const wanted = asInvoked(declared, invokedOn);
  if (kind === 'null' || (byReference ? spellType(offered) === spellType(wanted) : isAssignable(offered, wanted))) {
    return undefined;
  }
  return { rule, message: `it is ${spellType(offered)}, where ${spellType(wanted)} is wanted` };
}

export function findObjectResultFault(
  receiver: Description,
  sender: Description,
  target: Operand | undefined,
): Fault | undefined {
  const rule = sender.referenceType?.active
    ? 'returning-conformance/active-class'
    : 'returning-conformance/object-reference';
  if (!isObjectReference(receiver) || !isObjectReference(sender)) return { rule, message: NO_REFERENCE };
  const returned = asInvoked(sender.referenceType, target?.description.referenceType);
  if (isAssignable(returned, receiver.referenceType)) return undefined;
  return { rule, message: `${spellType(returned)} cannot be set into ${spellType(receiver.referenceType)}` };
}
