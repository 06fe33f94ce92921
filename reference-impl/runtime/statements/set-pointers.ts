import { type DataOperand, labelOf } from '../../semantics/operands/operands.js';
import type {
  BoundSetObjects,
  BoundSetPointers,
  BoundSetPointersBy,
  SetReceiver,
} from '../../semantics/statements/set-pointers.js';
import { FARTHEST_POINTER_OFFSET } from '../../standard/choices.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { writeReference } from '../objects/heap.js';
import { compileObject } from '../objects/object-operands.js';
import { compileField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import { type Address, readAddress, writeAddress } from '../storage/address-space.js';
import { compileFunctionAt } from '../programs/function-pointers.js';

// set/data-pointer-assignment, set/based-item-address
export function compileSetPointers({ receivers, sender }: BoundSetPointers, context: Context): Action {
  const from = compileField(sender, context);
  const stores = receivers.map((receiver) => compileAddressStore(receiver, context));
  return () => {
    from.identify();
    const address = readAddress(from);
    for (const store of stores) store(address);
    return undefined;
  };
}

export function compileAddressStore(receiver: SetReceiver, context: Context): (address: Address) => void {
  const { runUnit } = context;
  if (receiver.kind === 'based-address') {
    const base = runUnit.baseOf(receiver.based.item.area);
    return (address) => runUnit.addresses.point(base, address);
  }
  const field = compileField(receiver, context);
  const { description } = receiver;
  const check = description.category === 'function-pointer' ? compileFunctionAt(description, context) : undefined;
  return (address) => {
    field.identify();
    check?.(address);
    writeAddress(field, address);
  };
}

export function compileSetPointersBy({ receivers, down, amount }: BoundSetPointersBy, context: Context): Action {
  const evaluate = compileNumber(amount, context);
  const raise = context.exception('EC-SIZE-ADDRESS');
  const moves = receivers.map((receiver) => compileMove(receiver, context));
  return () => {
    const bytes = evaluate();
    // set/pointer-step-is-integer
    if (Number.isInteger(bytes)) for (const move of moves) move(down ? -bytes : bytes);
    else raise('a pointer can be moved only by a whole number of bytes');
    return undefined;
  };
}

// set/stepping-null-pointer, set/pointer-arithmetic
function compileMove(receiver: DataOperand, context: Context): (bytes: number) => void {
  const field = compileField(receiver, context);
  const raiseNull = context.exception('EC-DATA-PTR-NULL');
  const raiseRange = context.exception('EC-RANGE-PTR');
  return (bytes) => {
    field.identify();
    const { number, origin } = readAddress(field);
    if (number === 0) raiseNull(`${labelOf(receiver)} is NULL`);
    else if (Math.abs(origin + bytes) > FARTHEST_POINTER_OFFSET) raiseRange(`${labelOf(receiver)} cannot point so far`);
    else writeAddress(field, { number, origin: origin + bytes });
  };
}

// set/object-assignment, set/factory-object-assignment
export function compileSetObjects({ receivers, sender }: BoundSetObjects, context: Context): Action {
  const evaluate = compileObject(sender, context);
  const fields = receivers.map((receiver) => compileField(receiver, context));
  const hold = context.runUnit.heap.hold();
  return () => {
    hold.object = evaluate();
    for (const field of fields) {
      field.identify();
      writeReference(field, hold.object);
    }
    return (hold.object = undefined);
  };
}
