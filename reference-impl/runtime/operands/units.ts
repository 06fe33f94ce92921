import { isFloatingPoint } from '../../semantics/data/description.js';
import { isConstant, isStored, type Operand, type Operation } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { representationOf } from '../storage/numbers.js';
import { compileField } from './fields.js';

// The fast path of arithmetic: values as safe integers. It never loses a digit, so it agrees with every mode of
// arithmetic. Whatever it cannot do exactly is left to the decimals of numbers.ts.

/** Up to this scale, no `number` of units is outside the range of an intermediate data item. */
const LARGEST_SCALE = 100;

/** A value as `read()` × 10^-`scale`. */
export interface Units {
  readonly scale: number;
  /** The pictures prove that no magnitude exceeds it. */
  readonly limit: number;
  /** Gives NaN for a value that is no safe integer, which takes a limit that is none either. */
  readonly read: () => number;
  /** What `read` gives, if that is always the same. */
  readonly constant?: number;
}

/** A dividend and a divisor. */
export type Fraction = readonly [Units, Units];

const ONE = constantUnits(1, 0);

export function isProved({ limit }: Units): boolean {
  return limit <= Number.MAX_SAFE_INTEGER;
}

export function safeOrNaN(units: number): number {
  return Math.abs(units) <= Number.MAX_SAFE_INTEGER ? units : NaN;
}

/** Undefined unless the pictures prove that the value always fits. */
export function compileUnits(operand: Operand, context: Context): Units | undefined {
  const units = attemptUnits(operand, context);
  return units && isProved(units) ? units : undefined;
}

/**
 * Where the pictures give no proof, the values nearly always fit all the same. After a NaN, the caller evaluates the
 * operand again in decimals, provided that `mayRepeat` allows it. Undefined if an operation can be inexact.
 */
export function attemptUnits(operand: Operand, context: Context): Units | undefined {
  if (context.runUnit.options.exactArithmetic) return undefined;
  const held = context.held.get(operand);
  if (held?.decimal) return held.units;
  const units = compileAtOwnScale(operand, context);
  // Binary floating point holds every safe integer, but few decimal fractions.
  const largestScale = context.element.source.environment.arithmetic === 'standard-binary' ? 0 : LARGEST_SCALE;
  return units && Math.abs(units.scale) <= largestScale ? units : undefined;
}

/** As `attemptUnits`, but a division that is the last operation is left undone, so that its result can be rounded. */
export function attemptFraction(operand: Operand, context: Context): Fraction | undefined {
  const { arithmetic, intermediateRounding } = context.element.source.environment;
  // There the rounding of the intermediate result shows in what is stored.
  if (arithmetic === 'standard-binary' || intermediateRounding === 'prohibited') return undefined;
  const isDivision = operand.kind === 'operation' && operand.operator === '/';
  const dividend = attemptUnits(isDivision ? operand.left : operand, context);
  const divisor = dividend && (isDivision ? attemptUnits(operand.right, context) : ONE);
  return dividend && divisor && [dividend, divisor];
}

/** Whether an evaluation has no effect but a fatal one. Instruments count each reference to an item. */
export function mayRepeat(operand: Operand, context: Context): boolean {
  if (context.detection || context.watch) return false;
  if (operand.kind === 'operation') return mayRepeat(operand.left, context) && mayRepeat(operand.right, context);
  if (operand.kind === 'negation') return mayRepeat(operand.operand, context);
  if (operand.kind !== 'data') return isConstant(operand);
  return !operand.property && !operand.modifier && operand.subscripts.every((each) => mayRepeat(each, context));
}

function compileAtOwnScale(operand: Operand, context: Context): Units | undefined {
  if (isConstant(operand)) return constantUnits(Number(operand.value?.units), operand.value?.scale ?? 0);
  if (operand.kind === 'operation') return compileOperation(operand, context);
  if (operand.kind === 'negation') {
    const inner = attemptUnits(operand.operand, context);
    return inner && { scale: inner.scale, limit: inner.limit, read: () => 0 - inner.read() };
  }
  const { description } = operand;
  if (!isStored(operand) || isFloatingPoint(description)) return undefined;
  const field = compileField(operand, context);
  const { read } = representationOf(description);
  const { bytes, offset } = field;
  return checked(
    description.scale,
    10 ** description.digits - 1,
    field.fixed ? () => read(bytes, offset) : () => (field.identify(), read(field.bytes, field.offset)),
  );
}

function constantUnits(units: number, scale: number): Units {
  const constant = safeOrNaN(units);
  return { scale, limit: Math.abs(units), read: () => constant, constant };
}

function checked(scale: number, limit: number, read: () => number): Units {
  return { scale, limit, read: limit <= Number.MAX_SAFE_INTEGER ? read : () => safeOrNaN(read()) };
}

/** The same value at a scale that is no smaller. */
function rescaled(units: Units, scale: number): Units {
  if (scale === units.scale) return units;
  const factor = 10 ** (scale - units.scale);
  const { read, constant } = units;
  if (constant !== undefined) return constantUnits(constant * factor, scale);
  return checked(scale, Math.max(units.limit, 1) * factor, () => read() * factor);
}

/** Two values at one scale. */
export function aligned(left: Units, right: Units): [Units, Units] {
  const scale = Math.max(left.scale, right.scale);
  return [rescaled(left, scale), rescaled(right, scale)];
}

function compileOperation({ operator, left, right }: Operation, context: Context): Units | undefined {
  const first = operator === '**' ? undefined : attemptUnits(left, context);
  const second = first && attemptUnits(right, context);
  if (!first || !second) return undefined;
  if (operator === '/') {
    // A power of ten only moves the decimal point.
    const digits = String(second.constant);
    if (!/^10*$/.test(digits)) return undefined;
    return { ...first, scale: first.scale + digits.length - 1 - second.scale };
  }
  if (operator === '*') {
    const [multiplicand, multiplier] = [first.read, second.read];
    return checked(
      first.scale + second.scale,
      Math.max(first.limit, 1) * Math.max(second.limit, 1),
      () => multiplicand() * multiplier(),
    );
  }
  const terms = aligned(first, second);
  const [augend, addend] = terms.map(({ read }) => read);
  const sign = operator === '+' ? 1 : -1;
  const { constant } = terms[1];
  const read =
    constant === undefined ? (): number => augend() + sign * addend() : (): number => augend() + sign * constant;
  return checked(terms[0].scale, terms[0].limit + terms[1].limit, read);
}
