import { raisableTypes } from '../../semantics/objects/exception-objects.js';
import { isAssignable } from '../../semantics/objects/reference-types.js';
import type { Selector } from '../../semantics/statements/use.js';
import type { Context } from '../context.js';
import { runDeclarative } from '../control/declaratives.js';
import { GOBACK, Interruption, type Transfer } from '../control/transfers.js';
import type { RuntimeElement } from '../runtime-element.js';
import { typeOfObject, type RuntimeObject } from './runtime-class.js';

/**
 * exception-object/not-listed-in-header: the transfer that leaves an element with an object, if its header allows that.
 */
export function raisingObject(object: RuntimeObject | undefined, { source }: RuntimeElement): Transfer {
  const allowed = object && raisableTypes(source).some((listed) => isAssignable(typeOfObject(object), listed));
  return allowed ? { ...GOBACK, object } : { ...GOBACK, raising: 'EC-OO-EXCEPTION' };
}

/**
 * exception-object/status-set, use/object-selection-order: makes an object the current exception, and tells whether a
 * declarative ran.
 */
export function compileObjectRaise(context: Context): (object: RuntimeObject | undefined) => boolean {
  const { element, verb, runUnit } = context;
  const named = element.source.body.declaratives
    .flatMap(({ selectors }) => selectors)
    .filter(({ definition }) => definition);
  const ofKind = (kind: string): Selector[] => named.filter(({ definition }) => definition?.kind === kind);
  const inOrder = [...ofKind('class'), ...ofKind('interface')];
  if (inOrder.length > 0) context.interruptible = true;
  return (object) => {
    runUnit.lastException = { name: 'EXCEPTION-OBJECT', object, element, verb, withLocation: false };
    const side = object?.kind.side;
    const suited = inOrder.filter(
      ({ definition }) => definition && side && (side.definition.inherits(definition) || side.implements(definition)),
    );
    const outcome = runDeclarative(suited, context);
    if (outcome?.transfer) throw new Interruption(outcome.transfer);
    return outcome !== undefined;
  };
}

/**
 * exception-object/declarative-in-activator to exception-object/unhandled: what an activating statement does with the
 * object that it is handed.
 */
export function compilePropagatedObject(context: Context): (object: RuntimeObject) => boolean {
  const raise = compileObjectRaise(context);
  const unhandled = context.exception('EC-OO-EXCEPTION');
  const { propagate } = context.verb.directives;
  if (propagate) context.interruptible = true;
  return (object) => {
    if (raise(object)) return true;
    if (propagate) throw new Interruption(raisingObject(object, context.element));
    return unhandled(`no declarative takes the exception object, of class ${object.kind.side.definition.name}`);
  };
}
