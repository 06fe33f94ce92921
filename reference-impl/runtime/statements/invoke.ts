import type { BoundInvoke } from '../../semantics/statements/invoke.js';
import type { Context } from '../context.js';
import { compileInvocation } from '../objects/invocation.js';
import { compileDelivery } from '../programs/invocation.js';
import { compilePropagated } from '../raising.js';
import type { Action } from '../transfers.js';

// invoke/execution-steps, invoke/result-returned
export function compileInvoke(statement: BoundInvoke, context: Context): Action {
  const invoke = compileInvocation(statement, context.verb, context);
  const deliver = compileDelivery(statement, context);
  const propagate = compilePropagated(context);
  return () => {
    const { result, ending, frame } = invoke();
    deliver(result, frame);
    propagate(ending);
    return undefined;
  };
}
