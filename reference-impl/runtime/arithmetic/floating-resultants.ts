import type { Arithmetic } from '../../numbers/arithmetic.js';
import { Decimal, roundedToDigits } from '../../numbers/decimal.js';
import { IeeeArithmetic } from '../../numbers/ieee-arithmetic.js';
import { IEEE_FORMATS, type IeeeFormat } from '../../numbers/ieee-formats.js';
import { SizeError, type RoundingMode } from '../../numbers/rounding.js';
import type { Description } from '../../semantics/data/description.js';
import { has } from '../../standard/features/index.js';
import { numberOf } from '../../standard/rules.js';
import { editedExponent } from '../../semantics/picture/picture.js';
import { numberReceiver } from '../moves/receivers.js';
import { asStored } from '../storage/numbers.js';
import type { Store, Target } from './resultants.js';

/** A floating-point item has no leading digits to lose, so a result that is too large never reaches it. */
export function floatingStore(target: Target, arithmetic: Arithmetic): Store<Decimal> {
  const { field, rounded, guarded, hasSizeErrorPhrase, context } = target;
  const { description } = field;
  const { edition } = context.runUnit.dialect;
  const receive = numberReceiver(description, context);
  const round = roundingInto(description, rounded);
  // size-error/result-too-small. Where no exception condition goes with it, only the phrase looks for it.
  const checksSmall =
    numberOf('size-error/result-too-small', edition) !== undefined &&
    (description.picture ?? description.ieee) !== undefined &&
    (has(edition, 'tiny-result-exception') ? guarded : hasSizeErrorPhrase);
  const checksRange =
    arithmetic instanceof IeeeArithmetic && numberOf('rounded/beyond-intermediate-range', edition) !== undefined;
  return (value) => {
    const result = round(rounded ? arithmetic.beforeRounded(value) : arithmetic.rounded(value));
    if (!result) return 'too-large';
    if (checksSmall && result.sign === 0 && value.sign !== 0) return 'too-small';
    if (checksRange && !arithmetic.isInRange(result))
      return result.abs().compare(Decimal.ONE) > 0 ? 'EC-SIZE-OVERFLOW' : 'EC-SIZE-UNDERFLOW';
    receive(field, result);
    return undefined;
  };
}

/** Gives the value that the item is to hold, or undefined if that is too large. */
function roundingInto(
  description: Description,
  rounded: RoundingMode | false,
): (value: Decimal) => Decimal | undefined {
  const { picture, ieee, bits } = description;
  const mode = rounded || 'truncation';
  if (ieee) return (value) => inFormat(value, ieee.format, mode);
  if (picture) {
    const bound = 10 ** picture.exponentDigits;
    const least = new Decimal(1n, bound + picture.scale - picture.digits);
    return (value) => {
      if (value.sign === 0) return value;
      const result = roundedToDigits(value, picture.digits, mode);
      const exponent = editedExponent(picture, result);
      if (exponent >= bound) return undefined;
      if (exponent > -bound) return result;
      // Nothing lies between zero and the least value. Where there is no choice of mode, such a result is zero.
      return mode === 'nearest-away-from-zero'
        ? Decimal.ZERO
        : new Decimal(value.roundedTo(least.scale, mode), least.scale);
    };
  }
  // The implementor's usages take the nearest value, unless another mode is named and there is no exact one.
  const format = IEEE_FORMATS[bits === 32 ? 'float-binary-32' : 'float-binary-64'];
  const isNamed = rounded && rounded !== 'nearest-away-from-zero';
  return (value) => {
    if (!Number.isFinite(bits === 32 ? Math.fround(value.toNumber()) : value.toNumber())) return undefined;
    return isNamed && asStored(value, description).compare(value) !== 0 ? inFormat(value, format, mode) : value;
  };
}

function inFormat(value: Decimal, format: IeeeFormat, mode: RoundingMode): Decimal | undefined {
  try {
    return format.roundedGradually(value, mode);
  } catch (thrown) {
    if (thrown instanceof SizeError && thrown.exceptionName === 'EC-SIZE-OVERFLOW') return undefined;
    throw thrown;
  }
}
