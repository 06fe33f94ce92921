import { areaBytes } from '../../semantics/data/data-item.js';
import { type DataOperand, labelOf } from '../../semantics/operands/operands.js';
import type { BoundAllocate, BoundFree } from '../../semantics/statements/allocate.js';
import { SPACE_CODE, UNDEFINED_CONTENT_CODE } from '../../standard/choices.js';
import type { Context } from '../context.js';
import { interruptible, sequence } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { compileField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import { NULL_ADDRESS, readAddress, writeAddress } from '../storage/address-space.js';
import { CONTENT } from '../undefined/causes.js';
import { byteExtent, mark } from '../undefined/shadow.js';
import { compileInitialize } from './initialize.js';
import { compileAddressStore } from './set-pointers.js';

// 14.8.3.3
export function compileAllocate(statement: BoundAllocate, context: Context): Action {
  const { characters, based, initialized, fill, returning } = statement;
  const { addresses } = context.runUnit;
  const area = based?.item.area;
  const amount = characters ? compileNumber(characters, context) : (): number => (area ? areaBytes(area) : 0);
  const stores = [based && ({ kind: 'based-address', based } as const), returning].flatMap((receiver) =>
    receiver ? [compileAddressStore(receiver, context)] : [],
  );
  const initialize = statement.initialize && compileInitialize(statement.initialize, context);
  const raise = context.exception('EC-STORAGE-NOT-AVAIL');
  return () => {
    const size = Math.ceil(amount());
    const allocation = size > 0 ? addresses.allocate(size) : undefined;
    // allocate/uninitialized-based-item, and value/based-item
    if (allocation && area) context.runUnit.initialize(area, allocation);
    else if (allocation && !initialized) {
      allocation.bytes.fill(fill ?? UNDEFINED_CONTENT_CODE ?? SPACE_CODE);
      if (context.detection && fill === undefined) mark(byteExtent(allocation.bytes), CONTENT.allocatedCharacters);
    }
    const address = allocation ? addresses.addressOf(allocation, 0) : NULL_ADDRESS;
    for (const store of stores) store(address);
    if (allocation) return initialize?.();
    if (size > 0) raise(`${size} bytes of storage are not available`);
    return undefined;
  };
}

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
