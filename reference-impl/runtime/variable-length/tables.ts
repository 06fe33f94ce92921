import type { DataItem } from '../../semantics/data/data-item.js';
import { subscriptsAt } from '../../semantics/data/table-values.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { Interruption, resumed } from '../control/transfers.js';
import { unitBits, type Allocation, type Field } from '../storage/field.js';
import { contentAt, DynamicTable, setContentAt } from '../storage/handles.js';
import { NO_ROOM, homeOf } from './items.js';

/** Where one dynamic-capacity table is. */
export interface Handle {
  readonly holder: Allocation;
  /** In bytes. */
  readonly offset: number;
  /** Those of the tables that contain it. Absent if the statement itself fills all of any new element. */
  readonly subscripts?: readonly number[];
}

export type TableFinder = (holder: Allocation, offset: number) => DynamicTable;

export function tableFinder({ stride, label }: DataItem, context: Context): TableFinder {
  // incompatible-data/dynamic-table
  const fail = context.fatalException('EC-DATA-INCOMPATIBLE');
  return (holder, offset) => {
    let content = contentAt(holder, offset);
    if (!content) setContentAt(holder, offset, (content = new DynamicTable(stride)));
    return content instanceof DynamicTable && content.stride === stride
      ? content
      : fail(`${label} does not agree with the OCCURS clause by which it was created`);
  };
}

/** dynamic-capacity-table/maximum-exceeded */
export function compileResizing(item: DataItem, context: Context): (handle: Handle, capacity: number) => void {
  const fail = context.fatalException('EC-BOUND-TABLE-LIMIT');
  const resize = context.runUnit.variableStorage.resizerOf(item);
  const maximum = item.occurs?.maximum ?? 0;
  return (handle, capacity) => {
    if (capacity > maximum) fail(`${item.label} cannot have more than ${maximum} elements`);
    if (!resize(handle, capacity)) fail(`${item.label} cannot have ${capacity} elements: ${NO_ROOM}`);
  };
}

/** dynamic-capacity-table/expected-exceeded: raises the capacity implicitly, to at least `capacity`. */
export function compileGrowth(
  item: DataItem,
  context: Context,
): (table: DynamicTable, handle: Handle, capacity: number) => void {
  const resize = compileResizing(item, context);
  const raise = context.exception('EC-BOUND-OVERFLOW');
  const expected = item.occurs?.dynamic?.expected ?? Infinity;
  return (table, handle, capacity) => {
    try {
      if (capacity > expected && table.count <= expected)
        raise(`${item.label} outgrows its expected capacity of ${expected}`);
    } catch (thrown) {
      // After RESUME NEXT STATEMENT the operation itself goes on.
      if (!(thrown instanceof Interruption) || resumed(thrown.transfer)) throw thrown;
    }
    if (capacity > table.count) resize(handle, capacity);
  };
}

/** From an occurrence of what contains a table to one of its elements. */
type Descent = (occurrence: number) => void;

const subscriptValues = new WeakMap<Field, readonly number[]>();

/**
 * dynamic-capacity-table/subscripted: makes `field` that of an operand in a dynamic-capacity table. All its subscripts
 * are evaluated before any table grows.
 */
export function locateElement(
  field: Field,
  { item, subscripts, grows }: DataOperand,
  record: Field,
  evaluators: readonly (() => number)[],
  measure: (() => number) | undefined,
  context: Context,
): void {
  const values = subscripts.map(() => 0);
  const tables = item.dimensions();
  let allocation = record.allocation;
  let start = 0;
  const descents = tables.map((table, depth): Descent => {
    const distance = table.offset - (tables[depth - 1]?.offset ?? 0);
    const { maximum = 1, dynamic } = table.occurs ?? {};
    const fail = context.fatalException('EC-BOUND-SUBSCRIPT', subscripts[depth].place);
    const check = (occurrence: number, highest: number): void => {
      if (occurrence >= 1 && occurrence <= highest && Number.isInteger(occurrence)) return;
      fail(
        highest > 0
          ? `subscript ${occurrence} of ${item.label} is not an integer from 1 to ${highest}`
          : `${table.label} has no elements`,
      );
    };
    if (!dynamic) {
      return (occurrence) => {
        check(occurrence, maximum);
        start += distance + (occurrence - 1) * table.stride;
      };
    }
    const find = tableFinder(table, context);
    const grow = grows ? compileGrowth(table, context) : undefined;
    return (occurrence) => {
      const offset = (start + distance) / 8;
      const elements = find(allocation, offset);
      check(occurrence, grow ? maximum : elements.count);
      if (occurrence > elements.count)
        grow?.(elements, { holder: allocation, offset, subscripts: values.slice(0, depth) }, occurrence);
      allocation = elements.allocationOf(occurrence - 1);
      start = elements.startOf(occurrence - 1);
    };
  });
  const distance = item.offset - tables[tables.length - 1].offset;
  const unit = unitBits(item.description);
  const size = item.description.bits / unit;
  subscriptValues.set(field, values);
  field.identify = () => {
    for (let depth = 0; depth < values.length; depth++) values[depth] = evaluators[depth]();
    measure?.();
    record.identify();
    allocation = record.allocation;
    start = 8 * record.offset;
    for (let depth = 0; depth < values.length; depth++) descents[depth](values[depth]);
    field.place(allocation, (start + distance) / unit, size);
  };
}

/** The values that the subscripts of an item had when its field was identified. */
export function subscriptsOf(item: DataItem, field: Field, context: Context): readonly number[] {
  return (
    subscriptValues.get(field) ?? subscriptsAt(item, homeOf(field)[1] - 8 * context.runUnit.baseOf(item.area).origin)
  );
}

/** Takes an allocation, and a distance into it in bits. */
export type Visit = (allocation: Allocation, start: number) => void;

/**
 * From one occurrence of `group` to each occurrence of an item in it. During a visit `subscripts` has those of the
 * tables in between. `countOf` may give a table fewer elements than its maximum.
 */
export function eachOccurrence(
  item: DataItem,
  group: DataItem,
  subscripts: number[],
  visit: Visit,
  context: Context,
  countOf?: (table: DataItem) => (() => number) | undefined,
): Visit {
  const tables = item.dimensions();
  const repeat = (outer: DataItem, depth: number): Visit => {
    const table = tables.at(depth);
    const distance = (table ?? item).offset - outer.offset;
    if (!table) return distance === 0 ? visit : (allocation, start) => visit(allocation, start + distance);
    const next = repeat(table, depth + 1);
    const { stride, occurs } = table;
    if (occurs?.dynamic) {
      const find = tableFinder(table, context);
      return (allocation, start) => {
        const elements = find(allocation, (start + distance) / 8);
        for (let index = 0; index < elements.count; index++) {
          subscripts[depth] = index + 1;
          next(elements.allocationOf(index), elements.startOf(index));
        }
      };
    }
    const count = countOf?.(table);
    const maximum = occurs?.maximum ?? 1;
    return (allocation, start) => {
      for (let index = 0, last = count ? count() : maximum; index < last; index++) {
        subscripts[depth] = index + 1;
        next(allocation, start + distance + index * stride);
      }
    };
  };
  return repeat(group, group.dimensions().length);
}
