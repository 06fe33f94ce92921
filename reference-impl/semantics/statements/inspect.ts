import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Bounds, Comparand, Converting, Inspect, Replacing, Tallying } from '../../syntax/statements/inspect.js';
import type { Binder } from '../binder.js';
import {
  bindWithoutAll,
  refuseNumericLiteral,
  refuseStrongGroup,
  requireAllOrNone,
  requireCharacters,
  takesAnyClass,
} from '../operands/character-operands.js';
import { isAlphanumericGroup, isNumeric } from '../data/description.js';
import { bindOperand, bindReceiver } from '../operands/expressions.js';
import { alsoSending } from '../objects/properties.js';
import { type DataOperand, isConstant, labelOf, type Operand } from '../operands/operands.js';

export interface BoundInspect {
  readonly kind: 'inspect';
  readonly backward: boolean;
  readonly subject: Operand;
  readonly tallying: readonly Tallying<Operand, DataOperand>[];
  readonly replacing: readonly Replacing<Operand>[];
  readonly converting?: Converting<Operand>;
}

export function bindInspect(statement: Inspect, binder: Binder): BoundInspect {
  const subject = bindSubject(statement, binder);
  return {
    kind: 'inspect',
    backward: statement.backward,
    subject,
    tallying: statement.tallying.map(({ counter, comparands }) => ({
      counter: bindCounter(counter, binder),
      comparands: comparands.map((comparand) => bindComparand(comparand, subject, binder)),
    })),
    replacing: statement.replacing.map((replacing) => bindReplacing(replacing, subject, binder)),
    converting: statement.converting && bindConverting(statement.converting, subject, binder),
  };
}

function bindSubject({ subject: expression, replacing, converting }: Inspect, binder: Binder): Operand {
  // inspect/tallied-item-only-sends, inspect/inspected-length: only TALLYING leaves it unchanged, but it always has the
  // length of a sender.
  const changed = replacing.length > 0 || converting !== undefined;
  const subject = changed
    ? { ...alsoSending(bindReceiver(expression, binder)), receiving: false }
    : bindOperand(expression, binder);
  binder.require(subject, !isConstant(subject), 'inspect/format', 'a literal cannot be inspected');
  requireCharacters(subject, binder, 'inspect/inspected-item-usage');
  refuseStrongGroup(subject, binder, 'inspect/inspected-item-usage');
  return subject;
}

function bindCounter(expression: Expression, binder: Binder): DataOperand {
  const counter = alsoSending(bindReceiver(expression, binder));
  binder.require(
    counter,
    isNumeric(counter.description),
    'inspect/counter-is-numeric',
    `${labelOf(counter)} must be numeric`,
  );
  return counter;
}

function bindComparand(comparand: Comparand, subject: Operand, binder: Binder): Comparand<Operand> {
  const { adjective, sought } = comparand;
  return {
    adjective,
    sought: sought && bindCharacters(sought, subject, binder),
    ...bindBounds(comparand, subject, binder),
  };
}

function bindReplacing(replacing: Replacing, subject: Operand, binder: Binder): Replacing<Operand> {
  const comparand = bindComparand(replacing, subject, binder);
  const replacement = bindCharacters(replacing.replacement, subject, binder);
  if (comparand.sought) requireSameSize(comparand.sought, replacement, binder, 'inspect/replacing-literal-sizes');
  else if (replacement.kind === 'literal') {
    binder.require(
      replacement,
      replacement.text.length === 1,
      'inspect/characters-literal-size',
      'CHARACTERS BY takes a single character',
    );
  }
  return { ...comparand, replacement };
}

function bindConverting(converting: Converting, subject: Operand, binder: Binder): Converting<Operand> {
  const from = bindCharacters(converting.from, subject, binder);
  if (converting.to.kind === 'all') binder.use(converting.to.place, 'inspect-converting-to-all');
  const to = checkCharacters(bindOperand(converting.to, binder), subject, binder);
  requireSameSize(from, to, binder, 'inspect/converting-literal-sizes');
  return { from, to, ...bindBounds(converting, subject, binder) };
}

function bindBounds({ before, after }: Bounds, subject: Operand, binder: Binder): Bounds<Operand> {
  return {
    before: before && bindCharacters(before, subject, binder),
    after: after && bindCharacters(after, subject, binder),
  };
}

function bindCharacters(expression: Expression, subject: Operand, binder: Binder): Operand {
  return checkCharacters(bindWithoutAll(expression, binder, 'inspect/literals'), subject, binder);
}

function checkCharacters(operand: Operand, subject: Operand, binder: Binder): Operand {
  binder.refuseEmptyLiteral(operand, 'inspect/literals');
  if (isConstant(operand)) refuseNumericLiteral(operand, binder, 'inspect/literals');
  else if (requireCharacters(operand, binder, 'inspect/operand-usage')) {
    binder.require(
      operand,
      !isAlphanumericGroup(operand.description),
      'inspect/operand-usage',
      `${labelOf(operand)} must be elementary`,
    );
  }
  if (subject.description.category === 'boolean' && takesAnyClass(operand)) {
    const message = 'ZERO is the only figurative constant for a boolean item';
    binder.require(operand, operand.kind === 'figurative' && operand.name === 'ZERO', 'inspect/literals', message);
  }
  const dataClass = [subject, operand].some(({ description }) => description.category === 'boolean')
    ? 'boolean'
    : 'national';
  requireAllOrNone(dataClass, subject, [operand], binder, 'inspect/operands-of-one-class');
  return operand;
}

/** Between two literals, the sizes are a matter of syntax. A figurative replacement takes the size that it needs. */
function requireSameSize(sought: Operand, replacement: Operand, binder: Binder, rule: RuleName): void {
  if (!isConstant(sought) || replacement.kind !== 'literal') return;
  const [size, found] = [sought.text.length, replacement.text.length];
  binder.require(replacement, found === size, rule, `the replacement must have a size of ${size}, not ${found}`);
}
