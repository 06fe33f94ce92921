import type { DataItem } from '../../semantics/data/data-item.js';
import type { DataOperand, Operand } from '../../semantics/operands/operands.js';
import type { Check } from '../../syntax/data/validation-clauses.js';
import type { Context } from '../context.js';
import { modifyField } from '../operands/fields.js';
import { Field, type Allocation } from '../storage/field.js';
import { fieldOf } from '../variable-length/items.js';
import { subscriptsOf } from '../variable-length/tables.js';

/** Where some content is, in the units of a field. */
export interface Storage {
  readonly allocation: Allocation;
  readonly offset: number;
  readonly size: number;
}

/** One occurrence of an element that the statement processes. */
export interface Occurrence {
  readonly actual: Storage;
  /** For each subordinate element, its occurrences; undefined for those that are not present. */
  readonly parts: readonly (readonly (Occurrence | undefined)[])[];
  /** Its internal indicator (validate/internal-indicators); absent while it is valid. */
  invalidOn?: Check;
  defaultValue?: Storage;
}

/** validate/error-indication: a group is also invalid for the reasons that its parts are. */
export function isInvalidOn(check: Check, { invalidOn, parts }: Occurrence): boolean {
  return invalidOn === check || parts.some((all) => all.some((part) => part && isInvalidOn(check, part)));
}

/** The occurrences that have been processed, by item and by subscripts. */
export class Occurrences {
  private readonly byItem = new Map<DataItem, Map<number | string, Occurrence>>();

  clear(): void {
    this.byItem.clear();
  }

  add(item: DataItem, subscripts: readonly number[], occurrence: Occurrence): void {
    const known = this.byItem.get(item) ?? new Map<number | string, Occurrence>();
    this.byItem.set(item, known.set(keyOf(subscripts), occurrence));
  }

  find(item: DataItem, subscripts: readonly number[]): Occurrence | undefined {
    return this.byItem.get(item)?.get(keyOf(subscripts));
  }
}

function keyOf(subscripts: readonly number[]): number | string {
  return subscripts.length === 1 ? subscripts[0] : subscripts.join();
}

/** Makes an operand stand for whatever storage the result is last called with: for a receiver, that of its entry. */
export function holdStorage(operand: Operand, context: Context): (storage: Storage) => void {
  let current: Storage | undefined;
  const field = (): Field => {
    const use =
      operand.kind === 'data' && operand.receiving
        ? fieldOf(operand.description, context)
        : new Field(operand.description);
    use.identify = () => current && use.place(current.allocation, current.offset, current.size);
    return use;
  };
  context.held.set(operand, { field });
  return (storage) => void (current = storage);
}

/** Sets how the rest of the statement refers to data. */
export function interceptReferences(
  operands: readonly DataOperand[],
  occurrences: Occurrences,
  context: Context,
): void {
  const substitute = (operand: DataOperand, compile: (operand: DataOperand) => Field): Field => {
    const { item, modifier } = operand;
    if (operand.receiving || !operands.some((validated) => item.isWithin(validated.item))) return compile(operand);
    const actual = compile({ ...operand, description: item.description, modifier: undefined });
    const field = new Field(item.description);
    // default/when-applied: a default value stands in for the item alone, not for its groups or its redefinitions.
    field.identify = () => {
      actual.identify();
      const { allocation, offset, size } =
        occurrences.find(item, subscriptsOf(item, actual, context))?.defaultValue ?? actual;
      field.place(allocation, offset, size);
    };
    return modifier ? modifyField(field, { ...operand, modifier }, context) : field;
  };
  // incompatible-data/numeric-or-boolean-sender: incompatible data counts only in item identification.
  context.toleratesContent = true;
  context.intercept = (operand, compile) => {
    const { toleratesContent } = context;
    context.toleratesContent = false;
    const field = substitute(operand, compile);
    context.toleratesContent = toleratesContent;
    return field;
  };
}
