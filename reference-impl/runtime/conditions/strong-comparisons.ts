import type { DataItem } from '../../semantics/data/data-item.js';
import { itemOperand, type Operand } from '../../semantics/operands/operands.js';
import { relation } from '../../semantics/conditions/relations.js';
import { compileComparison } from './comparisons.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { Field, unitBits } from '../storage/field.js';

/** Compares what lies so many bits behind the first occurrence of an item. */
type Step = (shift: number) => number;

/** 8.8.4.1.1.9: the first pair of elementary items that differ decides. `group` describes both operands. */
export function compileStrongComparison(group: DataItem, operands: readonly Operand[], context: Context): () => number {
  context.detection?.carry(...operands);
  const wholes = operands.map((operand) => compileField(operand, context));
  const [left, right] = wholes;
  const compileElement = (item: DataItem): Step => {
    if (item.children.length === 0) return compileElementary(item, item.offset - group.offset, wholes, context);
    const steps = item.children.map(compileOccurrences);
    return (shift) => steps.reduce((order, step) => order || step(shift), 0);
  };
  const compileOccurrences = (item: DataItem): Step => {
    const step = compileElement(item);
    const count = item.occurs?.maximum ?? 1;
    return (shift) => {
      let order = 0;
      for (let at = 0; at < count && order === 0; at++) order = step(shift + at * item.stride);
      return order;
    };
  };
  const compare = compileElement(group);
  return () => {
    left.identify();
    right.identify();
    return compare(0) || left.size - right.size;
  };
}

function compileElementary(item: DataItem, distance: number, wholes: readonly Field[], context: Context): Step {
  const { description } = item;
  const unit = unitBits(description);
  let start = 0;
  const [left, right] = wholes.map((whole) => {
    const operand = itemOperand(item, context.verb);
    const field = (): Field => {
      const part = new Field(description);
      part.identify = () => part.place(whole.allocation, (8 * whole.offset + start) / unit, part.size);
      return part;
    };
    context.held.set(operand, { field });
    return operand;
  });
  const compare = compileComparison(relation(left, '=', right), context);
  return (shift) => {
    start = distance + shift;
    // A variable-length group ends before its unused occurrences.
    return wholes.every(({ size }) => start < 8 * size) ? compare() : 0;
  };
}
