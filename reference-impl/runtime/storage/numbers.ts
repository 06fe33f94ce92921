import { Decimal } from '../../numbers/decimal.js';
import { holdsCharacters, isFloatingPoint, isPacked, type Description } from '../../semantics/data/description.js';
import { loadFloat, storeFloat, binary } from './binary.js';
import type { Field } from './field.js';
import { packed } from './packed.js';
import type { Representation } from './representation.js';
import { zoned } from './zoned.js';

const representations = new WeakMap<Description, Representation>();
const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** For a numeric item that is not floating-point, or an index. */
export function representationOf(description: Description): Representation {
  let representation = representations.get(description);
  if (!representation) {
    const create = holdsCharacters(description) ? zoned : isPacked(description.usage) ? packed : binary;
    representations.set(description, (representation = create(description)));
  }
  return representation;
}

/** Reads the value of an identified numeric field of any usage. */
export function decimalReader(description: Description): (field: Field) => Decimal {
  const { scale } = description;
  if (isFloatingPoint(description)) {
    return (field) => {
      const value = readFloat(field);
      return Number.isFinite(value) ? Decimal.of(value) : Decimal.ZERO;
    };
  }
  const { read, readBig } = representationOf(description);
  return ({ bytes, offset }) => {
    const units = read(bytes, offset);
    return new Decimal(Number.isSafeInteger(units) ? BigInt(units) : readBig(bytes, offset), scale);
  };
}

/**
 * data-alignment/fixed-point-numeric, data-alignment/floating-point-numeric: stores into an identified numeric field,
 * truncating at either end.
 */
export function decimalWriter(description: Description): (field: Field, value: Decimal) => void {
  if (isFloatingPoint(description)) {
    return ({ bytes, offset, size }, value) => storeFloat(bytes, offset, size, value.toNumber());
  }
  const { scale } = description;
  const { write, writeBig } = representationOf(description);
  return ({ bytes, offset }, value) => {
    const units = value.truncatedTo(scale);
    if (units <= LARGEST_SAFE && units >= -LARGEST_SAFE) write(bytes, offset, Number(units));
    else writeBig(bytes, offset, units);
  };
}

/** class-condition/numeric-item, for an identified numeric field. */
export function numericValidator(description: Description): (field: Field) => boolean {
  if (isFloatingPoint(description)) return (field) => Number.isFinite(readFloat(field));
  const { isValid } = representationOf(description);
  return ({ bytes, offset }) => isValid(bytes, offset);
}

/** A short one is read as the shortest decimal that would give it again. */
function readFloat({ bytes, offset, size }: Field): number {
  const value = loadFloat(bytes, offset, size);
  if (size === 8) return value;
  const candidates = [6, 7, 8].map((digits) => Number(value.toPrecision(digits)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}
