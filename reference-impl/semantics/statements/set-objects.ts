import type { Expression } from '../../syntax/expression-tree.js';
import type { Binder } from '../binder.js';
import type { Description } from '../data/description.js';
import { bindClassOrIdentifier, requireObject } from '../objects/object-operands.js';
import { isAssignable, isObjectReference, spellType } from '../objects/reference-types.js';
import { isInvalid, labelOf, type DataOperand, type Operand } from '../operands.js';
import type { Fault } from '../picture/picture.js';

export interface BoundSetObjects {
  readonly kind: 'set-objects';
  readonly receivers: readonly DataOperand[];
  readonly sender: Operand;
}

// 14.8.35, format 5
export function bindSetObjects(
  receivers: readonly DataOperand[],
  written: Expression,
  binder: Binder,
): BoundSetObjects {
  const operand = bindClassOrIdentifier(written, binder);
  const sender = operand.kind === 'null' ? operand : requireObject(operand, 'set/object-sender', binder);
  for (const receiver of receivers) {
    const message = `${labelOf(receiver)} must be an object reference`;
    if (!binder.require(receiver, isObjectReference(receiver.description), 'set/object-receiver', message)) continue;
    const fault = findSetFault(sender, receiver.description, binder);
    if (fault) binder.violation(sender.place, fault.rule, `${labelOf(receiver)} ${fault.message}`);
  }
  return { kind: 'set-objects', receivers, sender };
}

/** set/interface-receiver to set/active-class-receiver, for two object references. */
export function findSetFault(
  sender: Operand,
  { referenceType: wanted }: Description,
  binder: Binder,
): Fault | undefined {
  const offered = sender.description.referenceType;
  if (!wanted || sender.kind === 'null' || isInvalid(sender)) return undefined;
  const byName = sender.kind === 'factory-object';
  if (isAssignable(offered, wanted)) return undefined;
  // As published, set/class-from-class-name says nothing of ONLY.
  const suitsButForOnly = byName && isAssignable(offered, { ...wanted, only: false });
  if (suitsButForOnly && !binder.correctedAt(sender.place, 'subclassToOnly')) return undefined;
  // As published, set/active-class-from-factory-self asks its question of SELF, which has no FACTORY phrase, and so
  // never applies.
  const isSelfToFactory = sender.kind === 'self' && wanted.active && wanted.factory;
  if (isSelfToFactory && !binder.correctedAt(sender.place, 'selfToFactory')) return undefined;
  const ofInterface = byName ? 'set/interface-from-class-name' : 'set/interface-receiver';
  const ofClass = byName ? 'set/class-from-class-name' : 'set/class-receiver';
  const rule = wanted.active
    ? 'set/active-class-receiver'
    : wanted.definition.kind === 'interface'
      ? ofInterface
      : ofClass;
  return {
    rule,
    message: `is ${spellType(wanted)}, and cannot take ${labelOf(sender)}, which is ${spellType(offered)}`,
  };
}
