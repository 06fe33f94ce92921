import { USAGE_BYTES } from '../../standard/choices.js';
import { describe, type Description } from '../data/description.js';
import type { Definition, ObjectDefinition } from './definitions.js';

/** usage/object-reference: what an object reference that is not universal may refer to. */
export interface ReferenceType {
  /** With ACTIVE-CLASS, the class in which the description stands. */
  readonly definition: Definition;
  readonly factory: boolean;
  readonly only?: boolean;
  readonly active?: boolean;
}

/** With no type, a universal one. */
export function describeReference(referenceType?: ReferenceType): Description {
  return describe('object-reference', 'object-reference', 8 * USAGE_BYTES['object-reference'], { referenceType });
}

export function isObjectReference({ category }: Description): boolean {
  return category === 'object-reference';
}

export function sideOf({ definition, factory }: ReferenceType): ObjectDefinition {
  return definition.side(factory);
}

/** As the USAGE clause would have it, with externalized names. Two descriptions are the same just if this is. */
export function spellType(type: ReferenceType | undefined): string {
  if (!type) return 'UNIVERSAL';
  const name = type.active ? 'ACTIVE-CLASS' : type.definition.name;
  return `${type.factory ? 'FACTORY OF ' : ''}${name}${type.only ? ' ONLY' : ''}`;
}

/**
 * set/interface-receiver, set/class-receiver, set/active-class-receiver: whether every object of one type suits
 * another.
 */
export function isAssignable(sender: ReferenceType | undefined, receiver: ReferenceType | undefined): boolean {
  if (!receiver) return true;
  if (!sender) return false;
  if (receiver.active) return sender.active === true && sender.factory === receiver.factory;
  const { definition } = sender;
  if (receiver.definition.kind === 'interface') {
    return sideOf(sender).implements(receiver.definition) || definition.incomplete;
  }
  if (sender.factory !== receiver.factory) return false;
  if (receiver.only) return sender.only === true && definition === receiver.definition;
  return definition.inherits(receiver.definition) || definition.incomplete;
}

/**
 * returning-conformance/active-class: what ACTIVE-CLASS in a method's signature comes to, for an invocation on a
 * reference of type `target`.
 */
export function asInvoked(
  formal: ReferenceType | undefined,
  target: ReferenceType | undefined,
): ReferenceType | undefined {
  if (!formal?.active) return formal;
  return target?.definition.kind === 'class' ? { ...target, factory: formal.factory } : undefined;
}
