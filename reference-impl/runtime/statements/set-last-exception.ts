import type { Context } from '../context.js';
import type { Action } from '../transfers.js';

// set/last-exception-off
export function compileSetLastException(_: unknown, { runUnit }: Context): Action {
  return () => (runUnit.lastException = undefined);
}
