import type { BooleanOperation, Operand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { Allocation, Field } from '../storage/field.js';
import { repeatText, writeText } from '../storage/text.js';
import { compileCharacters } from './characters.js';
import { isShift, type Shift, shifted } from '../../standard/boolean-operators.js';
import { compileDecimal } from './numbers.js';

const OPERATIONS = {
  'B-NOT': (bit: boolean) => !bit,
  'B-AND': (left: boolean, right: boolean) => left && right,
  'B-OR': (left: boolean, right: boolean) => left || right,
  'B-XOR': (left: boolean, right: boolean) => left !== right,
};

/**
 * boolean-expression/position-by-position, boolean-expression/result-length: a field that holds the result of the
 * operation once it has been identified.
 */
export function compileBooleanOperation(
  { description, operator, operands }: BooleanOperation,
  context: Context,
): Field {
  const evaluate = isShift(operator)
    ? compileShift(operator, operands, context)
    : compilePositions(OPERATIONS[operator], operands, context);
  const field = new Field(description);
  field.identify = () => {
    const result = evaluate();
    field.place(new Allocation(result.length), 0, result.length);
    writeText(field, result);
  };
  return field;
}

function compileShift(operator: Shift, [bits, count]: readonly Operand[], context: Context): () => string {
  const read = compileCharacters(bits, context);
  const distance = compileDecimal(count, context);
  return () => shifted(read(), operator, BigInt(distance().truncatedTo(0).toString()));
}

function compilePositions(
  operate: (left: boolean, right: boolean) => boolean,
  operands: readonly Operand[],
  context: Context,
): () => string {
  const readers = operands.map((operand) => compileCharacters(operand, context));
  const repeats = operands.map(({ kind }) => kind === 'figurative');
  return () => {
    const texts = readers.map((read) => read());
    const sized = texts.filter((_text, side) => !repeats[side]);
    const length = Math.max(...(sized.length > 0 ? sized : texts).map((text) => text.length));
    const [left, right = ''] = texts.map((text, side) => (repeats[side] ? repeatText(text, length) : text));
    let result = '';
    // Past its end, the shorter operand reads as zeros.
    for (let at = 0; at < length; at++) result += operate(left[at] === '1', right[at] === '1') ? '1' : '0';
    return result;
  };
}
