import { MAXIMA } from '../../standard/editions.js';
import type { RuleName } from '../../standard/rules.js';
import type { ArithmeticPhrases, Resultant, Rounded } from '../../syntax/statements/arithmetic.js';
import type { ArithmeticOperator, Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { bindCorrespondence, type Correspondence, type CorrespondingPair } from '../moves/corresponding.js';
import { isFloatingPoint, isNumeric } from '../data/description.js';
import {
  bindArithmetic,
  bindOperand,
  bindReceiver,
  flagNativeArithmetic,
  operationOf,
} from '../operands/expressions.js';
import { alsoSending } from '../objects/properties.js';
import { describingItem, itemOperand, labelOf, type DataOperand, type Operand } from '../operands/operands.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';
import type { RoundingMode } from '../../numbers/rounding.js';
import type { SourceElement } from '../source-element.js';

export interface BoundResultant {
  readonly receiver: DataOperand;
  readonly rounded: RoundingMode | false;
}

/** What any arithmetic statement comes to (arithmetic-statements/order-of-evaluation). */
export interface Calculation {
  /** The initial evaluation. */
  readonly value: Operand;
  /** If present, each resultant becomes itself, this operator, and the value. Otherwise the value replaces it. */
  readonly operator?: ArithmeticOperator;
  readonly resultants: readonly BoundResultant[];
  /** If present, its pairs stand in for the value and the one resultant. */
  readonly correspondence?: Correspondence;
  readonly sizeError: BoundPhrases;
}

/** The syntax rules by which one statement says what its operands must be. */
interface OperandRules {
  readonly identifier: RuleName;
  readonly literal: RuleName;
  readonly giving: RuleName;
}

function bindSender(expression: Expression, rules: OperandRules, binder: Binder): Operand {
  const isLiteral = ['literal', 'figurative', 'all', 'concatenation'].includes(expression.kind);
  return bindArithmetic(expression, binder, isLiteral ? rules.literal : rules.identifier);
}

/** rounded/default-mode, rounded/absent. Only standard arithmetic tells TRUNCATION from no phrase at all. */
export function roundingOf(rounded: Rounded | undefined, { environment }: SourceElement): RoundingMode | false {
  if (!rounded) return false;
  const mode = rounded.mode ?? environment.defaultRounded;
  return mode === 'truncation' && environment.arithmetic !== 'standard' ? false : mode;
}

/** A resultant that only receives, and so may be edited. */
export function bindGiving({ identifier, rounded }: Resultant, rule: RuleName, binder: Binder): BoundResultant {
  return {
    receiver: requireGiving(bindReceiver(identifier, binder), rule, binder),
    rounded: roundingOf(rounded, binder.element),
  };
}

export function requireGiving(receiver: DataOperand, rule: RuleName, binder: Binder): DataOperand {
  const { category } = receiver.description;
  const holdsNumbers = category === 'numeric' || category === 'numeric-edited';
  binder.require(receiver, holdsNumbers, rule, `${labelOf(receiver)} must be numeric or numeric-edited`);
  return receiver;
}

function bindCombined({ identifier, rounded }: Resultant, rule: RuleName, binder: Binder): BoundResultant {
  const receiver = alsoSending(bindReceiver(identifier, binder));
  const message = `${labelOf(receiver)} must be numeric, as there is no GIVING phrase`;
  binder.require(receiver, isNumeric(receiver.description), rule, message);
  flagNativeArithmetic(receiver, binder);
  return { receiver, rounded: roundingOf(rounded, binder.element) };
}

/** Applies `right` to the operand before GIVING or, if there is none, to each resultant. */
function bindTargets(
  statement: ArithmeticPhrases,
  operator: ArithmeticOperator,
  right: Operand,
  rules: OperandRules,
  binder: Binder,
): Calculation & { readonly left?: Operand } {
  const left = statement.operand && bindSender(statement.operand, rules, binder);
  const resultants = statement.resultants.map((resultant) =>
    left ? bindGiving(resultant, rules.giving, binder) : bindCombined(resultant, rules.identifier, binder),
  );
  const sizeError = bindPhrases(statement.sizeError, binder);
  return left
    ? { value: operationOf(left, operator, right), left, resultants, sizeError }
    : { value: right, operator, resultants, sizeError };
}

/** ADD and SUBTRACT, whose rules are the same but for the operator. */
export function bindAdditive(
  statement: ArithmeticPhrases,
  operator: '+' | '-',
  terms: readonly Expression[],
  rules: OperandRules,
  binder: Binder,
): Calculation {
  const operands = terms.map((term) => bindSender(term, rules, binder));
  const sum = operands.reduce((total, term) => operationOf(total, '+', term));
  const { left, ...calculation } = bindTargets(statement, operator, sum, rules, binder);
  checkComposite([...operands, ...(left ? [left] : receiversOf(calculation))], binder);
  return calculation;
}

/** MULTIPLY and DIVIDE. In 1985 only their receivers make the composite of operands. */
export function bindMultiplicative(
  statement: ArithmeticPhrases,
  operator: '*' | '/',
  factor: Expression,
  rules: OperandRules,
  binder: Binder,
): Calculation {
  const right = bindSender(factor, rules, binder);
  const { left, ...calculation } = bindTargets(statement, operator, right, rules, binder);
  const senders = !binder.has('composite-includes-senders') ? [] : left ? [right, left] : [right];
  checkComposite([...senders, ...receiversOf(calculation)], binder);
  return calculation;
}

/** ADD and SUBTRACT CORRESPONDING. `rule` asks for groups. */
export function bindCorrespondingArithmetic(
  { resultants: [{ identifier, rounded }], sizeError }: ArithmeticPhrases,
  operator: '+' | '-',
  group: Expression,
  rule: RuleName,
  binder: Binder,
): Calculation {
  const value = bindOperand(group, binder);
  const receiver = alsoSending(bindReceiver(identifier, binder));
  for (const operand of [value, receiver]) {
    if (!operand.description.group) continue;
    const isAllowed = describingItem(operand)?.level !== 66 && operand.description.category !== 'boolean';
    binder.require(operand, isAllowed, rule, `${labelOf(operand)} may be neither a bit group nor of level 66`);
  }
  const correspondence = bindCorrespondence(value, receiver, areNumeric, rule, binder);
  for (const pair of correspondence?.specimens ?? []) {
    const operands = [itemOperand(pair.sender, value.place), itemOperand(pair.receiver, receiver.place)];
    checkComposite(operands, binder);
    for (const operand of operands) flagNativeArithmetic(operand, binder);
  }
  const resultants = [{ receiver, rounded: roundingOf(rounded, binder.element) }];
  return { value, operator, resultants, correspondence, sizeError: bindPhrases(sizeError, binder) };
}

// corresponding/arithmetic-pairs
function areNumeric({ sender, receiver }: CorrespondingPair): boolean {
  return isNumeric(sender.description) && isNumeric(receiver.description);
}

function receiversOf({ resultants }: Calculation): Operand[] {
  return resultants.map(({ receiver }) => receiver);
}

/**
 * arithmetic-statements/composite-of-operands. Only literals and items with a fixed-point picture have digit positions
 * to superimpose.
 */
function checkComposite(operands: readonly Operand[], binder: Binder): void {
  if (binder.element.environment.arithmetic !== 'native') return;
  let [integer, fraction] = [0, 0];
  for (const operand of operands) {
    const { description } = operand;
    const { picture, digits, scale } = description;
    const isLiteral = operand.kind === 'literal' && !isFloatingPoint(description);
    if (!isLiteral && (!picture || picture.floating)) continue;
    integer = Math.max(integer, digits - scale);
    fraction = Math.max(fraction, scale);
  }
  const most = MAXIMA[binder.dialect.edition].digits;
  if (integer + fraction <= most) return;
  const places = `${integer} integer and ${fraction} decimal places`;
  binder.violation(
    binder.verb,
    'arithmetic-statements/composite-of-operands',
    `together the operands have ${places}; the most allowed is ${most} in all`,
  );
}
