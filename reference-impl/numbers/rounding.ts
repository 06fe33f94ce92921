// Both ways of working a result out, in decimals and in `number`s, truncate it and then ask `roundsAway`.

export type RoundingMode = 'truncation' | 'nearest-away-from-zero';

/** The part of a value that truncation drops, as against half a unit of the last digit that is kept. */
type Discarded = 'nothing' | 'below-half' | 'half' | 'above-half';

/** 14.6.3: whether the magnitude of a truncated value is raised by one. */
function roundsAway(mode: RoundingMode, discarded: Discarded): boolean {
  return mode === 'nearest-away-from-zero' && (discarded === 'half' || discarded === 'above-half');
}

function discardedPart<Integer extends number | bigint>(twiceRemainder: Integer, divisor: Integer): Discarded {
  if (!twiceRemainder) return 'nothing';
  return twiceRemainder < divisor ? 'below-half' : twiceRemainder > divisor ? 'above-half' : 'half';
}

/** The divisor is positive. */
export function bigQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const truncated = dividend / divisor;
  const sign = dividend < 0n ? -1n : 1n;
  return roundsAway(mode, discardedPart(2n * sign * (dividend % divisor), divisor)) ? truncated + sign : truncated;
}

/** Of two safe integers. The divisor is not zero. */
export function quotient(dividend: number, divisor: number, mode: RoundingMode): number {
  // A correctly rounded quotient of safe integers never reaches an integer that the exact one falls short of.
  const truncated = Math.trunc(dividend / divisor);
  if (!roundsAway(mode, discardedPart(2 * Math.abs(dividend - truncated * divisor), Math.abs(divisor))))
    return truncated;
  return dividend < 0 === divisor < 0 ? truncated + 1 : truncated - 1;
}
