import { SizeError, type Arithmetic } from '../../numbers/arithmetic.js';
import { Decimal } from '../../numbers/decimal.js';
import { NATIVE_ARITHMETIC, STANDARD_ARITHMETIC } from '../../numbers/modes.js';
import { forcesNativeArithmetic } from '../../semantics/operands/expressions.js';
import { isArithmeticExpression, isConstant, type Operand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { compileNumericFunction } from '../functions/index.js';
import { decimalReader } from '../storage/numbers.js';
import { compileField } from './fields.js';
import { attemptUnits, isProved, mayRepeat } from './units.js';

export const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '**': 'power' } as const;
const SIZE_EXCEPTIONS = [
  'EC-SIZE-ZERO-DIVIDE',
  'EC-SIZE-OVERFLOW',
  'EC-SIZE-UNDERFLOW',
  'EC-SIZE-EXPONENTIATION',
] as const;

/** 8.8.1.3: standard arithmetic holds where it is asked for and no operand has a usage that is the implementor's. */
export function arithmeticFor(operands: readonly Operand[], { element }: Context): Arithmetic {
  return element.source.environment.arithmetic === 'standard' && !operands.some(needsNative)
    ? STANDARD_ARITHMETIC
    : NATIVE_ARITHMETIC;
}

function needsNative(operand: Operand): boolean {
  if (operand.kind === 'operation') return needsNative(operand.left) || needsNative(operand.right);
  if (operand.kind === 'negation') return needsNative(operand.operand);
  if (operand.kind === 'intrinsic') return operand.arguments.some((argument) => needsNative(argument.operand));
  return forcesNativeArithmetic(operand);
}

/** The value of a numeric operand or expression, unrounded. A size error is thrown as a `SizeError`. */
export function compileIntermediate(operand: Operand, arithmetic: Arithmetic, context: Context): () => Decimal {
  const held = context.held.get(operand)?.decimal;
  if (held) return held;
  if (isConstant(operand)) {
    const { value = Decimal.ZERO } = operand;
    return () => value;
  }
  if (operand.kind === 'negation') {
    const evaluate = compileIntermediate(operand.operand, arithmetic, context);
    return () => evaluate().negated();
  }
  if (operand.kind === 'operation') {
    const left = compileIntermediate(operand.left, arithmetic, context);
    const right = compileIntermediate(operand.right, arithmetic, context);
    const operate = arithmetic[OPERATIONS[operand.operator]].bind(arithmetic);
    return () => operate(left(), right());
  }
  if (operand.kind === 'intrinsic') return compileNumericFunction(operand, context);
  const field = compileField(operand, context);
  const read = decimalReader(field.description);
  return () => {
    field.identify();
    return read(field);
  };
}

/** The value of a numeric operand or expression outside an arithmetic statement, where a size error is fatal (14.6.4). */
export function compileDecimal(operand: Operand, context: Context): () => Decimal {
  const arithmetic = arithmeticFor([operand], context);
  const evaluate = compileIntermediate(operand, arithmetic, context);
  if (!isArithmeticExpression(operand) && operand.kind !== 'intrinsic') return evaluate;
  const failures = new Map(SIZE_EXCEPTIONS.map((name) => [name, context.fatalException(name, operand.place)]));
  return () => {
    try {
      return arithmetic.rounded(evaluate());
    } catch (thrown) {
      if (thrown instanceof SizeError) failures.get(thrown.exceptionName)?.(thrown.message);
      throw thrown;
    }
  };
}

/** As `compileDecimal`, for a count or a position: exact if it is a safe integer, and no integer if the value is none. */
export function compileNumber(operand: Operand, context: Context): () => number {
  const units = attemptUnits(operand, context);
  if (units?.scale === 0 && isProved(units)) return units.read;
  const attempt = units?.scale === 0 && mayRepeat(operand, context) ? units.read : undefined;
  const evaluate = compileDecimal(operand, context);
  return () => {
    const exact = attempt ? attempt() : NaN;
    if (!Number.isNaN(exact)) return exact;
    const value = evaluate();
    const nearest = value.toNumber();
    return Number.isInteger(nearest) && !value.isInteger ? nearest + 0.5 : nearest;
  };
}
