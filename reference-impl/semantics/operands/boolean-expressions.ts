import type { BooleanExpression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { describeString, isInteger, positionsOf } from '../data/description.js';
import { bindOperand } from './expressions.js';
import { invalidOperand, labelOf, type Operand } from './operands.js';
import type { Place } from '../../diagnostics.js';
import { isShift, type Shift } from '../../standard/boolean-operators.js';

/** 8.8.2 */
export function bindBooleanExpression(
  { place, operator, operands: written }: BooleanExpression,
  binder: Binder,
): Operand {
  const operands = written.map((operand) => bindOperand(operand, binder));
  if (isShift(operator)) return bindShift(place, operator, operands, binder);
  const valid = operands.filter((operand) =>
    binder.require(
      operand,
      isBooleanOperand(operand),
      'boolean-expression/operands',
      `${labelOf(operand)} must be boolean`,
    ),
  );
  if (valid.length < operands.length) return invalidOperand(place);
  if (operands.length === 2 && operands.every(isAllLiteral)) {
    binder.violation(
      place,
      'boolean-expression/one-all-literal',
      `the operands of ${operator} cannot both be ALL literals`,
    );
  }
  // boolean-expression/result-length. A figurative constant takes the length of the other operand, if that has one.
  const sized = operands.filter(({ kind }) => kind !== 'figurative');
  const descriptions = (sized.length > 0 ? sized : operands).map(({ description }) => description);
  const description = {
    ...describeString('boolean', Math.max(...descriptions.map(positionsOf))),
    variable: descriptions.some(({ variable }) => variable),
  };
  return { kind: 'boolean-operation', place, description, operator, operands };
}

// boolean-expression/shift-operands
function bindShift(place: Place, operator: Shift, operands: readonly Operand[], binder: Binder): Operand {
  const [bits, count] = operands;
  const rule = 'boolean-expression/shift-operands';
  const valid =
    binder.require(bits, isBooleanOperand(bits), 'boolean-expression/operands', `${labelOf(bits)} must be boolean`) &&
    binder.require(bits, !isAllLiteral(bits), rule, 'an ALL literal cannot be shifted') &&
    binder.require(
      count,
      isInteger(count.description),
      rule,
      `${labelOf(count)} must be an integer, to count positions`,
    );
  if (!valid) return invalidOperand(place);
  const description = {
    ...describeString('boolean', positionsOf(bits.description)),
    variable: bits.description.variable,
  };
  return { kind: 'boolean-operation', place, description, operator, operands };
}

export function isBooleanOperand(operand: Operand): boolean {
  return operand.description.category === 'boolean' || (operand.kind === 'figurative' && operand.name === 'ZERO');
}

export function isAllLiteral(operand: Operand): boolean {
  return operand.kind === 'figurative' && operand.name === 'ALL';
}
