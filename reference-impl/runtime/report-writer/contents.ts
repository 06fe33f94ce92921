import type { Decimal } from '../../numbers/decimal.js';
import { isNumeric, positionsOf } from '../../semantics/data/description.js';
import { numericLiteral } from '../../semantics/operands/literals.js';
import { asReceiver, itemOperand, type DataOperand } from '../../semantics/operands/operands.js';
import type { Content, Occurrence, ReportItem, Sum } from '../../semantics/report-writer/report.js';
import { compileCalculation } from '../arithmetic/calculation.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { storeValue } from '../moves/initial-values.js';
import { compileTransfer } from '../moves/moves.js';
import { compileDecimal } from '../operands/numbers.js';
import { readText } from '../storage/text.js';
import { roundingOf } from '../../semantics/statements/calculations.js';

/** Compiles something for each key when it is first asked for. */
export function lazily<Key, Value>(compile: (key: Key) => Value): (key: Key) => Value {
  const compiled = new Map<Key, Value>();
  return (key) => {
    if (!compiled.has(key)) compiled.set(key, compile(key));
    return compiled.get(key) as Value;
  };
}

export function sumCounterOf({ item, ordinal }: Occurrence, { counter }: Sum): DataOperand {
  let rest = ordinal;
  const subscripts = item.dimensions.toReversed().map(({ count }) => {
    const subscript = (rest % count) + 1;
    rest = Math.floor(rest / count);
    return numericLiteral(String(subscript), item.place);
  });
  return itemOperand(counter, item.place, subscripts.reverse());
}

// source-clause/operands-in-rotation, value/report-literals-in-rotation
function contentOf({ item: { contents }, ordinal }: Occurrence): Content | undefined {
  return contents.at(ordinal % contents.length);
}

/** The characters that an occurrence of a printable item shows. */
export function compileText(occurrence: Occurrence, context: Context): () => string {
  const { item } = occurrence;
  const { printable, sum } = item;
  if (!printable) return () => '';
  const field = compileField(asReceiver(printable), context);
  const content: Content | undefined = sum
    ? { kind: 'move', operand: sumCounterOf(occurrence, sum) }
    : contentOf(occurrence);
  const fill = compileFill(content, item, printable, context);
  const text = (): string => (fill(), field.identify(), readText(field));
  if (!sum) return text;
  // sum-clause/counter-printed
  const raise = context.exception('EC-REPORT-SUM-SIZE', item.place);
  return () => {
    if (!context.runUnit.reports.sizeErrors.has(occurrence)) return text();
    raise(`the sum of ${item.label} is too large for its counter`);
    return ' '.repeat(positionsOf(field.description));
  };
}

// source-clause/identifier-moved, source-clause/expression-computed; value/report-item
function compileFill(
  content: Content | undefined,
  item: ReportItem,
  printable: DataOperand,
  context: Context,
): () => void {
  const receiver = asReceiver(printable);
  if (!content) return () => undefined;
  if (content.kind === 'value') {
    const field = compileField(receiver, context);
    return () => (field.identify(), storeValue(field, content.operand, context.runUnit.locales));
  }
  if (content.kind === 'move') return compileTransfer(content.operand, [receiver], context);
  const resultants = [{ receiver, rounded: roundingOf(item.clauses.source?.value.rounded, context.element.source) }];
  return compileCalculation({ value: content.operand, resultants, sizeError: {} }, context);
}

/** sum-clause/value-of-report-addend: what an occurrence adds to a sum. */
export function compileAddend(occurrence: Occurrence, context: Context): () => Decimal {
  const { item } = occurrence;
  const { printable, sum } = item;
  if (sum) return compileDecimal(sumCounterOf(occurrence, sum), context);
  const content = contentOf(occurrence);
  if (content && isNumeric(content.operand.description)) return compileDecimal(content.operand, context);
  if (!printable) throw new Error('a report item with no picture is summed');
  const fill = compileFill(content, item, printable, context);
  const read = compileDecimal(printable, context);
  return () => (fill(), read());
}
