import type { Builder } from './builder.js';
import { numericItem, numericOperand, repeat, type Shape, shapeFor, shapeOf, valueOf } from './numbers.js';
import { DIGITS, textItem, textOperand } from './texts.js';

const OPERATORS = ['=', '<', '>', '<=', '>=', 'NOT =', 'NOT <', 'NOT >'];
// The order of characters is the implementor's, so text is compared for equality only.
const EQUALITIES = ['=', 'NOT ='];

/** The value itself, its negation, or one that differs from it in some place. */
function near(builder: Builder, value: string, shape: Shape): string {
  const negated = value.startsWith('-') ? value.slice(1) : `-${value}`;
  const longer = `${value}${value.includes('.') ? '' : '.'}01`;
  const truncated = value.replace(/\..*/, '').replace(/^-0$/, '0');
  return builder.random.pick([
    value,
    value,
    value === '0' ? '1' : negated,
    longer,
    truncated,
    valueOf(builder.random, shape),
  ]);
}

function numericSubject(builder: Builder): { name: string; literal(): string } {
  const shape = builder.random.percent(20) ? shapeOf(builder, 10, 6) : shapeOf(builder, 4, 3);
  const value = valueOf(builder.random, shape);
  return { name: numericItem(builder, 'SUBJECT', shape, value).name, literal: () => near(builder, value, shape) };
}

function numericRelation(builder: Builder): string {
  const { random } = builder;
  const subject = numericSubject(builder);
  const object = (): string => {
    const value = subject.literal();
    return numericOperand(builder, shapeFor(value), value);
  };
  const relation = `${subject.name} ${random.pick(OPERATORS)} ${object()}`;
  if (!builder.may('abbreviated conditions', 30)) return relation;
  const more = (): string =>
    `${random.pick(['AND', 'OR'])} ${random.pick(['', '', 'NOT ', '> ', 'NOT = '])}${object()}`;
  return `(${relation} ${random.several(1, 2, more).join(' ')})`;
}

function textRelation(builder: Builder): string {
  const { random } = builder;
  const text = random.text(random.pick(['AB ', 'A', '0', ' ', 'AB0']), 1, 5);
  const other = random.pick([text, `${text}  `, ` ${text}`, text.trimEnd() || ' ', `${text}0`]);
  const object = random.percent(35)
    ? random.pick(['SPACE', 'ZERO', `ALL "${text.slice(0, 2)}"`])
    : textOperand(builder, other);
  return `${textItem(builder, 'SUBJECT', text)} ${random.pick(EQUALITIES)} ${object}`;
}

// 8.8.4.1.1.4
function mixedRelation(builder: Builder): string {
  const { random } = builder;
  const digits = random.text(`00${DIGITS}`, 1, 4);
  const integer = builder.declare('SUBJECT', `PIC ${repeat('9', digits.length)} VALUE ${digits}`);
  const text = random.pick([digits, `${digits} `, `0${digits}`, String(Number(digits))]);
  return `${integer} ${random.pick(EQUALITIES)} ${textOperand(builder, text)}`;
}

function classCondition(builder: Builder): string {
  const { random } = builder;
  const subject = textItem(
    builder,
    'SUBJECT',
    random.text(random.pick([DIGITS, '12 ', '12+-', 'AZ ', 'az ', 'Az1']), 1, 4),
  );
  const name = random.pick(['NUMERIC', 'ALPHABETIC', 'ALPHABETIC-UPPER', 'ALPHABETIC-LOWER']);
  return `${subject} IS ${random.pick(['', 'NOT '])}${name}`;
}

function rangeOf({ random }: Builder): string {
  const least = random.between(0, 7);
  return random.percent(50) ? String(least) : `${least} THRU ${least + random.between(1, 2)}`;
}

function digitItem(builder: Builder): string {
  const shape = { ...shapeOf(builder, 1, 0), scale: builder.random.between(0, 1) };
  return numericItem(builder, 'SUBJECT', shape).name;
}

function conditionName(builder: Builder): string {
  digitItem(builder);
  return builder.declare('STATE', `VALUE ${builder.random.several(1, 3, () => rangeOf(builder)).join(' ')}`, '88');
}

function condition(builder: Builder, depth: number): string {
  const { random } = builder;
  if (depth > 0) {
    const operands = random.several(
      2,
      3,
      () => (random.percent(25) ? 'NOT ' : '') + condition(builder, random.between(0, depth - 1)),
    );
    const connectives = builder.has('exclusive-or') ? ['AND', 'OR', 'XOR'] : ['AND', 'OR'];
    return `(${operands.reduce((left, right) => `${left} ${random.pick(connectives)} ${right}`)})`;
  }
  if (builder.may('class conditions', 12)) return classCondition(builder);
  if (builder.may('condition-names', 12)) return conditionName(builder);
  if (random.percent(12))
    return `${numericSubject(builder).name} IS ${random.pick(['POSITIVE', 'NEGATIVE', 'ZERO', 'NOT ZERO'])}`;
  return random.pick([numericRelation, numericRelation, numericRelation, textRelation, textRelation, mixedRelation])(
    builder,
  );
}

export function comparison(builder: Builder): void {
  builder.write(`IF ${condition(builder, builder.random.pick([0, 0, 0, 0, 1, 1]))}`);
  builder.write('DISPLAY "TRUE" ELSE DISPLAY "FALSE" END-IF');
}

// boolean-expression/shift
export function shift(builder: Builder): void {
  const { random } = builder;
  const bits = random.text('01', 1, 18);
  const usage = random.pick(['', 'USAGE BIT ']);
  const subject = builder.declare('BITS', `PIC 1(${bits.length}) ${usage}VALUE B"${bits}"`);
  const result = builder.declare('RESULT', `PIC 1(${random.between(1, 20)})`);
  const operator = `B-SHIFT-${random.pick(['L', 'R', 'LC', 'RC'])}`;
  builder.write(`COMPUTE ${result} = ${subject} ${operator} ${random.between(1, 20)}`);
  builder.show(result);
}

export function evaluate(builder: Builder): void {
  const { random } = builder;
  const subjects = random.several(1, 2, () =>
    random.percent(70) ? digitItem(builder) : random.pick(['TRUE', 'FALSE']),
  );
  const object = (subject: string): string => {
    if (random.percent(15)) return 'ANY';
    return subject.includes('-') ? random.pick(['', '', 'NOT ']) + rangeOf(builder) : condition(builder, 0);
  };
  builder.write(`EVALUATE ${subjects.join(' ALSO ')}`);
  for (const branch of ['FIRST', 'SECOND', 'THIRD'].slice(0, random.between(1, 3))) {
    random.several(1, 2, () => builder.write(`WHEN ${subjects.map(object).join(' ALSO ')}`));
    builder.write(`DISPLAY "${branch}"`);
  }
  builder.write('WHEN OTHER DISPLAY "OTHER" END-EVALUATE');
}
