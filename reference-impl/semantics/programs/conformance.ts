import type { Edition } from '../../standard/editions.js';
import type { RuleName } from '../../standard/rules.js';
import type { DataItem } from '../data/data-item.js';
import {
  classOf,
  countsAsAlphanumeric,
  isAlphanumericGroup,
  isNumeric,
  type Description,
  isVariableLengthGroup,
} from '../data/description.js';
import { isSameType, hasOpenLength, haveSameClauses } from '../data/types.js';
import { findMoveFault } from '../moves/move-validity.js';
import { findObjectArgumentFault, findObjectResultFault } from '../objects/arguments.js';
import { isObjectReference } from '../objects/reference-types.js';
import { isArithmeticExpression, isInvalid, type Operand } from '../operands/operands.js';
import type { Fault } from '../picture/picture.js';
import type { Activation, BoundArgument } from './arguments.js';
import { hasAnyLength } from './linkage.js';
import { takesPointer } from './program-pointers.js';
import type { FormalParameter, Signature } from './signature.js';
import { findIncompatibility } from '../data/compatibility.js';
import { isMessageTag } from '../data/description.js';

// The rules of 14.7, for compile time and for run time. `described` tells whether the activating element knows the
// signature, as it does of a function, a method, a nested program or a program of its REPOSITORY paragraph.

export interface Mismatch extends Fault {
  /** The operand at fault, if there is one. */
  readonly operand?: Operand;
}

export function findMismatches(
  activation: Activation,
  signature: Signature,
  described: boolean,
  edition: Edition,
): Mismatch[] {
  const { using, returning, target } = activation;
  const { parameters } = signature;
  const mismatches: Mismatch[] = [];
  if (using.length > parameters.length || parameters.slice(using.length).some(({ optional }) => !optional)) {
    const message = `the number of arguments is ${using.length}, and of formal parameters ${parameters.length}`;
    mismatches.push({
      rule: 'parameter-conformance/argument-count',
      message,
      operand: using.at(parameters.length)?.operand,
    });
  }
  using.slice(0, parameters.length).forEach((argument, position) => {
    const fault = findArgumentFault(argument, parameters[position], described, edition, target);
    const subject = `argument ${position + 1} does not conform to ${parameters[position].item.label}`;
    if (fault) mismatches.push({ ...fault, message: `${subject}: ${fault.message}`, operand: argument.operand });
  });
  const fault = findReturningFault(returning, signature.returning, edition, target);
  if (fault)
    mismatches.push({ ...fault, message: `the returning item does not conform: ${fault.message}`, operand: returning });
  return mismatches;
}

function unless(holds: boolean, rule: RuleName, message: string): Fault | undefined {
  return holds ? undefined : { rule, message };
}

// 14.7.1
export function findArgumentFault(
  { manner, operand }: BoundArgument,
  { item, byValue }: FormalParameter,
  described: boolean,
  edition: Edition,
  target?: Operand,
): Fault | undefined {
  if (!operand || isInvalid(operand) || item.description.category === 'invalid') return undefined;
  if (byValue !== (manner === 'value'))
    return { rule: 'call/reference-parameter-required', message: 'only one of them goes BY VALUE' };
  const both = [operand.description, item.description];
  const byReference = manner === 'reference';
  if (both.some(({ strongType }) => strongType))
    return strongTypeFault(both, 'parameter-conformance/strongly-typed-group');
  if (both.some(isVariableLengthGroup)) return compatibilityFault(both, 'parameter-conformance/compatible-groups');
  if (both.some(isObjectReference)) return findObjectArgumentFault(operand, item.description, byReference, target);
  if (both.some(isAddress)) return addressFault(operand, item, byReference);
  if (described && byReference && both.some(({ dynamicLength }) => dynamicLength)) return referenceFault(operand, item);
  if (both.some(isAlphanumericGroup)) {
    return byReference
      ? groupFault(operand, item, edition)
      : moveFault(operand, item, 'parameter-conformance/group-by-content');
  }
  if (described) return byReference ? referenceFault(operand, item) : contentFault(operand, item);
  const sameLength = both.some(({ variable }) => variable) || operand.description.bits === item.description.bits;
  return unless(
    sameLength,
    byReference ? 'parameter-conformance/length-by-reference' : 'parameter-conformance/length-of-copy',
    'their lengths differ',
  );
}

function isAddress(description: Description): boolean {
  return classOf(description) === 'pointer';
}

function addressFault({ kind, description }: Operand, formal: DataItem, byReference: boolean): Fault | undefined {
  if (kind === 'null' && isMessageTag(formal.description))
    return { rule: 'null-address/with-message-tag', message: 'NULL cannot be passed for a message-tag' };
  if (byReference && [description, formal.description].some(isMessageTag)) {
    const suits = description.category === formal.description.category;
    return unless(suits, 'parameter-conformance/message-tag-by-reference', 'only one of them is a message-tag');
  }
  const rule = byReference
    ? 'parameter-conformance/pointer-by-reference'
    : 'parameter-conformance/pointer-or-object-copy';
  const wanted = formal.description;
  if (kind === 'null' && isAddress(wanted)) return undefined;
  const suits = byReference ? haveSameClauses(description, wanted) : takesPointer(wanted, description);
  return (
    unless(description.category === wanted.category, rule, 'their categories differ') ??
    unless(suits, rule, 'they are not restricted alike')
  );
}

function strongTypeFault([one, other]: Description[], rule: RuleName): Fault | undefined {
  return unless(isSameType(one.strongType, other.strongType), rule, 'a strongly-typed group needs its own type');
}

function compatibilityFault([one, other]: Description[], rule: RuleName): Fault | undefined {
  const fault = findIncompatibility(one, other);
  return fault && { rule, message: fault[1] };
}

function groupFault({ description }: Operand, formal: DataItem, edition: Edition): Fault | undefined {
  const alphanumeric = [description, formal.description].every((each) => countsAsAlphanumeric(each, edition));
  const fits = formal.clauses.anyLength !== undefined || formal.description.bits <= description.bits;
  return (
    unless(
      alphanumeric,
      'parameter-conformance/group-by-reference',
      'a group goes only with a group or an alphanumeric item',
    ) ??
    unless(
      fits || (description.variable && !description.group),
      'parameter-conformance/group-by-reference',
      'the formal parameter is longer',
    )
  );
}

function referenceFault(operand: Operand, formal: DataItem): Fault | undefined {
  const anyLength = formal.clauses.anyLength !== undefined;
  return (
    unless(
      anyLength || !hasAnyLength(operand),
      'parameter-conformance/description-by-reference',
      'only the argument has ANY LENGTH',
    ) ??
    unless(
      haveSameClauses(operand.description, formal.description),
      'parameter-conformance/description-by-reference',
      describeDifference(operand.description, formal.description),
    )
  );
}

function contentFault(operand: Operand, formal: DataItem): Fault | undefined {
  const { description } = operand;
  if (isNumeric(formal.description))
    return unless(isNumeric(description), 'parameter-conformance/numeric-copy', 'it is not numeric');
  if (formal.description.category === 'index') {
    return unless(description.category === 'index', 'parameter-conformance/index-copy', 'it is no index');
  }
  return moveFault(operand, formal, 'parameter-conformance/other-copy');
}

function moveFault(operand: Operand, formal: DataItem, rule: RuleName): Fault | undefined {
  if (isArithmeticExpression(operand)) return { rule, message: 'an arithmetic expression cannot be moved' };
  const fault = findMoveFault(operand, formal.description);
  return fault && { rule, message: fault[1] };
}

// 14.7.2
function findReturningFault(
  receiver: Operand | undefined,
  sender: DataItem | undefined,
  edition: Edition,
  target?: Operand,
): Fault | undefined {
  if (!receiver || !sender)
    return unless(
      !receiver && !sender,
      'returning-conformance/both-or-neither',
      'only one side has a RETURNING phrase',
    );
  const both = [receiver.description, sender.description];
  if (both.some(({ category }) => category === 'invalid')) return undefined;
  if (both.some(({ strongType }) => strongType))
    return strongTypeFault(both, 'returning-conformance/strongly-typed-group');
  if (both.some(isVariableLengthGroup)) return compatibilityFault(both, 'returning-conformance/compatible-groups');
  if (both.some(isObjectReference)) return findObjectResultFault(receiver.description, sender.description, target);
  if (both.some(isAlphanumericGroup) && !both.some(({ dynamicLength }) => dynamicLength)) {
    const sameLength = both[0].bits === both[1].bits || both.some(hasOpenLength);
    const alphanumeric = both.every((description) => countsAsAlphanumeric(description, edition));
    return unless(
      alphanumeric && sameLength,
      'returning-conformance/group',
      'a group goes only with as long an alphanumeric item',
    );
  }
  return (
    unless(
      !hasAnyLength(receiver) || !!sender.clauses.anyLength,
      'returning-conformance/any-length-receiver',
      'only the receiver has ANY LENGTH',
    ) ??
    unless(
      haveSameClauses(receiver.description, sender.description),
      'returning-conformance/same-description',
      describeDifference(receiver.description, sender.description),
    )
  );
}

function describeDifference(one: Description, other: Description): string {
  if (one.dynamicLength ?? other.dynamicLength) return 'they differ in PICTURE or DYNAMIC LENGTH';
  return !one.aligned === !other.aligned
    ? 'they differ in PICTURE, USAGE, SIGN, JUSTIFIED or BLANK WHEN ZERO'
    : 'only one of them is ALIGNED';
}
