import type { Arithmetic } from '../../numbers/arithmetic.js';
import { Decimal } from '../../numbers/decimal.js';
import { quotient } from '../../numbers/rounding.js';
import type { ArithmeticOperator } from '../../syntax/operands/expression-tree.js';
import { hasFixedPoint } from '../moves/receivers.js';
import { converting, OPERATIONS } from '../operands/numbers.js';
import { safeOrNaN } from '../operands/units.js';
import { decimalReader, representationOf } from '../storage/numbers.js';
import { refusesTinyResults, roundingOf, decimalStore, unitsStore, type Store, type Target } from './resultants.js';
import { outcomeOf, type Outcome } from './size-error.js';

/**
 * arithmetic-statements/receivers-left-to-right: stores a value in a target or, given an operator, combines it with the
 * target and stores that.
 */
export function decimalCombination(
  target: Target,
  operator: ArithmeticOperator | undefined,
  arithmetic: Arithmetic,
): Store<Decimal> {
  const { field } = target;
  const store = decimalStore(target, arithmetic);
  const read = operator && converting(decimalReader(field.description), field.description, arithmetic);
  const operate = operator && arithmetic[OPERATIONS[operator]].bind(arithmetic);
  return (value) => {
    try {
      return store(read && operate ? operate(read(field), value) : value);
    } catch (thrown) {
      return outcomeOf(thrown);
    }
  };
}

/** Takes the value `units` / `divisor`. They are safe integers, and the divisor is not zero. */
export type UnitsCombination = (units: number, divisor: number) => Outcome;

/**
 * As `decimalCombination`, for a value at this scale. It hands over to that wherever a step does not fit a `number`,
 * and for a division by zero. With an operator, the divisor is 1.
 */
export function unitsCombination(
  target: Target,
  operator: ArithmeticOperator | undefined,
  scale: number,
  arithmetic: Arithmetic,
): UnitsCombination {
  const combine = decimalCombination(target, operator, arithmetic);
  const inDecimals: UnitsCombination = (units, divisor) => {
    const value = new Decimal(BigInt(units), scale);
    return combine(divisor === 1 ? value : arithmetic.divide(value, Decimal.of(divisor)));
  };
  if (!hasFixedPoint(target.field.description)) return inDecimals;
  const resultOf = operator ? compileOperator(target, operator, scale) : compileRounding(target, scale);
  const store = unitsStore(target);
  const checksZero = refusesTinyResults(arithmetic, target.context);
  return (units, divisor) => {
    const result = resultOf(units, divisor);
    return Number.isNaN(result) || (checksZero && result === 0) ? inDecimals(units, divisor) : store(result);
  };
}

/** Gives the result in units of the target's last digit, or NaN. */
type Result = (units: number, divisor: number) => number;

function compileRounding(target: Target, scale: number): Result {
  const shift = target.field.description.scale - scale;
  const [widening, narrowing] = [10 ** Math.max(shift, 0), 10 ** Math.max(-shift, 0)];
  const mode = roundingOf(target);
  return (units, divisor) => {
    const dividend = safeOrNaN(units * widening);
    const whole = divisor * narrowing;
    if (whole === 1) return dividend;
    return whole === 0 ? NaN : quotient(dividend, safeOrNaN(whole), mode);
  };
}

function compileOperator(target: Target, operator: ArithmeticOperator, scale: number): Result {
  const { field } = target;
  const { read } = representationOf(field.description);
  const own = field.description.scale;
  if (operator === '*') {
    const round = compileRounding(target, own + scale);
    return (units) => round(read(field.bytes, field.offset) * units, 1);
  }
  if (operator === '/') {
    const round = compileRounding(target, own - scale);
    return (units) => round(read(field.bytes, field.offset), units);
  }
  const common = Math.max(own, scale);
  const round = compileRounding(target, common);
  const ownFactor = 10 ** (common - own);
  const factor = (operator === '-' ? -1 : 1) * 10 ** (common - scale);
  return (units) => round(safeOrNaN(read(field.bytes, field.offset) * ownFactor) + safeOrNaN(units * factor), 1);
}
