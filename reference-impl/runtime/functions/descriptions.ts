import type { Decimal } from '../../numbers/decimal.js';
import { positionBits, type Description, isVariableLengthGroup } from '../../semantics/data/description.js';
import type { DataOperand, Operand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { compileOccurrences, compileUncheckedField } from '../operands/fields.js';
import { unitBits } from '../storage/field.js';
import type { Call } from './call.js';
import type { Implementation } from './implementation.js';
import { highestValue, leastPositiveValue, lowestValue } from '../../semantics/data/extremes.js';
import { compileGroupSize } from '../variable-length/stretches.js';

/** An operand's size in bits. Its content plays no part, so it may be a based entry with no storage. */
function compileSize(operand: Operand, context: Context): () => number {
  const { description } = operand;
  const isPlain = operand.kind === 'data' && operand.subscripts.length === 0 && !operand.modifier;
  if (isPlain && (!description.variable || operand.item.clauses.typedef)) return compileReceivingSize(operand, context);
  const field = compileUncheckedField(operand, context);
  const measure = (): number => (field.identify(), field.size * unitBits(description));
  if (operand.kind !== 'data' || (operand.modifier && description.variable)) return measure;
  if (description.variable && !operand.item.variablePart) return measure;
  const base = context.runUnit.baseOf(operand.item.area);
  const described = compileReceivingSize(operand, context);
  return () => (base.allocation ? measure() : described());
}

function compileSum(operand: Operand, context: Context): () => number {
  const field = compileUncheckedField(operand, context);
  const measure = compileGroupSize(context);
  return () => (field.identify(), measure(field));
}

/** function-byte-length/variable-without-storage, function-length/variable-without-storage, by occurs/group-length. */
function compileReceivingSize({ item, description }: DataOperand, context: Context): () => number {
  const table = item.variablePart;
  if (!description.variable || !table || table.occurs?.dependingOn?.record === item.record) {
    return () => description.bits;
  }
  const count = compileOccurrences(table, context);
  return () => table.offset - item.offset + count() * table.stride;
}

function length(unitOf: (description: Description) => number): Implementation {
  return ({ operands: [operand], identifier, context }: Call) => {
    // function-length/physical
    const isSummed = isVariableLengthGroup(operand.description) && !identifier.physical;
    const size = (isSummed ? compileSum : compileSize)(operand, context);
    const unit = unitOf(operand.description);
    return () => Math.ceil(size() / unit);
  };
}

function bound(find: (description: Description) => Decimal): Implementation {
  return ({ operands: [{ description }] }) => {
    const value = find(description);
    return () => value;
  };
}

/** The functions of an argument's description, and not of its value. */
export const DESCRIPTION_FUNCTIONS = {
  'BYTE-LENGTH': length(() => 8),
  'HIGHEST-ALGEBRAIC': bound(highestValue),
  LENGTH: length(({ usage }) => positionBits(usage)),
  'LOWEST-ALGEBRAIC': bound(lowestValue),
  'SMALLEST-ALGEBRAIC': bound(leastPositiveValue),
} satisfies Record<string, Implementation>;
