import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { holdsCharacters, isInteger, isSizedBinary, positionsOf, type Description } from '../data/description.js';
import { bindOperand, bindReceiver } from './expressions.js';
import { alsoSending } from '../objects/properties.js';
import { isInvalid, labelOf, type DataOperand, type Operand } from './operands.js';
import { refuseVariableGroup } from '../data/variable-length.js';

// The syntax rules that INSPECT, STRING and UNSTRING have in common. Each cites its own `rule`.

/** An operand that may be a figurative constant, but not one that starts with ALL. */
export function bindWithoutAll(expression: Expression, binder: Binder, rule: RuleName): Operand {
  if (expression.kind === 'all')
    binder.violation(expression.place, rule, 'a figurative constant cannot start with ALL here');
  return bindOperand(expression, binder);
}

export function refuseNumericLiteral(operand: Operand, binder: Binder, rule: RuleName): void {
  binder.require(operand, operand.kind !== 'literal' || !operand.value, rule, 'a numeric literal cannot be used here');
}

export function requireCharacters(operand: Operand, binder: Binder, rule: RuleName): boolean {
  if (!refuseVariableGroup(operand, binder, rule)) return false;
  const message = `${labelOf(operand)} must have usage display or national`;
  return binder.require(operand, holdsCharacters(operand.description), rule, message);
}

/** A strongly-typed group is neither alphanumeric nor national, although it is stored as if it were. */
export function refuseStrongGroup(operand: Operand, binder: Binder, rule: RuleName): void {
  const message = `${labelOf(operand)} is a strongly-typed group, and cannot be used here`;
  binder.require(operand, !operand.description.strongType, rule, message);
}

/** A figurative constant takes its class from its context, unless it is made of a literal or a symbolic-character. */
export function takesAnyClass(operand: Operand): boolean {
  return operand.kind === 'figurative' && operand.name !== 'ALL';
}

/** Either `model` and all of `others` are of a class, or none is. */
export function requireAllOrNone(
  dataClass: 'national' | 'boolean',
  model: Operand,
  others: readonly Operand[],
  binder: Binder,
  rule: RuleName,
): void {
  if (isInvalid(model)) return;
  const belongs = ({ description }: Operand): boolean =>
    dataClass === 'national' ? description.usage === 'national' : description.category === 'boolean';
  for (const other of others.filter((operand) => !takesAnyClass(operand))) {
    const [member, stranger] = (belongs(model) ? [model, other] : [other, model]).map(labelOf);
    binder.require(
      other,
      belongs(other) === belongs(model),
      rule,
      `${member} is ${dataClass}, so ${stranger} must be too`,
    );
  }
}

/** Whether its picture has the symbol P. */
export function isScaled({ scale, digits }: Description): boolean {
  return scale < 0 || scale > digits;
}

export function requireUnscaledInteger(operand: Operand, binder: Binder, rule: RuleName): boolean {
  const holds = isInteger(operand.description) && !isScaled(operand.description);
  return binder.require(operand, holds, rule, `${labelOf(operand)} must be an integer, with no P in its picture`);
}

/** The item of a POINTER phrase, which must be able to point just past `subject`. */
export function bindPointer(expression: Expression, subject: Operand, binder: Binder, rule: RuleName): DataOperand {
  const pointer = alsoSending(bindReceiver(expression, binder));
  if (requireUnscaledInteger(pointer, binder, rule) && hasDescribedSize(subject)) {
    const needed = positionsOf(subject.description) + 1;
    const message = `${labelOf(pointer)} must be able to hold ${needed}, one more than the size of ${labelOf(subject)}`;
    binder.require(pointer, largestValue(pointer.description) >= needed, rule, message);
  }
  return pointer;
}

/** An occurs-depending group is described with its maximum; any other variable size is unknown until run time. */
function hasDescribedSize(subject: Operand): boolean {
  return !isInvalid(subject) && (!subject.description.variable || subject.description.group);
}

function largestValue(description: Description): number {
  const { bits, signed, digits } = description;
  return (isSizedBinary(description) ? 2 ** (signed ? bits - 1 : bits) : 10 ** digits) - 1;
}
