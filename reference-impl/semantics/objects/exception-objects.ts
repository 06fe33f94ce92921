import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { bindOperand } from '../operands/expressions.js';
import { isInvalid, labelOf, type Operand } from '../operands/operands.js';
import type { SourceElement } from '../source-element.js';
import { findInterfaceFault } from './conformance.js';
import { requireObject } from './object-operands.js';
import type { ReferenceType } from './reference-types.js';

/** The classes and interfaces in the RAISING phrase of an element's header. */
export function raisableTypes({ header: { signature } }: SourceElement): ReferenceType[] {
  return signature?.raising.filter((raised) => typeof raised !== 'string') ?? [];
}

export function bindExceptionObject(identifier: Expression, rule: RuleName, binder: Binder): Operand {
  return requireObject(bindOperand(identifier, binder), rule, binder);
}

export type RaisingVerb = 'exit' | 'goback';

/**
 * exit/raised-object-listed. DR-48 says that the header which counts is that of the element where the statement stands.
 */
export function checkRaisable(object: Operand, verb: RaisingVerb, binder: Binder): void {
  const { element } = binder;
  if (isInvalid(object) || !element.header.signature || element.header.raisesUnknown) return;
  const refuse = (rule: RuleName, why: string): void =>
    binder.violation(object.place, rule, `${labelOf(object)} ${why}`);
  const type = object.description.referenceType;
  if (!type) return refuse(`${verb}/raised-object-not-universal`, 'is universal, and cannot be raised on return');
  const { definition, factory, active } = type;
  const isInterface = definition.kind === 'interface';
  const anySide = active === true && !binder.has(`${verb}-raising-agrees-on-factory`);
  const allows = (listed: ReferenceType): boolean =>
    isInterface
      ? listed.definition.kind === 'interface' && !findInterfaceFault(definition.instance, listed.definition.instance)
      : definition.inherits(listed.definition) && (anySide || factory === listed.factory);
  if (definition.incomplete || raisableTypes(element).some(allows)) return;
  refuse(
    isInterface
      ? `${verb}/raised-interface-listed`
      : active
        ? `${verb}/raised-active-class-listed`
        : `${verb}/raised-class-listed`,
    'suits nothing in the RAISING phrase of the procedure division header',
  );
}
