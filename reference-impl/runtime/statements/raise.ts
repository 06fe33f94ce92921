import type { BoundRaise } from '../../semantics/statements/raise.js';
import type { Context } from '../context.js';
import { compileObjectRaise } from '../objects/exception-objects.js';
import { compileObject } from '../objects/object-operands.js';
import type { Action } from '../transfers.js';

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
