import type { Operation } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { aligned, compileUnits, type Units } from '../operands/units.js';

/**
 * Dividend and divisor as integers whose quotient is in units of 10^-`scale`. What is left over is the remainder, at
 * the scale of the dividend as given here. Undefined unless both are proved to fit a `number`.
 */
export function compileDivision(
  { left, right }: Operation,
  scale: number,
  context: Context,
): [Units, Units] | undefined {
  const divisor = compileUnits(right, context);
  return divisor && aligned(compileUnits(left, context), { ...divisor, scale: divisor.scale + scale });
}
