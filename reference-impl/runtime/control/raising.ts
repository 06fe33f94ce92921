import type { ExceptionName } from '../../standard/exception-names.js';
import { mayRaise, type BoundRaising } from '../../semantics/control/raising.js';
import type { Context } from '../context.js';
import { compilePropagatedObject, raisingObject } from '../objects/exception-objects.js';
import { compileObject } from '../objects/object-operands.js';
import type { RuntimeElement } from '../runtime-element.js';
import { GOBACK, type Transfer } from './transfers.js';

/**
 * exit/during-global-declarative, exit/raising: the transfer by which EXIT or GOBACK leaves the runtime element.
 * `inGlobalDeclarative` is the
 * condition for doing so in the range of one of its own global declaratives.
 */
export function compileReturn(
  raising: BoundRaising | undefined,
  inGlobalDeclarative: ExceptionName,
  context: Context,
): () => Transfer {
  const { element } = context;
  const leave = compileLeaving(raising, context);
  if (!element.source.declaratives.some(({ global }) => global)) return leave;
  const raise = context.fatalException(inGlobalDeclarative);
  return () =>
    inRangeOfGlobalDeclarative(element)
      ? raise(`${context.verb.text} is in the range of a global declarative`)
      : leave();
}

function compileLeaving(raising: BoundRaising | undefined, context: Context): () => Transfer {
  const { element } = context;
  if (raising?.kind === 'last') return () => raisingLast(element);
  if (raising?.kind === 'exception-object') {
    const evaluate = compileObject(raising.object, context);
    return () => raisingObject(evaluate(), element);
  }
  const transfer = raising ? raisingTransfer(raising.name) : GOBACK;
  return () => transfer;
}

export function inRangeOfGlobalDeclarative({ activeDeclaratives }: RuntimeElement): boolean {
  return [...activeDeclaratives].some(({ global }) => global);
}

// exit/raising-last
export function raisingLast(element: RuntimeElement): Transfer {
  const { runUnit, source } = element;
  const { name, object } = runUnit.lastException ?? {};
  if (!name) return GOBACK;
  if (name === 'EXCEPTION-OBJECT') return raisingObject(object, element);
  return raisingTransfer(mayRaise(name, source.raisedExceptions) ? name : 'EC-RAISING-NOT-SPECIFIED');
}

function raisingTransfer(raising: ExceptionName): Transfer {
  return { ...GOBACK, raising };
}

/**
 * exit/raising: for an activating statement, once the result is stored. Raises what the activated element's ending
 * propagates, if checking for it is on here, and tells whether a declarative ran.
 */
export function compilePropagated(context: Context): (ending: Transfer) => boolean {
  const takeObject = compilePropagatedObject(context);
  if (context.verb.directives.turns.length > 0) context.interruptible = true;
  return ({ raising, object }) =>
    object
      ? takeObject(object)
      : raising !== undefined && context.exception(raising)('the activated runtime element raised this condition');
}
