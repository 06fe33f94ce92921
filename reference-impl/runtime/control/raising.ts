import { mayRaise } from '../../semantics/control/raising.js';
import type { ExceptionName } from '../../standard/exception-names.js';
import type { Context } from '../context.js';
import { compilePropagatedObject, raisingObject } from '../objects/exception-objects.js';
import type { RuntimeElement } from '../runtime-element.js';
import { GOBACK, type Transfer } from './transfers.js';

export function inRangeOfGlobalDeclarative({ activeDeclaratives }: RuntimeElement): boolean {
  return [...activeDeclaratives].some(({ global }) => global);
}

// exit/raising-last
export function raisingLast(element: RuntimeElement): Transfer {
  const { runUnit, source } = element;
  const { name, object } = runUnit.lastException ?? {};
  if (!name) return GOBACK;
  if (name === 'EXCEPTION-OBJECT') return raisingObject(object, element);
  return raisingTransfer(mayRaise(name, source.header.raisedExceptions) ? name : 'EC-RAISING-NOT-SPECIFIED');
}

export function raisingTransfer(raising: ExceptionName): Transfer {
  return { ...GOBACK, raising };
}

/**
 * exit/raising: for an activating statement, once the result is stored. Raises what the activated element's ending
 * propagates, if checking for it is on here, and tells whether a declarative ran.
 */
export function compilePropagated(context: Context): (ending: Transfer) => boolean {
  const takeObject = compilePropagatedObject(context);
  if (context.verb.directives.turns.length > 0 || context.enclosures.length > 0) context.interruptible = true;
  return ({ raising, object }) =>
    object
      ? takeObject(object)
      : raising !== undefined && context.exception(raising)('the activated runtime element raised this condition');
}
