import type { Decimal as DecimalJs } from 'decimal.js';
import { SizeError } from '../../numbers/rounding.js';
import { Decimal, leadingExponent } from '../../numbers/decimal.js';
import { decimalLibrary } from '../../numbers/arithmetic.js';
import { incorrect, type Implementation } from './implementation.js';

/** The library knows too few digits of pi to reduce an angle with a larger exponent. */
const LARGEST_ANGLE_EXPONENT = 400;

function angle(value: Decimal): void {
  if (value.sign !== 0 && leadingExponent(value) > LARGEST_ANGLE_EXPONENT) throw new SizeError('EC-SIZE-OVERFLOW');
}

function ratio(value: Decimal): void {
  if (value.abs().compare(Decimal.ONE) > 0) incorrect(`${value.toString()} is not from -1 to +1`);
}

function positive(value: Decimal): void {
  if (value.sign <= 0) incorrect(`${value.toString()} is not greater than zero`);
}

function approximation(compute: (value: DecimalJs) => DecimalJs, check?: (value: Decimal) => void): Implementation {
  return (call) => {
    const read = call.rounded(0);
    return () => {
      const value = read();
      check?.(value);
      const result = compute(new (decimalLibrary())(`${value.units}e${-value.scale}`));
      if (!result.isFinite()) throw new SizeError('EC-SIZE-OVERFLOW');
      return call.arithmetic.operand(Decimal.parse(result.toExponential()));
    };
  };
}

/** 15.3.1 leaves these approximations to the implementor: ours have 40 significant digits. */
export const TRANSCENDENTAL_FUNCTIONS = {
  ACOS: approximation((value) => value.acos(), ratio),
  ASIN: approximation((value) => value.asin(), ratio),
  ATAN: approximation((value) => value.atan()),
  COS: approximation((value) => value.cos(), angle),
  LOG: approximation((value) => value.ln(), positive),
  LOG10: approximation((value) => value.log(10), positive),
  SIN: approximation((value) => value.sin(), angle),
  // The library's own tangent loses its digits near a right angle.
  TAN: approximation((value) => value.sin().dividedBy(value.cos()), angle),
} satisfies Record<string, Implementation>;
