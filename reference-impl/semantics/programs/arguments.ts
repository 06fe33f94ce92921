import type { Place } from '../../diagnostics.js';
import type { RuleName } from '../../standard/rules.js';
import type { Manner, WrittenArgument } from '../../syntax/statements/call.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import { constantBitOffset } from '../operands/addresses.js';
import type { Binder } from '../binder.js';
import { isNumeric } from '../data/description.js';
import { bindOperand, requireReceiver } from '../operands/expressions.js';
import { invalidOperand, isConstant, labelOf, type DataOperand, type Operand } from '../operands/operands.js';
import { VARYING_COUNTER } from '../operands/varying.js';
import { findMismatches } from './conformance.js';
import { canGoByValue, type FormalParameter, type Signature } from './signature.js';
import { readOnlyRule } from '../data/data-item.js';

export interface BoundArgument {
  readonly manner: Manner;
  /** Absent for OMITTED. */
  readonly operand?: Operand;
}

/** What an activating statement or identifier passes, and where the result goes. */
export interface Activation {
  readonly using: readonly BoundArgument[];
  readonly returning?: DataOperand;
  /** The object on which a method is invoked. */
  readonly target?: Operand;
}

/** The ids that CALL, INVOKE and a function-identifier each give to the same rules. */
export interface ArgumentRules {
  /** An argument by reference is a data item. */
  readonly dataItem: RuleName;
  /** And no object data, where that rule is another. */
  readonly objectData?: RuleName;
  readonly bitAlignment: RuleName;
  /** BY REFERENCE and BY CONTENT, and then BY VALUE, agree with the formal parameter. */
  readonly referenceFormal: RuleName;
  readonly valueFormal: RuleName;
  /** What may go by value. */
  readonly valueIdentifier: RuleName;
  readonly valueLiteral: RuleName;
  readonly omitted: RuleName;
}

/** An argument whose operand may have been bound already, to find the method that it suits. */
export interface OfferedArgument extends WrittenArgument {
  readonly operand?: Operand;
}

// call/default-passing-mode, function-identifier/passing-mode
export function mannerOf({ manner, value, operand }: OfferedArgument, formal: FormalParameter | undefined): Manner {
  if (!value || !operand) return 'reference';
  return manner ?? (formal?.byValue ? 'value' : canReceive(value, operand) ? 'reference' : 'content');
}

/** Binds an argument whose formal parameter is known, unless a fault hides it. */
export function bindArgument(
  offered: OfferedArgument,
  formal: FormalParameter | undefined,
  rules: ArgumentRules,
  binder: Binder,
): BoundArgument {
  const { place, value } = offered;
  if (!value) {
    if (formal && !formal.optional) binder.violation(place, rules.omitted, `${formal.item.label} is not OPTIONAL`);
    return { manner: 'reference' };
  }
  const operand = offered.operand ?? bindOperand(value, binder);
  const manner = mannerOf({ ...offered, operand }, formal);
  if (formal && formal.byValue !== (manner === 'value')) {
    const message = `${formal.item.label} is received BY ${formal.byValue ? 'VALUE' : 'REFERENCE'}`;
    binder.violation(place, formal.byValue ? rules.referenceFormal : rules.valueFormal, message);
    return { manner };
  }
  if (manner === 'reference') return bindByReference(value, operand, rules, binder);
  if (manner === 'content') return { manner, operand };
  const literal = isConstant(operand);
  const valid = literal ? isNumeric(operand.description) : canGoByValue(operand.description);
  const rule = literal ? rules.valueLiteral : rules.valueIdentifier;
  return binder.require(operand, valid, rule, `${labelOf(operand)} cannot go BY VALUE`)
    ? { manner, operand }
    : { manner };
}

/** Whether an operand is an item that the data division describes, and no expression that comes down to one. */
export function isDataItem(expression: Expression, operand: Operand): operand is DataOperand {
  return expression.kind === 'reference' && operand.kind === 'data' && !operand.property;
}

export function isAddressIdentifier({ kind }: Operand): boolean {
  return kind === 'data-address' || kind === 'program-address' || kind === 'function-address';
}

function canReceive(expression: Expression, operand: Operand): boolean {
  // No statement can name a VARYING counter, and no formal parameter can be described like one.
  if (operand.description === VARYING_COUNTER) return false;
  return isDataItem(expression, operand) && !readOnlyRule(operand.item) && !operand.item.area.ofObject;
}

export function bindByReference(
  expression: Expression,
  operand: Operand,
  rules: Pick<ArgumentRules, 'dataItem' | 'objectData' | 'bitAlignment'>,
  binder: Binder,
): BoundArgument {
  // call/sending-arguments: an address is only sent.
  if (isAddressIdentifier(operand)) return { manner: 'reference', operand };
  const owned = operand.kind === 'data' && operand.item.area.ofObject === true;
  const message = `${labelOf(operand)} is the data of an object, and cannot go BY REFERENCE`;
  binder.require(operand, !owned, rules.objectData ?? rules.dataItem, message);
  return { manner: 'reference', operand: requireSharedItem(expression, operand, rules, binder) };
}

/** An item whose storage the activated element uses: an argument by reference, or the returning item. */
export function requireSharedItem(
  expression: Expression,
  operand: Operand,
  { dataItem, bitAlignment }: Pick<ArgumentRules, 'dataItem' | 'bitAlignment'>,
  binder: Binder,
): DataOperand {
  if (!isDataItem(expression, operand)) {
    binder.require(operand, false, dataItem, 'only an item of the data division can stand here');
    return invalidOperand(operand.place);
  }
  const { modifier } = operand;
  const start =
    modifier && binder.has('bit-argument-of-variable-length')
      ? { ...operand, modifier: { start: modifier.start } }
      : operand;
  const message = `${labelOf(operand)} must be known to begin on a byte boundary`;
  binder.require(
    operand,
    operand.description.usage !== 'bit' || (constantBitOffset(start) ?? 1) % 8 === 0,
    bitAlignment,
    message,
  );
  return requireReceiver(operand, binder);
}

/** 14.7, at compile time. 3.1.1 lets the user switch this off. */
export function checkConformance(activation: Activation, signature: Signature, place: Place, binder: Binder): void {
  if (binder.dialect.conformance === false) return;
  for (const { rule, message, operand } of findMismatches(activation, signature, true, binder.dialect.edition)) {
    // Where an edition lacks the rule, it lacks the construct, which has been reported.
    if (binder.hasRule(rule) || binder.diagnostics.errorCount === 0)
      binder.violation(operand?.place ?? place, rule, message);
  }
}
