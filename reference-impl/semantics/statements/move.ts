import type { Move } from '../../syntax/statements/move.js';
import type { Binder } from '../binder.js';
import { bindCorrespondence, type Correspondence, type CorrespondingPair } from '../moves/corresponding.js';
import { bindOperand, bindReceiver } from '../operands/expressions.js';
import { checkMove, isValidMove } from '../moves/move-validity.js';
import type { DataOperand, Operand } from '../operands/operands.js';

export interface BoundMove {
  readonly kind: 'move';
  readonly sender: Operand;
  readonly receivers: readonly DataOperand[];
  readonly correspondence?: Correspondence;
}

export function bindMove(statement: Move, binder: Binder): BoundMove {
  const sender = bindOperand(statement.sender, binder);
  const receivers = statement.receivers.map((receiver) => bindReceiver(receiver, binder));
  if (statement.corresponding) {
    const correspondence = bindCorrespondence(
      sender,
      receivers[0],
      canBeMoved,
      'move/corresponding-takes-groups',
      binder,
    );
    return { kind: 'move', sender, receivers, correspondence };
  }
  for (const receiver of receivers) checkMove(sender, receiver, binder);
  return { kind: 'move', sender, receivers };
}

// corresponding/move-pairs
function canBeMoved({ sender, receiver }: CorrespondingPair): boolean {
  return isValidMove(sender.description, receiver.description);
}
