import { labelOf, type DataOperand } from '../../semantics/operands.js';
import type { BoundFree } from '../../semantics/statements/free.js';
import type { Context } from '../context.js';
import { compileField } from '../fields.js';
import { interruptible, sequence } from '../statement-lists.js';
import { NULL_ADDRESS, readAddress, writeAddress } from '../storage/address-space.js';
import type { Action } from '../transfers.js';

// free/several-pointers
export function compileFree({ pointers }: BoundFree, context: Context): Action {
  const actions = pointers.map((pointer) => compileRelease(pointer, context));
  return sequence(context.interruptible ? actions.map(interruptible) : actions);
}

// free/effect-by-address
function compileRelease(pointer: DataOperand, context: Context): Action {
  const field = compileField(pointer, context);
  const raise = context.exception('EC-STORAGE-NOT-ALLOC');
  return () => {
    field.identify();
    const address = readAddress(field);
    if (context.runUnit.addresses.free(address)) writeAddress(field, NULL_ADDRESS);
    else if (address.number !== 0) raise(`${labelOf(pointer)} does not point to the start of allocated storage`);
    return undefined;
  };
}
