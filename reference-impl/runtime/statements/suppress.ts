import type { BoundSuppress } from '../../semantics/statements/suppress.js';
import type { Context } from '../context.js';
import type { Action } from '../transfers.js';

// suppress/only-own-group, suppress/only-this-time: where the procedure is only performed, its group is not being
// printed.
export function compileSuppress({ group }: BoundSuppress, { runUnit }: Context): Action {
  const { declaratives } = runUnit.reports;
  return () => void (declaratives.has(group) && declaratives.set(group, true));
}
