import type { RuleName } from '../../standard/rules.js';
import type { Expression, Reference } from '../../syntax/operands/expression-tree.js';
import type { Coordinate } from '../../syntax/screens/screen-clauses.js';
import type { Binder } from '../binder.js';
import { isInteger } from '../data/description.js';
import { bindOperand } from '../operands/expressions.js';
import { invalidOperand, isConstant, labelOf, type Operand } from '../operands/operands.js';
import type { NamedSymbol } from '../names/symbols.js';
import type { BoundCoordinate } from './screen-item.js';

const HIGHEST_COLOR = 7;
const SECTIONS = ['file', 'working-storage', 'local-storage', 'linkage'];

/** What a name refers to, if that is one thing. It reports nothing. */
export function lookUp({ place, qualifiers }: Reference, { element }: Binder): NamedSymbol | undefined {
  const found = element.scope.find(
    place.text,
    qualifiers.map(({ text }) => text),
  );
  return found.length === 1 ? found[0] : undefined;
}

/** A literal, or an identifier that `rule` requires to be of one of the four sections of data. */
export function bindScreenOperand(written: Expression, rule: RuleName, binder: Binder): Operand {
  const isScreenName = written.kind === 'reference' && lookUp(written, binder)?.kind === 'screen-name';
  const operand = isScreenName ? undefined : bindOperand(written, binder);
  if (operand && (isConstant(operand) || operand.description.category === 'invalid')) return operand;
  if (operand?.kind === 'data' && SECTIONS.includes(operand.item.area.section) && !operand.item.area.implicit)
    return operand;
  const message = 'is no item of the file, working-storage, local-storage or linkage section';
  binder.violation(written.place, rule, `${operand ? labelOf(operand) : written.place.text} ${message}`);
  return invalidOperand(written.place);
}

export function requireUnsignedInteger(operand: Operand, rule: RuleName, binder: Binder): Operand {
  const { description, kind } = operand;
  const suits = (kind === 'data' || kind === 'literal') && isInteger(description) && !description.signed;
  binder.require(
    operand,
    suits,
    rule,
    `${labelOf(operand)} must be an unsigned integer${kind === 'literal' ? '' : ' data item'}`,
  );
  return operand;
}

export function refuseZero(operand: Operand, binder: Binder): Operand {
  const isZero = operand.kind === 'literal' && operand.value?.sign === 0;
  binder.require(operand, !isZero, 'integer-operand/unsigned-nonzero-literal', 'this integer cannot be zero');
  return operand;
}

/** An absolute zero has a meaning (column/screen-column-zero, line/off-the-screen), and a relative one has none. */
export function bindCoordinate({ direction, amount }: Coordinate, rule: RuleName, binder: Binder): BoundCoordinate {
  const operand = requireUnsignedInteger(bindScreenOperand(amount, rule, binder), rule, binder);
  return { direction, amount: direction === 0 ? operand : refuseZero(operand, binder) };
}

/** `rules` is the subclause of the syntax rules, which are alike for the two clauses. */
export function bindColor(written: Expression, rules: { integer: RuleName; range: RuleName }, binder: Binder): Operand {
  const operand = requireUnsignedInteger(bindScreenOperand(written, rules.integer, binder), rules.integer, binder);
  const number = operand.kind === 'literal' ? (operand.value?.toNumber() ?? 0) : 0;
  binder.require(operand, number <= HIGHEST_COLOR, rules.range, `a color number is from 0 to ${HIGHEST_COLOR}`);
  return operand;
}
