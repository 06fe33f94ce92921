import type { RelationalOperator } from '../../syntax/operands/conditions.js';
import type { Range } from '../../syntax/statements/if-evaluate.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { takesAnyClass } from '../operands/character-operands.js';
import { negated, type BoundCondition } from './conditions.js';
import type { CollatingSequence } from '../environment/configuration.js';
import { classOf, classNameOf, type DataClass } from '../data/description.js';
import { bindOperandOrIndex } from '../operands/expressions.js';
import { isInvalid, type Operand } from '../operands/operands.js';
import { bindRelation, relation, type Relation } from './relations.js';
import type { SelectionPair } from './selection.js';
import { refuseVariableGroup } from '../data/variable-length.js';

/** evaluate/pair-matching: a subject of EVALUATE against a range-expression. */
export function bindRange(subject: Operand, written: Range, binder: Binder): SelectionPair | undefined {
  const range = withAlphabet(written, binder);
  const first = bindOperandOrIndex(range.first, binder);
  const last = bindOperandOrIndex(range.last, binder);
  const dataClass = classOfRange(first, last, binder);
  if (!dataClass) return undefined;
  const sequence = range.alphabet && bindAlphabet(range.alphabet, dataClass, binder);
  const test = (operator: RelationalOperator, end: Operand): Relation => ({
    ...bindRelation(subject, operator, end, binder, 'evaluate/values-comparable'),
    sequence,
  });
  const within: BoundCondition = { kind: 'and', operands: [test('>=', first), test('<=', last)] };
  const reversed = dataClass === 'numeric' ? undefined : { ...relation(first, '>', last), sequence };
  return { condition: range.negated ? negated(within) : within, reversed };
}

/** After a data-name, IN and an alphabet-name were parsed as a qualifier. */
function withAlphabet(range: Range, binder: Binder): Range {
  const { last } = range;
  if (range.alphabet || last.kind !== 'reference' || last.subscripts.length > 0 || last.modifier) return range;
  const alphabet = last.qualifiers.at(-1);
  if (!alphabet || !binder.element.scope.find(alphabet.text).some(({ kind }) => kind === 'alphabet-name')) return range;
  return { ...range, last: { ...last, qualifiers: last.qualifiers.slice(0, -1) }, alphabet };
}

/** evaluate/range-class. Undefined after a fault. */
function classOfRange(first: Operand, last: Operand, binder: Binder): DataClass | undefined {
  if (isInvalid(first) || isInvalid(last)) return undefined;
  if (![first, last].every((end) => refuseVariableGroup(end, binder, 'evaluate/range-not-variable-length')))
    return undefined;
  const [one, other] = [classOfEnd(first, last), classOfEnd(last, first)];
  const ordered = !['boolean', 'object', 'pointer'].includes(one);
  if (one === other && ordered) return one;
  const from = one === 'pointer' ? classNameOf(first.description) : one;
  const to = other === 'pointer' ? classNameOf(last.description) : other;
  const message =
    from === to ? `values of class ${from} make no range` : `a range cannot run from class ${from} to class ${to}`;
  binder.violation(last.place, 'evaluate/range-class', message);
  return undefined;
}

/** An alphabetic item counts as alphanumeric (8.5.2.1), and a figurative constant follows the other end if it can. */
function classOfEnd(end: Operand, other: Operand): DataClass {
  const own = classOf(end.description);
  if (own === 'alphabetic') return 'alphanumeric';
  if (!takesAnyClass(end)) return own;
  const context = classOf(other.description);
  if (context === 'numeric') return own;
  return context === 'national' || context === 'boolean' ? context : 'alphanumeric';
}

// evaluate/range-alphabet
function bindAlphabet(name: Token, dataClass: DataClass, binder: Binder): CollatingSequence | undefined {
  const rule = 'evaluate/range-alphabet';
  binder.use(name, 'range-alphabet');
  const alphabet = binder.resolveAs(name, 'alphabet-name', rule);
  if (!alphabet) return undefined;
  if (dataClass !== (alphabet.national ? 'national' : 'alphanumeric')) {
    binder.violation(name, rule, `the alphabet ${name.text} cannot order a range of class ${dataClass}`);
  }
  return alphabet.sequence;
}
