import type { Commit } from '../../syntax/statements/open-close.js';
import type { Context } from '../context.js';
import { AbnormalTermination, type Action } from '../control/transfers.js';
import { asFault } from '../files/status.js';

export function compileCommit({ rollsBack }: Commit, context: Context): Action {
  const { unitOfWork } = context.runUnit;
  const { verb } = context;
  // commit/under-recursion-or-sort, rollback/wrong-flow
  const raise = context.fatalException(rollsBack ? 'EC-FLOW-ROLLBACK' : 'EC-FLOW-COMMIT');
  return () => {
    // commit/nothing-to-commit, rollback/nothing-to-restore
    if (!unitOfWork.isActive) return undefined;
    const obstacle = unitOfWork.findObstacle();
    if (obstacle) raise(`${verb.text} cannot be done while ${obstacle}`);
    try {
      if (rollsBack) unitOfWork.rollBack();
      else unitOfWork.commit();
    } catch (thrown) {
      // The statement has no way to tell the program.
      throw new AbnormalTermination(verb, `${verb.text} failed: ${asFault(thrown).message}`);
    }
    return undefined;
  };
}
