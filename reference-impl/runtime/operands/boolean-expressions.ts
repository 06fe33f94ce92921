import type { BooleanOperation } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { Allocation, Field } from '../storage/field.js';
import { repeatText, writeText } from '../storage/text.js';
import { compileCharacters } from './characters.js';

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
  const operate = OPERATIONS[operator];
  const readers = operands.map((operand) => compileCharacters(operand, context));
  const repeats = operands.map(({ kind }) => kind === 'figurative');
  const field = new Field(description);
  field.identify = () => {
    const texts = readers.map((read) => read());
    const sized = texts.filter((_text, side) => !repeats[side]);
    const length = Math.max(...(sized.length > 0 ? sized : texts).map((text) => text.length));
    const [left, right = ''] = texts.map((text, side) => (repeats[side] ? repeatText(text, length) : text));
    let result = '';
    // Past its end, the shorter operand reads as zeros.
    for (let at = 0; at < length; at++) result += operate(left[at] === '1', right[at] === '1') ? '1' : '0';
    field.place(new Allocation(length), 0, length);
    writeText(field, result);
  };
  return field;
}
