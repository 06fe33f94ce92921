import type { DataItem } from '../../semantics/data/data-item.js';
import type { DataOperand, Operand } from '../../semantics/operands/operands.js';
import type { Check } from '../../syntax/data/validation-clauses.js';
import type { Context } from '../context.js';
import { modifyField } from '../operands/fields.js';
import { Field, unitBits, type Allocation } from '../storage/field.js';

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

/** The occurrences that have been processed, by item and by place. */
export class Occurrences {
  private readonly byItem = new Map<DataItem, Map<number, Occurrence>>();

  clear(): void {
    this.byItem.clear();
  }

  add(item: DataItem, occurrence: Occurrence): void {
    const known = this.byItem.get(item) ?? new Map<number, Occurrence>();
    this.byItem.set(item, known.set(occurrence.actual.offset * unitBits(item.description), occurrence));
  }

  /** `start` is in bits, from the start of the allocation. */
  find(item: DataItem, start: number): Occurrence | undefined {
    return this.byItem.get(item)?.get(start);
  }
}

/** Makes an operand stand for whatever storage the result is last called with. */
export function holdStorage(operand: Operand, context: Context): (storage: Storage) => void {
  let current: Storage | undefined;
  const field = (): Field => {
    const use = new Field(operand.description);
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
    const unit = unitBits(item.description);
    // default/when-applied: a default value stands in for the item alone, not for its groups or its redefinitions.
    field.identify = () => {
      actual.identify();
      const { allocation, offset, size } = occurrences.find(item, actual.offset * unit)?.defaultValue ?? actual;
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
