import type { BoundMove } from '../../semantics/statements/move.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { compileCorrespondence, compileTransfer, mover } from '../moves/moves.js';

export function compileMove({ sender, receivers, correspondence }: BoundMove, context: Context): Action {
  if (!correspondence) return compileTransfer(sender, receivers, context);
  // move/corresponding
  const { identify, pairs } = compileCorrespondence(correspondence, context);
  const moves = pairs.map(({ from, to }) => ({ from, to, move: mover(from.description, to.description, context) }));
  return () => {
    identify();
    for (const { from, to, move } of moves) move(from, to);
  };
}
