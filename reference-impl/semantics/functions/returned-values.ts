import { describe, describeString, INDEX, positionBits, type Description } from '../data/description.js';
import { INTERMEDIATE } from '../operands/expressions.js';
import type { Operand } from '../operands/operands.js';
import { commonClass, yieldsInteger } from './argument-types.js';
import { type Edition, MAXIMA, numberingOf } from '../../standard/editions.js';
import { type DateTimeFormat, widthOf } from './date-time-formats.js';
import type { Keywords } from './keywords.js';
import { SIGNATURES, type IntrinsicName } from './signatures.js';

type Details = Keywords & { readonly format?: DateTimeFormat };

/** 15.3.1: an integer function is worked out like any number. It has this form only where its storage is asked for. */
const INTEGER = describe('numeric', 'packed-decimal', 8 * 16, { digits: 31, signed: true });

/** 15.1: the temporary data item of an intrinsic function. */
export function describeReturnedValue(
  name: IntrinsicName,
  operands: readonly Operand[],
  details: Details,
  edition: Edition,
): Description {
  const { type } = SIGNATURES[name];
  // function-exception-statement/returned-value: there is room for the longest word.
  const positions = name === 'EXCEPTION-STATEMENT' ? MAXIMA[numberingOf(edition)].word : SIGNATURES[name].positions;
  switch (type) {
    case 'numeric':
      return INTERMEDIATE;
    case 'integer':
      return INTEGER;
    case 'same-size': {
      const { usage, bits, variable } = operands[0].description;
      return describe(usage === 'national' ? 'national' : 'alphanumeric', usage, bits, { variable });
    }
    case 'like-arguments':
      return describeLike(name, operands);
    case 'like-string':
      return describeLikeString(name, operands, details);
    default:
      return positions ? describeString(type, positions) : describeVariable(type);
  }
}

function describeLikeString(
  name: IntrinsicName,
  operands: readonly Operand[],
  { conversion, format }: Details,
): Description {
  if (conversion) return describeVariable(conversion.destination === 'NAT' ? 'national' : 'alphanumeric');
  const strings = format || name === 'BASECONVERT' ? operands.slice(0, 1) : operands;
  const category = strings.some(({ description }) => description.usage === 'national') ? 'national' : 'alphanumeric';
  if (format) return describeString(category, widthOf(format));
  // function-concat/display-result
  const isAlphabetic = name === 'CONCAT' && operands.every(({ description }) => description.category === 'alphabetic');
  return describeVariable(isAlphabetic ? 'alphabetic' : category);
}

function describeLike(name: IntrinsicName, operands: readonly Operand[]): Description {
  const dataClass = SIGNATURES[name].parameters[0].type === 'ordered' ? commonClass(operands) : 'numeric';
  if (dataClass === 'index') return INDEX;
  if (dataClass === 'alphanumeric' || dataClass === 'national') return describeVariable(dataClass);
  if (!operands.every(yieldsInteger)) return INTERMEDIATE;
  // function-identifier/unsigned-integer
  return name === 'ABS' ? { ...INTEGER, signed: false } : INTEGER;
}

function describeVariable(category: 'alphabetic' | 'alphanumeric' | 'national' | 'boolean'): Description {
  const usage = category === 'boolean' ? 'bit' : category === 'national' ? 'national' : 'display';
  return describe(category, usage, positionBits(usage), { variable: true });
}
