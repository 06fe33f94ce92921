import type { Arithmetic } from '../../numbers/arithmetic.js';
import type { Decimal } from '../../numbers/decimal.js';
import type { ArithmeticOperator } from '../../syntax/operands/expression-tree.js';
import { OPERATIONS } from '../operands/numbers.js';
import { decimalReader, representationOf } from '../storage/numbers.js';
import {
  decimalStore,
  hasFixedPoint,
  quotientOf,
  unitsStore,
  type Shape,
  type Store,
  type Target,
} from './resultants.js';
import { outcomeOf } from './size-error.js';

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
  const read = operator && decimalReader(field.description);
  const operate = operator && arithmetic[OPERATIONS[operator]].bind(arithmetic);
  return (value) => {
    try {
      return store(read && operate ? operate(read(field), value) : value);
    } catch (thrown) {
      return outcomeOf(thrown);
    }
  };
}

/** As `decimalCombination`, for a value of this shape. Undefined unless every step is proved to fit a `number`. */
export function unitsCombination(
  target: Target,
  operator: ArithmeticOperator | undefined,
  shape: Shape,
): Store<number> | undefined {
  if (!operator) return unitsStore(target, shape);
  const { field, rounded } = target;
  const { description } = field;
  if (!hasFixedPoint(description)) return undefined;
  const { read } = representationOf(description);
  const limit = 10 ** description.digits - 1;
  const storeOf = (result: Shape): Store<number> | undefined =>
    Math.max(limit, result.limit) <= Number.MAX_SAFE_INTEGER ? unitsStore(target, result) : undefined;

  if (operator === '*') {
    const store = storeOf({ scale: description.scale + shape.scale, limit: limit * shape.limit });
    return store && ((value) => store(read(field.bytes, field.offset) * value));
  }
  if (operator === '/') {
    if (shape.scale < 0) return undefined;
    const factor = 10 ** shape.scale;
    const store = storeOf({ scale: description.scale, limit: limit * factor });
    if (!store) return undefined;
    return (value) =>
      value === 0 ? 'EC-SIZE-ZERO-DIVIDE' : store(quotientOf(read(field.bytes, field.offset) * factor, value, rounded));
  }
  const scale = Math.max(description.scale, shape.scale);
  const ownFactor = 10 ** (scale - description.scale);
  const factor = 10 ** (scale - shape.scale);
  const signedFactor = operator === '-' ? -factor : factor;
  const store = storeOf({ scale, limit: limit * ownFactor + shape.limit * factor });
  return store && ((value) => store(read(field.bytes, field.offset) * ownFactor + value * signedFactor));
}
