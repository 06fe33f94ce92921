import type { ProgramName } from '../../semantics/programs/program-names.js';
import type { BoundCancel } from '../../semantics/statements/cancel.js';
import type { Context } from '../context.js';
import { checksOnEntry, compileLocator } from '../programs/locating.js';
import { sequence } from '../statement-lists.js';
import type { Action } from '../transfers.js';

export function compileCancel({ programs }: BoundCancel, context: Context): Action {
  return sequence(programs.map((program) => compileCancellation(program, context)));
}

function compileCancellation(name: ProgramName, context: Context): Action {
  const locate = compileLocator(name, context);
  const raise = context.exception('EC-PROGRAM-CANCEL-ACTIVE');
  return () => {
    const program = locate();
    // cancel/program-not-called, cancel/zero-length-name
    if (typeof program === 'string') return undefined;
    // cancel/active-program. A contained program is active only while its container is. Unchecked, an active program is
    // left as it is.
    if (program.activations === 0) {
      context.runUnit.detector?.pointers.cancelling(program);
      program.cancel();
    } else if (checksOnEntry(program, 'EC-PROGRAM-CANCEL-ACTIVE')) raise(`${program.source.name} is active`);
    return undefined;
  };
}
