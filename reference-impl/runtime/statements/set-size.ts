import type { BoundSetCapacity, BoundSetSize } from '../../semantics/statements/set-size.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { compileField, compileUncheckedField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import { NO_ROOM, type DynamicField } from '../variable-length/items.js';
import { compileResizing, subscriptsOf, tableFinder } from '../variable-length/tables.js';

// set/capacity
export function compileSetCapacity(
  { table: item, capacity, direction, amount }: BoundSetCapacity,
  context: Context,
): Action {
  const handle = compileUncheckedField({ ...capacity, grows: true }, context);
  const evaluate = compileNumber(amount, context);
  const find = tableFinder(item, context);
  const resize = compileResizing(item, context);
  const [badAmount, inSearch, unexpected] = (['EC-BOUND-SUBSCRIPT', 'EC-FLOW-SEARCH', 'EC-BOUND-SET'] as const).map(
    (name) => context.exception(name),
  );
  const minimum = item.occurs?.minimum ?? 0;
  const expected = item.occurs?.dynamic?.expected ?? Infinity;
  return () => {
    const value = evaluate();
    // set/capacity-amount
    if (value < 0 || !Number.isInteger(value))
      return void badAmount(`${value} is no number of elements of ${item.label}`);
    handle.identify();
    const { allocation: holder, offset } = handle;
    const { count, searches } = find(holder, offset);
    // set/capacity-during-search
    if (searches > 0) return void inSearch(`${item.label} is being searched`);
    const wanted = Math.max(direction ? count + direction * value : value, minimum);
    resize({ holder, offset, subscripts: subscriptsOf(capacity.item, handle, context) }, wanted);
    if (wanted > expected) unexpected(`${item.label} is set beyond its expected capacity of ${expected}`);
    return undefined;
  };
}

// set/size-amount to set/size-adds-spaces
export function compileSetSize({ receiver, amount }: BoundSetSize, context: Context): Action {
  context.detection?.carry(receiver);
  const field = compileField(receiver, context) as DynamicField;
  const evaluate = compileNumber(amount, context);
  const raise = context.exception('EC-STORAGE-NOT-AVAIL');
  const maximum = receiver.description.dynamicLength?.maximum ?? 0;
  return () => {
    field.identify();
    const value = evaluate();
    const length = Math.max(Math.trunc(value), 0);
    if (!field.tryResize(length, true)) raise(NO_ROOM);
    else if (value < 0 || length > maximum)
      raise(`the size of ${receiver.item.label} can be from 0 to ${maximum}, and not ${value}`);
    return undefined;
  };
}
