import type { BoundRaise, BoundResume } from '../../semantics/statements/raise.js';
import type { Context } from '../context.js';
import { inRangeOfGlobalDeclarative } from '../control/raising.js';
import { type Action, RESUME_NEXT, type Transfer } from '../control/transfers.js';
import { compileObjectRaise } from '../objects/exception-objects.js';
import { compileObject } from '../objects/object-operands.js';

// raise/exception-name. As with any statement, nothing is raised unless checking is on (14.5.12.1).
export function compileRaise({ raised }: BoundRaise, context: Context): Action {
  if (raised.kind === 'exception-object') {
    // raise/exception-object. No directive turns the checking of objects on or off.
    const evaluate = compileObject(raised.object, context);
    const raiseObject = compileObjectRaise(context);
    return () => void raiseObject(evaluate());
  }
  const raise = context.exception(raised.name);
  return () => void raise('a RAISE statement raised this condition');
}

export function compileResume({ target }: BoundResume, { element }: Context): Action {
  const transfer: Transfer = target === undefined ? RESUME_NEXT : { kind: 'resume-at', target };
  // resume/during-global-declarative
  return () => (inRangeOfGlobalDeclarative(element) ? undefined : transfer);
}

// set/last-exception-off
export function compileSetLastException(_: unknown, { runUnit }: Context): Action {
  return () => (runUnit.lastException = undefined);
}
