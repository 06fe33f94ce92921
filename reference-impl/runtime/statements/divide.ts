import { Decimal, truncatedToDigits } from '../../numbers/decimal.js';
import type { Operation } from '../../semantics/operands/operands.js';
import type { BoundDivide } from '../../semantics/statements/arithmetic.js';
import { compileCalculation, compileTarget } from '../arithmetic/calculation.js';
import { unitsCombination } from '../arithmetic/combinations.js';
import { decimalStore, type Target } from '../arithmetic/resultants.js';
import { outcomeOf, withSizeErrorPhrases, type Outcome } from '../arithmetic/size-error.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { hasFixedPoint } from '../moves/receivers.js';
import { arithmeticFor, compileIntermediate } from '../operands/numbers.js';
import { aligned, attemptFraction, isProved } from '../operands/units.js';
import { SAFE_DIGITS } from '../storage/representation.js';

export function compileDivide(statement: BoundDivide, context: Context): Action {
  const { value, resultants, sizeError } = statement;
  if (!statement.remainder || value.kind !== 'operation') return compileCalculation(statement, context);
  const quotient = compileTarget(resultants[0], statement, context);
  const remainder = compileTarget(statement.remainder, statement, context);
  const work = inUnits(value, quotient, remainder, context) ?? inDecimals(value, quotient, remainder, context);
  return withSizeErrorPhrases(work, sizeError, context);
}

// divide/remainder-order, divide/remainder-value
function inDecimals(division: Operation, quotient: Target, remainder: Target, context: Context): () => Outcome {
  const arithmetic = arithmeticFor([division], context, [quotient]);
  const readDividend = compileIntermediate(division.left, arithmetic, context);
  const readDivisor = compileIntermediate(division.right, arithmetic, context);
  const storeQuotient = decimalStore(quotient, arithmetic);
  const storeRemainder = decimalStore(remainder, arithmetic);
  const { description } = quotient.field;
  const subsidiary = (exact: Decimal): Decimal => {
    if (description.ieee) return description.ieee.format.roundedGradually(exact, 'truncation');
    return hasFixedPoint(description)
      ? new Decimal(exact.truncatedTo(description.scale), description.scale)
      : truncatedToDigits(exact, description.picture?.digits ?? SAFE_DIGITS);
  };
  return () => {
    try {
      const [divisor, dividend] = [readDivisor(), readDividend()];
      const exact = arithmetic.divide(dividend, divisor);
      quotient.field.identify();
      const outcome = storeQuotient(exact);
      if (outcome) return outcome;
      remainder.field.identify();
      return storeRemainder(arithmetic.subtract(dividend, arithmetic.multiply(subsidiary(exact), divisor)));
    } catch (thrown) {
      return outcomeOf(thrown);
    }
  };
}

function inUnits(
  division: Operation,
  quotient: Target,
  remainder: Target,
  context: Context,
): (() => Outcome) | undefined {
  const { description } = quotient.field;
  const { scale } = description;
  const fraction = hasFixedPoint(description) && attemptFraction(division, context);
  if (!fraction) return undefined;
  // Their integer quotient is at the scale of the quotient's item, and what is left over is at their own.
  const terms = aligned(fraction[0], { ...fraction[1], scale: fraction[1].scale + scale });
  if (!terms.every(isProved)) return undefined;
  const [readDividend, readDivisor] = terms.map(({ read }) => read);
  const arithmetic = arithmeticFor([division], context, [quotient]);
  const storeQuotient = unitsCombination(quotient, undefined, scale, arithmetic);
  const storeRemainder = unitsCombination(remainder, undefined, terms[0].scale, arithmetic);
  return () => {
    const divisor = readDivisor();
    const dividend = readDividend();
    if (divisor === 0) return 'EC-SIZE-ZERO-DIVIDE';
    quotient.field.identify();
    const outcome = storeQuotient(dividend, divisor);
    if (outcome) return outcome;
    remainder.field.identify();
    return storeRemainder(dividend - Math.trunc(dividend / divisor) * divisor, 1);
  };
}
