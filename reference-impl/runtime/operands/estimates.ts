import { Estimate } from '../../numbers/estimate.js';
import { isFloatingPoint } from '../../semantics/data/description.js';
import type { IntrinsicFunction } from '../../semantics/functions/index.js';
import { isConstant, type Operand, type Operation } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { compileField } from './fields.js';
import { representationOf } from '../storage/numbers.js';
import { LARGEST_SCALE } from './units.js';

// Where the pictures do not prove that an expression fits a `number`, its values nearly always do. So it is first
// worked out in `number`s, with a bound on the error, and again in decimals only if that leaves the result in doubt.

/** `evaluate` leaves in `value` an estimate in units of 10^-`scale`. */
interface Estimator {
  readonly scale: number;
  readonly value: Estimate;
  readonly evaluate: () => void;
}

/** Those that a `number` holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const LARGEST_EXPONENT = 2 ** 16;

/** Whether evaluating it has no effect but a fatal one, so that it may be evaluated again. */
function isRepeatable(operand: Operand): boolean {
  switch (operand.kind) {
    case 'data': {
      const { subscripts, modifier, property } = operand;
      return !property && !modifier && subscripts.every(isRepeatable);
    }
    case 'operation':
      return isRepeatable(operand.left) && isRepeatable(operand.right);
    case 'negation':
      return isRepeatable(operand.operand);
    case 'intrinsic':
      return operand.name in FUNCTIONS && operand.arguments.every((argument) => isRepeatable(argument.operand));
    default:
      return isConstant(operand);
  }
}

/** Undefined where there can be no estimate. Instruments count each reference to an item, so they rule one out. */
function compileAtScale(operand: Operand, scale: number | undefined, context: Context): Estimator | undefined {
  if (context.detection || context.watch || !isRepeatable(operand)) return undefined;
  const estimator = compileEstimator(operand, scale ?? 0, context);
  return scale === undefined ? estimator : rescaled(estimator, scale);
}

/** The value in units of 10^-`scale`, truncated as either mode of arithmetic would have it, or else NaN. */
export function estimateTruncated(operand: Operand, scale: number, context: Context): (() => number) | undefined {
  const { value, evaluate } = compileAtScale(operand, scale, context) ?? {};
  return value && evaluate && (() => (evaluate(), value.truncated));
}

/** The value in units of 10^-`scale` if it is surely a whole number of them, or else NaN. */
export function estimateExact(operand: Operand, scale: number, context: Context): (() => number) | undefined {
  const { value, evaluate } = compileAtScale(operand, scale, context) ?? {};
  return value && evaluate && (() => (evaluate(), value.exact));
}

/** A number with the sign of the value, or else NaN. */
export function estimateSign(operand: Operand, context: Context): (() => number) | undefined {
  const { value, evaluate } = compileAtScale(operand, undefined, context) ?? {};
  return value && evaluate && (() => (evaluate(), value.units));
}

/** `wanted` is the scale to which quotients are taken, so that one that ends there is known to be exact. */
function compileEstimator(operand: Operand, wanted: number, context: Context): Estimator | undefined {
  if (context.held.has(operand)) return undefined;
  const estimator = compileAtOwnScale(operand, wanted, context);
  return estimator && Math.abs(estimator.scale) <= LARGEST_SCALE ? estimator : undefined;
}

function compileAtOwnScale(operand: Operand, wanted: number, context: Context): Estimator | undefined {
  if (isConstant(operand)) return operand.value && constant(Number(operand.value.units), operand.value.scale);
  if (operand.kind === 'operation') return compileOperation(operand, wanted, context);
  if (operand.kind === 'negation') return product(compileEstimator(operand.operand, wanted, context), constant(-1, 0));
  if (operand.kind === 'intrinsic') return compileFunction(operand, context);
  const { description } = operand;
  if (description.category !== 'numeric' || isFloatingPoint(description)) return undefined;
  const read = representationOf(description).readerOf(compileField(operand, context));
  const value = new Estimate();
  return { scale: description.scale, value, evaluate: () => value.set(read()) };
}

function constant(units: number, scale: number): Estimator {
  return { scale, value: Estimate.of(units), evaluate: () => undefined };
}

function compileOperation(
  { operator, left, right }: Operation,
  wanted: number,
  context: Context,
): Estimator | undefined {
  const first = compileEstimator(left, wanted, context);
  const second = first && compileEstimator(right, operator === '**' ? 0 : wanted, context);
  if (!first || !second) return undefined;
  if (operator === '*') return product(first, second);
  if (operator === '**') return power(rescaled(first, 0), rescaled(second, 0));
  if (operator !== '/') return sum(first, second, operator === '+' ? 1 : -1);
  const zeros = isConstant(right) ? POWERS_OF_TEN.indexOf(second.value.exact) : -1;
  return zeros >= 0 ? { ...first, scale: first.scale + zeros - second.scale } : quotient(first, second, wanted);
}

/** A size error on the left ends the evaluation, so the right operand must not be identified after a NaN. */
function joining(left: Estimator, right: Estimator, scale: number, join: (value: Estimate) => void): Estimator {
  const value = new Estimate();
  const evaluate = (): void => {
    left.evaluate();
    if (Number.isNaN(left.value.units)) return value.set(NaN);
    right.evaluate();
    join(value);
  };
  return { scale, value, evaluate };
}

function sum(left: Estimator, right: Estimator, sign: 1 | -1): Estimator | undefined {
  const scale = Math.max(left.scale, right.scale);
  const leftFactor = POWERS_OF_TEN.at(scale - left.scale);
  const rightFactor = POWERS_OF_TEN.at(scale - right.scale);
  if (!leftFactor || !rightFactor) return undefined;
  return joining(left, right, scale, (value) => value.setSum(left.value, leftFactor, right.value, sign * rightFactor));
}

function product(left: Estimator | undefined, right: Estimator): Estimator | undefined {
  return left && joining(left, right, left.scale + right.scale, (value) => value.setProduct(left.value, right.value));
}

function quotient(left: Estimator, right: Estimator, wanted: number): Estimator | undefined {
  const scale = Math.max(wanted, left.scale - right.scale);
  const factor = POWERS_OF_TEN.at(scale - left.scale + right.scale);
  if (!factor) return undefined;
  return joining(left, right, scale, (value) => value.setQuotient(left.value, factor, right.value));
}

function rescaled(estimator: Estimator | undefined, scale: number): Estimator | undefined {
  if (!estimator || estimator.scale === scale) return estimator;
  const shift = scale - estimator.scale;
  const exact = POWERS_OF_TEN.at(Math.abs(shift));
  if (!exact) return undefined;
  const { value: unscaled, evaluate } = estimator;
  const value = new Estimate();
  const factor = Object.assign(new Estimate(), { units: exact, error: 0 });
  if (shift > 0) return { scale, value, evaluate: () => (evaluate(), value.setProduct(unscaled, factor)) };
  return { scale, value, evaluate: () => (evaluate(), value.setQuotient(unscaled, 1, factor)) };
}

/** For an integer exponent other than zero. */
function power(base: Estimator | undefined, exponent: Estimator | undefined): Estimator | undefined {
  if (!base || !exponent) return undefined;
  const one = Estimate.of(1);
  return joining(base, exponent, 0, (value) => {
    const times = exponent.value.exact;
    if (!(times !== 0 && Math.abs(times) <= LARGEST_EXPONENT)) return value.set(NaN);
    value.setPower(base.value, Math.abs(times));
    if (times < 0) value.setQuotient(one, 1, value);
  });
}

/** Integer functions of one or two arguments at scale 0. NaN leaves an incorrect argument to the function itself. */
const FUNCTIONS: Partial<Record<string, (first: Estimate, second: Estimate) => number>> = {
  'INTEGER-PART': ({ truncated }) => truncated,
  INTEGER: ({ truncated, units, error }) => (error === 0 || units > 0 ? truncated : truncated - 1),
  REM: ({ exact: dividend }, { exact: divisor }) => dividend - Math.trunc(dividend / divisor) * divisor,
  MOD: ({ exact: dividend }, { exact: divisor }) => {
    const rest = dividend - Math.trunc(dividend / divisor) * divisor;
    return rest * divisor < 0 ? rest + divisor : rest;
  },
};

function compileFunction({ name, arguments: given }: IntrinsicFunction, context: Context): Estimator | undefined {
  const compute = FUNCTIONS[name];
  const [first, second] = [0, 1].map((position) =>
    position < given.length ? rescaled(compileEstimator(given[position].operand, 0, context), 0) : constant(0, 0),
  );
  return (
    compute && first && second && joining(first, second, 0, (value) => value.set(compute(first.value, second.value)))
  );
}
