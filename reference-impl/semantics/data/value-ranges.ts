import { codeOf } from '../../standard/native-characters.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { CollatingSequence } from '../environment/configuration.js';
import type { Constant } from '../operands/operands.js';
import type { ConditionName } from '../names/symbols.js';
import type { DataItem } from './data-item.js';
import { positionsOf } from './description.js';

// value/range-alphabet
export function bindRangeAlphabet(name: Token, variable: DataItem, binder: Binder): CollatingSequence | undefined {
  const { category, usage } = variable.description;
  binder.use(name, 'range-alphabet');
  const alphabet = binder.resolveAs(name, 'alphabet-name', 'value/range-alphabet');
  if (!alphabet) return undefined;
  const ordersIt = alphabet.collates && alphabet.national === (usage === 'national');
  if (category === 'numeric' || category === 'boolean' || !ordersIt) {
    binder.violation(
      name,
      'value/range-alphabet',
      `the alphabet ${name.text} cannot order the values of ${variable.label}`,
    );
  }
  return alphabet.sequence;
}

const RANGE_RULES = {
  numeric: {
    order: 'value/condition-numeric-range-ascends',
    validity: 'value/validation-numeric-range-ascends',
    whenFalse: 'value/false-value-outside-numeric-range',
  },
  other: {
    order: 'value/condition-character-range-ascends',
    validity: 'value/validation-character-range-ascends',
    whenFalse: 'value/false-value-outside-character-range',
  },
} as const;

export function checkRanges(condition: ConditionName, binder: Binder): void {
  const { values, whenFalse, variable } = condition;
  const { category } = variable.description;
  const rules = RANGE_RULES[category === 'numeric' ? 'numeric' : 'other'];
  const compare = (one: Constant, other: Constant): number => compareLiterals(one, other, condition, binder);
  for (const { first, last } of values) {
    if (last && category === 'boolean') {
      binder.violation(last.place, 'value/no-boolean-range', 'a boolean item cannot have a range of values');
    } else if (last && compare(first, last) >= 0) {
      const rule = condition.validity ? rules.validity : rules.order;
      binder.violation(last.place, rule, 'a range must go from the lesser value to the greater');
    }
    if (!whenFalse) continue;
    if (last ? compare(first, whenFalse) <= 0 && compare(whenFalse, last) <= 0 : compare(first, whenFalse) === 0) {
      const rule = last ? rules.whenFalse : 'value/false-value-distinct';
      binder.violation(whenFalse.place, rule, 'the value for FALSE makes the condition true');
    }
  }
}

/** NaN where only the locale at run time can tell. */
function compareLiterals(one: Constant, other: Constant, condition: ConditionName, { element }: Binder): number {
  const { description } = condition.variable;
  if (description.category === 'invalid') return NaN;
  if (description.category === 'numeric') return one.value && other.value ? one.value.compare(other.value) : NaN;
  const national = description.usage === 'national';
  const { alphanumericSequence, nationalSequence } = element.environment.configuration;
  const { ranks, locale } = condition.sequence ?? (national ? nationalSequence : alphanumericSequence);
  const length = Math.min(positionsOf(description), Math.max(one.text.length, other.text.length) + 1);
  const [first, second] = [one, other].map((constant) =>
    constant.kind === 'literal'
      ? constant.text.padEnd(length, description.category === 'boolean' ? '0' : ' ')
      : ''.padEnd(length, national ? constant.nationalText : constant.text),
  );
  if (locale) return first === second ? 0 : NaN;
  const rank = (text: string, at: number): number => ranks?.[codeOf(text, at)] ?? codeOf(text, at);
  for (let at = 0; at < length; at++)
    if (rank(first, at) !== rank(second, at)) return rank(first, at) - rank(second, at);
  return 0;
}
