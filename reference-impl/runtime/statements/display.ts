import { DISPLAYS_NUMBERS_PLAINLY, VARIABLE_GROUP_BRACKETS } from '../../standard/choices.js';
import {
  holdsCharacters,
  isFloatingPoint,
  isNumeric,
  isVariableLengthGroup,
} from '../../semantics/data/description.js';
import type { Operand } from '../../semantics/operands/operands.js';
import type { BoundDisplay } from '../../semantics/statements/display.js';
import { compileCharacters, digitReader } from '../operands/characters.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { compileDecimal } from '../operands/numbers.js';
import { decimalReader } from '../storage/numbers.js';
import { readText } from '../storage/text.js';
import type { Action } from '../control/transfers.js';
import { ieeeText } from '../editing/ieee-text.js';
import { datumReader } from '../storage/ieee.js';
import { compileContiguous } from '../variable-length/stretches.js';

export function compileDisplay({ operands, stream, advancing }: BoundDisplay, context: Context): Action {
  const { terminal } = context.runUnit.host;
  const parts = operands.map((operand) => compileShown(operand, context));
  const ending = advancing ? '\n' : '';
  return () => void terminal.write(stream, parts.map((part) => part()).join('') + ending);
}

/** display/device-transfer. The usual choice for a number is its sign if it has one, all its digits, and its point. */
function compileShown(operand: Operand, context: Context): () => string {
  const { description } = operand;
  const { scale, signed, sign } = description;
  if (isVariableLengthGroup(description)) return compileGroup(operand, context);
  if (!isNumeric(description)) return compileCharacters(operand, context);
  const point = context.configuration.decimalPointIsComma ? ',' : '.';
  const show = (text: string): string => (DISPLAYS_NUMBERS_PLAINLY ? text : contraryForm(text)).replace('.', point);
  const { ieee } = description;
  if (ieee) {
    const [field, read] = [compileField(operand, context), datumReader(ieee)];
    return () => (field.identify(), show(ieeeText(read(field), ieee.format)));
  }
  const isFunction = operand.kind === 'intrinsic';
  const isAsStored = !isFunction && holdsCharacters(description) && scale === 0 && (!signed || sign.separate);
  if (isFloatingPoint(description) || isFunction || !(isAsStored || DISPLAYS_NUMBERS_PLAINLY)) {
    const evaluate = compileDecimal(operand, context);
    return () => show(evaluate().toString());
  }
  const field = compileField(operand, context);
  if (isAsStored) return () => (field.identify(), readText(field));
  const readDigits = digitReader(description);
  const readValue = decimalReader(description);
  return () => {
    field.identify();
    const digits = readDigits(field).padStart(scale, '0');
    const magnitude = scale > 0 ? digits.slice(0, -scale) + point + digits.slice(-scale) : digits + '0'.repeat(-scale);
    return signed ? (readValue(field).sign < 0 ? '-' : '+') + magnitude : magnitude;
  };
}

// display/variable-length-group
function compileGroup(operand: Operand, context: Context): () => string {
  context.detection?.carry(operand);
  const field = compileField(operand, context);
  const join = compileContiguous(context, true);
  return () => (field.identify(), VARIABLE_GROUP_BRACKETS.join(readText(join(field))));
}

/** A space, the magnitude with no needless zeros, and a sign: unlike any form that a program might count on. */
function contraryForm(text: string): string {
  return text.startsWith('-') ? ` ${text.slice(1)}-` : ` ${text}+`;
}
