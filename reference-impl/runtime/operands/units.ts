import { isFloatingPoint } from '../../semantics/data/description.js';
import { isConstant, isStored, type Operand, type Operation } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { compileField } from './fields.js';
import { representationOf } from '../storage/numbers.js';

/** Up to this scale, no `number` of units is outside the range of an intermediate data item. */
export const LARGEST_SCALE = 100;

/** A value that the pictures prove to fit a `number` exactly: `read()` × 10^-`scale`. */
export interface Units {
  readonly scale: number;
  /** No magnitude exceeds it. */
  readonly limit: number;
  readonly read: () => number;
  /** What `read` gives, if that is always the same. */
  readonly constant?: number;
}

/** Undefined where there is no such proof, or an operation can be inexact. */
export function compileUnits(operand: Operand, context: Context): Units | undefined {
  const held = context.held.get(operand);
  if (held?.decimal) return held.units;
  if (isConstant(operand)) return constantUnits(Number(operand.value?.units), operand.value?.scale ?? 0);
  if (operand.kind === 'operation') return compileOperation(operand, context);
  if (operand.kind === 'negation') {
    const inner = compileUnits(operand.operand, context);
    return inner && { scale: inner.scale, limit: inner.limit, read: () => 0 - inner.read() };
  }
  const { description } = operand;
  const limit = 10 ** description.digits - 1;
  if (!isStored(operand) || isFloatingPoint(description) || limit > Number.MAX_SAFE_INTEGER) return undefined;
  return {
    scale: description.scale,
    limit,
    read: representationOf(description).readerOf(compileField(operand, context)),
  };
}

function constantUnits(constant: number, scale: number): Units | undefined {
  return safe({ scale, limit: Math.abs(constant), read: () => constant, constant });
}

function safe(units: Units): Units | undefined {
  return units.limit <= Number.MAX_SAFE_INTEGER && Math.abs(units.scale) <= LARGEST_SCALE ? units : undefined;
}

/** The same value at a scale that is no smaller. */
export function rescaled(units: Units, scale: number): Units | undefined {
  if (scale === units.scale) return units;
  const factor = 10 ** (scale - units.scale);
  const { read, constant } = units;
  if (constant !== undefined && factor <= Number.MAX_SAFE_INTEGER) return constantUnits(constant * factor, scale);
  return safe({ scale, limit: Math.max(units.limit, 1) * factor, read: () => read() * factor });
}

/** Two values at one scale. */
export function aligned(left: Units | undefined, right: Units | undefined): [Units, Units] | undefined {
  if (!left || !right) return undefined;
  const scale = Math.max(left.scale, right.scale);
  const [first, second] = [rescaled(left, scale), rescaled(right, scale)];
  return first && second && [first, second];
}

function compileOperation({ operator, left, right }: Operation, context: Context): Units | undefined {
  if (operator === '/' || operator === '**') return undefined;
  const first = compileUnits(left, context);
  const second = first && compileUnits(right, context);
  if (!first || !second) return undefined;
  if (operator === '*') {
    const [multiplicand, multiplier] = [first.read, second.read];
    return safe({
      scale: first.scale + second.scale,
      limit: first.limit * second.limit,
      read: () => multiplicand() * multiplier(),
    });
  }
  const terms = aligned(first, second);
  if (!terms) return undefined;
  const [augend, addend] = terms.map(({ read }) => read);
  const sign = operator === '+' ? 1 : -1;
  const { constant } = terms[1];
  const read =
    constant === undefined ? (): number => augend() + sign * addend() : (): number => augend() + sign * constant;
  return safe({ scale: terms[0].scale, limit: terms[0].limit + terms[1].limit, read });
}
