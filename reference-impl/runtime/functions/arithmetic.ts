import { NATIVE_ARITHMETIC } from '../../numbers/modes.js';
import type { Arithmetic } from '../../numbers/arithmetic.js';
import { Decimal } from '../../numbers/decimal.js';
import { IeeeArithmetic } from '../../numbers/ieee-arithmetic.js';
import type { RunUnit } from '../run-unit.js';
import type { Call } from './call.js';
import { incorrect, type Implementation } from './implementation.js';

const TEN = Decimal.of(10);

/** A constant in each mode of arithmetic. Standard-binary arithmetic has it as a multiple of 2 to the power -112. */
function constant(digits32: string, digits34: string, multiple: bigint): (arithmetic: Arithmetic) => Decimal {
  return (arithmetic) => {
    if (!(arithmetic instanceof IeeeArithmetic)) return Decimal.parse(digits32);
    const { format } = arithmetic;
    return format.radix === 2 ? format.decimal({ significand: multiple, exponent: -112 }) : Decimal.parse(digits34);
  };
}

// function-e/standard-binary-result, function-e/standard-decimal-result, and their like for function-pi
const e = constant(
  '2.7182818284590452353602874713526',
  '2.718281828459045235360287471352662',
  14114126198520207781233383725636853n,
);
const pi = constant(
  '3.1415926535897932384626433832795',
  '3.141592653589793238462643383279503',
  16312081666030376401667486162748272n,
);

function fixed(valueIn: (arithmetic: Arithmetic) => Decimal): Implementation {
  return ({ arithmetic }) => {
    const value = valueIn(arithmetic);
    return () => value;
  };
}

function integerPart(value: Decimal): Decimal {
  return value.scale <= 0 ? value : new Decimal(value.truncatedTo(0), 0);
}

function floor(value: Decimal): Decimal {
  return value.sign < 0 && !value.isInteger ? integerPart(value).minus(Decimal.ONE) : integerPart(value);
}

export function root(value: Decimal, arithmetic: Arithmetic): Decimal {
  if (value.sign < 0) incorrect(`${value.toString()} is negative`);
  return arithmetic.squareRoot(value);
}

function unary(compute: (value: Decimal, arithmetic: Arithmetic) => Decimal | number): Implementation {
  return (call) => {
    const read = call.number(0);
    return () => compute(read(), call.arithmetic);
  };
}

/** Where no rule exempts INTEGER, its argument is rounded like any other, also within the expression for INTEGER-PART. */
function toInteger(cut: (value: Decimal) => Decimal): Implementation {
  return (call) => {
    const isExempt =
      call.arithmetic === NATIVE_ARITHMETIC || call.context.hasRule('function-integer/argument-not-rounded');
    const read = isExempt ? call.number(0) : call.rounded(0);
    return () => cut(read());
  };
}

/** function-mod/returned-value, function-rem/returned-value */
function remainder({ arithmetic }: Call, reads: (() => Decimal)[], whole: (value: Decimal) => Decimal): () => Decimal {
  const [first, second] = reads;
  return () => {
    const [dividend, divisor] = [first(), second()];
    if (divisor.sign === 0) incorrect('argument 2 is zero');
    return arithmetic.subtract(dividend, arithmetic.multiply(divisor, whole(arithmetic.divide(dividend, divisor))));
  };
}

// 15.8
function annuity(call: Call): () => Decimal {
  const { arithmetic } = call;
  const [readRate, readPeriods] = [call.number(0), call.wholeNumber(1)];
  return () => {
    const [rate, periods] = [readRate(), readPeriods()];
    if (rate.sign < 0) incorrect(`the rate ${rate.toString()} is negative`);
    if (periods.sign <= 0) incorrect(`the number of periods is ${periods.toString()}`);
    if (rate.sign === 0) return arithmetic.divide(Decimal.ONE, periods);
    const discount = arithmetic.power(arithmetic.add(Decimal.ONE, rate), periods.negated());
    return arithmetic.divide(rate, arithmetic.subtract(Decimal.ONE, discount));
  };
}

// 15.31. A size error soon ends the work for a large argument.
function factorial(call: Call): () => Decimal {
  const read = call.wholeNumber(0);
  return () => {
    const count = read();
    if (count.sign < 0) incorrect(`${count.toString()} is negative`);
    let product = Decimal.ONE;
    for (let factor = count.truncatedTo(0); factor > 1n; factor--) {
      product = call.arithmetic.multiply(product, new Decimal(factor, 0));
    }
    return product;
  };
}

/** function-random/sequence-continues: a run unit has one sequence. Without a seed it starts as with zero. */
const randomStates = new WeakMap<RunUnit, bigint>();
const RANDOM_DIGITS = 15;

// 15.62, by SplitMix64: seeds below 2^64 give distinct sequences.
function random(call: Call): () => Decimal {
  const { runUnit } = call.context;
  const readSeed = call.operands.length > 0 ? call.wholeNumber(0) : undefined;
  const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
  return () => {
    const seed = readSeed?.().truncatedTo(0) ?? randomStates.get(runUnit) ?? 0n;
    if (seed < 0n) incorrect(`the seed ${seed} is negative`);
    let mixed = wrap(seed + 0x9e3779b97f4a7c15n);
    randomStates.set(runUnit, mixed);
    mixed = wrap((mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = wrap((mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    return new Decimal(((mixed ^ (mixed >> 31n)) * 10n ** BigInt(RANDOM_DIGITS)) >> 64n, RANDOM_DIGITS);
  };
}

/** Each works out its equivalent arithmetic expression in the mode of arithmetic in effect (15.3.1). */
export const ARITHMETIC_FUNCTIONS = {
  ABS: unary((value) => value.abs()),
  ANNUITY: annuity,
  E: fixed(e),
  EXP: unary((value, arithmetic) => arithmetic.power(e(arithmetic), value)),
  EXP10: unary((value, arithmetic) => arithmetic.power(TEN, value)),
  FACTORIAL: factorial,
  'FRACTION-PART': unary((value) => value.minus(integerPart(value))),
  INTEGER: toInteger(floor),
  'INTEGER-PART': toInteger(integerPart),
  MOD: (call) => remainder(call, [call.wholeNumber(0), call.wholeNumber(1)], floor),
  PI: fixed(pi),
  RANDOM: random,
  REM: (call) => remainder(call, [call.number(0), call.number(1)], integerPart),
  SIGN: unary(({ sign }) => sign),
  SQRT: unary(root),
} satisfies Record<string, Implementation>;
