import test from 'ava';
import fc from 'fast-check';
import { Decimal } from './decimal.js';
import { codecOf } from './ieee-encodings.js';
import { IEEE_FORMATS } from './ieee-formats.js';
import { arithmeticOf, FRACTION_ARITHMETIC } from './modes.js';
import { bigQuotient, INTERMEDIATE_ROUNDINGS, quotient, ROUNDING_MODES, SizeError } from './rounding.js';

// The oracle works on exact fractions with positive denominators. It picks between the two neighbours of a value by
// the words of each rule, and shares no code with the arithmetic.
type Fraction = [bigint, bigint];
const abs = (value: bigint) => (value < 0n ? -value : value);
const power = (radix: number, exponent: number): Fraction =>
  exponent < 0 ? [1n, BigInt(radix) ** BigInt(-exponent)] : [BigInt(radix) ** BigInt(exponent), 1n];
const product = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
const sum = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];
const negative = ([a, b]: Fraction): Fraction => [-a, b];
const fraction = ({ units, scale }: Decimal) => product([units, 1n], power(10, -scale));
const isBelow = ([a, b]: Fraction, [c, d]: Fraction) => abs(a) * d < abs(c) * b;
const isEqual = ([a, b]: Fraction, [c, d]: Fraction) => a * d === c * b;

function ratio([a, b]: Fraction, [c, d]: Fraction): Fraction {
  if (c === 0n) throw new SizeError('EC-SIZE-ZERO-DIVIDE');
  return c < 0n ? [-a * d, -b * c] : [a * d, b * c];
}

function integer([a, b]: Fraction, mode: string): bigint {
  const below = (a - (((a % b) + b) % b)) / b;
  if (below * b === a) return below;
  if (mode === 'prohibited') throw new SizeError('EC-SIZE-TRUNCATION');
  const above = below + 1n;
  const [inner, outer] = a < 0n ? [above, below] : [below, above];
  const lean = a - below * b - (above * b - a);
  if (mode.startsWith('nearest') && lean !== 0n) return lean < 0n ? below : above;
  if (mode === 'nearest-even') return below % 2n === 0n ? below : above;
  if (mode.endsWith('away-from-zero')) return outer;
  return mode === 'toward-greater' ? above : mode === 'toward-lesser' ? below : inner;
}

/** Radix, precision, and the least and greatest exponent of an integer significand. */
const PARAMETERS = {
  'float-binary-32': [2, 24, -149, 104],
  'float-binary-64': [2, 53, -1074, 971],
  'float-binary-128': [2, 113, -16494, 16271],
  'float-decimal-16': [10, 16, -398, 369],
  'float-decimal-34': [10, 34, -6176, 6111],
} as const;
type Usage = keyof typeof PARAMETERS;
const USAGES = Object.keys(PARAMETERS) as Usage[];

function inFormat(value: Fraction, usage: Usage, mode: string): Fraction {
  const [radix, precision, least, greatest] = PARAMETERS[usage];
  if (value[0] === 0n) return value;
  if (isBelow(value, power(radix, least))) throw new SizeError('EC-SIZE-UNDERFLOW');
  const bound = power(radix, greatest + precision);
  if (!isBelow(value, bound)) throw new SizeError('EC-SIZE-OVERFLOW');
  const hexadecimals = abs(value[0]).toString(16).length - value[1].toString(16).length - 2;
  let exponent = Math.max(least, Math.floor((4 * hexadecimals) / Math.log2(radix)) - precision);
  while (!isBelow(value, power(radix, exponent + precision))) exponent++;
  const unit = power(radix, exponent);
  const result = product([integer(ratio(value, unit), mode), 1n], unit);
  if (!isBelow(result, bound)) throw new SizeError('EC-SIZE-OVERFLOW');
  return result;
}

function outcome<Value>(work: () => Value) {
  try {
    return work();
  } catch (error) {
    if (error instanceof SizeError) return error.exceptionName;
    throw error;
  }
}

function agree(actual: () => Decimal, expected: () => Fraction) {
  const [one, other] = [outcome(actual), outcome(expected)];
  return typeof one === 'string' || typeof other === 'string' ? one === other : isEqual(fraction(one), other);
}

const holds = (t, property, numRuns = 300) => t.notThrows(() => fc.assert(property, { seed: 2014, numRuns }));
const modes = fc.constantFrom(...ROUNDING_MODES);

/** It leans to ties, to the largest significands and to both ends of the range. */
function valuesNear(usage: Usage) {
  const [radix, precision, least, greatest] = PARAMETERS[usage];
  const [bound] = power(radix, precision);
  const significand = fc.oneof(fc.bigInt(-bound, bound), fc.bigInt(-9n, 9n), fc.constantFrom(bound - 1n, 1n - bound));
  const around = (middle: number) => fc.integer({ min: middle - 3, max: middle + 3 });
  const exponent = fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -40, max: 10 }) },
    around(least),
    around(greatest),
  );
  const tenths = fc.constantFrom(0n, 0n, 1n, 5n, 9n);
  return fc.tuple(significand, tenths, exponent).map(([whole, part, shift]) => {
    const unit =
      radix === 10 ? new Decimal(1n, -shift) : IEEE_FORMATS[usage].decimal({ significand: 1n, exponent: shift });
    return new Decimal(10n * whole + part, 1).times(unit);
  });
}

test('each mode rounds a quotient as its rule says, in both paths', (t) => {
  const operand = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.maxSafeInteger());
  const property = fc.property(operand, operand.filter(Boolean), modes, (dividend, divisor, mode) => {
    const exact = ratio([BigInt(dividend), 1n], [BigInt(divisor), 1n]);
    const expected = outcome(() => integer(exact, mode));
    const fast = quotient(dividend, divisor, mode);
    const isFastRight = Number.isNaN(fast) ? expected === 'EC-SIZE-TRUNCATION' : BigInt(fast) === expected;
    return isFastRight && outcome(() => bigQuotient(...exact, mode)) === expected;
  });
  holds(t, property, 3000);
});

test('native arithmetic gives a mode the exact value of an expression to round', (t) => {
  const units = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(10n ** 31n), 10n ** 31n));
  const value = fc.tuple(units, fc.oneof(fc.nat(3), fc.nat(150))).map((parts) => new Decimal(...parts));
  const native = FRACTION_ARITHMETIC;
  const property = fc.property(value, value, value, value, modes, (a, b, c, d, mode) => {
    const exact = () => sum(product(ratio(fraction(a), fraction(b)), fraction(c)), negative(fraction(d)));
    fc.pre(b.sign === 0 || isBelow(exact(), power(10, 31)));
    const result = () => native.beforeRounded(native.subtract(native.multiply(native.divide(a, b), c), d));
    return outcome(() => result().roundedTo(0, mode)) === outcome(() => integer(exact(), mode));
  });
  holds(t, property, 1000);
});

for (const usage of USAGES) {
  const format = IEEE_FORMATS[usage];

  test(`a value is rounded to ${usage} once, in each mode`, (t) => {
    const property = fc.property(valuesNear(usage), modes, (value, mode) =>
      agree(
        () => format.rounded(value, mode),
        () => inFormat(fraction(value), usage, mode),
      ),
    );
    holds(t, property);
  });
}

const EXACT = { add: sum, subtract: (one, other) => sum(one, negative(other)), multiply: product, divide: ratio };

for (const [name, usage] of [
  ['standard-binary', 'float-binary-128'],
  ['standard-decimal', 'float-decimal-34'],
] as const) {
  const [values, roundings] = [valuesNear(usage), fc.constantFrom(...INTERMEDIATE_ROUNDINGS)];

  test(`${name} arithmetic converts its operands, and rounds each exact result`, (t) => {
    const operations = fc.constantFrom(...(Object.keys(EXACT) as (keyof typeof EXACT)[]));
    const property = fc.property(values, values, operations, roundings, (left, right, operation, mode) => {
      fc.pre(operation !== 'divide' || right.sign !== 0);
      const round = (value: Fraction) => inFormat(value, usage, mode);
      return agree(
        () => arithmeticOf(name, mode)[operation](left, right),
        () => round(EXACT[operation](round(fraction(left)), round(fraction(right)))),
      );
    });
    holds(t, property);
  });

  test(`a ${name} square root is the greatest value whose square is not too large, when truncated`, (t) => {
    const [format, arithmetic] = [IEEE_FORMATS[usage], arithmeticOf(name, 'truncation')];
    const property = fc.property(values, (written) => {
      const value = outcome(() => arithmetic.operand(written.abs()));
      if (typeof value === 'string' || value.sign === 0) return true;
      const root = arithmetic.squareRoot(value);
      const { significand, exponent } = format.finite(root, 'prohibited');
      const next = format.decimal({ significand: significand + 1n, exponent });
      return root.times(root).compare(value) <= 0 && next.times(next).compare(value) > 0;
    });
    holds(t, property, 100);
  });
}

/** The bits of a field, from the left. */
const field = (value: bigint | number, width: number) => value.toString(2).padStart(width, '0');

/** By the boolean equations of densely packed decimal. */
function declet(digits: string): string {
  const [a, b, c, d, e, f, g, h, i, j, k, m] = [...digits].flatMap((digit) => [...field(Number(digit), 4)]).map(Number);
  const not = (bit: number) => 1 - bit;
  return [
    b | (a & j) | (a & f & i),
    c | (a & k) | (a & g & i),
    d,
    (f & (not(a) | not(i))) | (not(a) & e & j) | (e & i),
    g | (not(a) & e & k) | (a & i),
    h,
    a | e | i,
    a | (e & i) | (not(e) & j),
    e | (a & i) | (not(a) & k),
    m,
  ].join('');
}

/** What follows the sign. */
function layOut(usage: Usage, encoding: string, significand: bigint, exponent: number): string {
  const [radix, precision, least] = PARAMETERS[usage];
  const { bits } = IEEE_FORMATS[usage];
  if (radix === 2) {
    const [first, ...others] = field(significand, precision);
    return field(first === '1' ? exponent - least + 1 : 0, bits - precision) + others.join('');
  }
  const biased = field(exponent - least, bits === 64 ? 10 : 14);
  if (encoding === 'binary-encoding') {
    const room = bits - 1 - biased.length;
    const digits = field(significand, room);
    return digits.length > room ? `11${biased}${digits.slice(3)}` : biased + digits;
  }
  const digits = String(significand).padStart(precision, '0');
  const first = field(Number(digits[0]), 4);
  const start = first[0] === '1' ? `11${biased.slice(0, 2)}${first[3]}` : biased.slice(0, 2) + first.slice(1);
  return start + biased.slice(2) + digits.slice(1).replace(/.../g, declet);
}

for (const usage of USAGES) {
  const [radix, precision, least, greatest] = PARAMETERS[usage];
  for (const encoding of radix === 2 ? [undefined] : (['binary-encoding', 'decimal-encoding'] as const)) {
    const { encode, decode } = codecOf(IEEE_FORMATS[usage], encoding);

    test(`${usage} has the bits of its interchange format ${encoding ?? ''}`, (t) => {
      const [bound] = power(radix, precision);
      const significands = fc.noBias(fc.bigInt(0n, bound - 1n));
      const exponents = fc.integer({ min: least, max: greatest });
      const property = fc.property(fc.boolean(), significands, exponents, (negative, significand, drawn) => {
        const exponent = radix === 2 && significand < bound / 2n ? least : drawn;
        const datum = { kind: 'finite', negative, significand, exponent } as const;
        const bits = BigInt(`0b${Number(negative)}${layOut(usage, encoding ?? '', significand, exponent)}`);
        t.deepEqual([encode(datum), decode(bits)], [bits, datum]);
      });
      fc.assert(property, { seed: 2014, numRuns: 400 });
      for (const kind of ['infinity', 'quiet-nan', 'signaling-nan'] as const)
        t.deepEqual(decode(encode({ kind, negative: true })), { kind, negative: true });
    });
  }
}

test('binary64 agrees with the machine', (t) => {
  const format = IEEE_FORMATS['float-binary-64'];
  const property = fc.property(fc.double({ min: Number.MIN_VALUE * 2, max: 1e308, noNaN: true }), (value) => {
    const finite = format.finite(Decimal.of(value), 'nearest-even');
    const bits = codecOf(format, undefined).encode({ kind: 'finite', negative: false, ...finite });
    return bits === new BigUint64Array(Float64Array.of(value).buffer)[0];
  });
  holds(t, property);
});

test('an encoding that is not canonical has the value that IEEE 60559 gives it', (t) => {
  const significandOf = (encoding, bits: bigint) =>
    codecOf(IEEE_FORMATS['float-decimal-16'], encoding).decode(bits)['significand'];
  t.is(significandOf('binary-encoding', 0x6c77ffffffffffffn), 0n);
  t.is(significandOf('decimal-encoding', 0x22380000000003ffn), 999n);
});
