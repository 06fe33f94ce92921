import { Decimal } from '../../numbers/decimal.js';
import { codecOf, type Datum } from '../../numbers/ieee-encodings.js';
import type { IeeeFormat } from '../../numbers/ieee-formats.js';
import { SizeError } from '../../numbers/rounding.js';
import type { IeeeLayout } from '../../semantics/data/description.js';
import type { Field } from './field.js';

// The items of the standard floating-point usages.

type Storage = Pick<Field, 'bytes' | 'offset'>;

/** The bytes of an item, with the most significant first (usage/high-order-left, usage/high-order-right). */
export function highOrderBytes({ format, byteOrder }: IeeeLayout, { bytes, offset }: Storage): Buffer {
  const copy = Buffer.from(bytes.subarray(offset, offset + format.bits / 8));
  return byteOrder === 'high-order-left' ? copy : copy.reverse();
}

/** It may reverse `highOrder`. */
export function storeHighOrderBytes({ byteOrder }: IeeeLayout, { bytes, offset }: Storage, highOrder: Buffer): void {
  bytes.set(byteOrder === 'high-order-left' ? highOrder : highOrder.reverse(), offset);
}

export function datumReader(layout: IeeeLayout): (field: Storage) => Datum {
  const { decode } = codecOf(layout.format, layout.encoding);
  return (field) => decode(BigInt(`0x${highOrderBytes(layout, field).toString('hex')}`));
}

export function datumWriter(layout: IeeeLayout): (field: Storage, datum: Datum) => void {
  const { encode } = codecOf(layout.format, layout.encoding);
  const digits = layout.format.bits / 4;
  return (field, datum) =>
    storeHighOrderBytes(layout, field, Buffer.from(encode(datum).toString(16).padStart(digits, '0'), 'hex'));
}

/** An infinity or a NaN, once EC-DATA-NOT-FINITE has been passed over, counts as zero. */
export function valueOf(datum: Datum, format: IeeeFormat): Decimal {
  if (datum.kind !== 'finite') return Decimal.ZERO;
  const magnitude = format.decimal(datum);
  return datum.negative ? magnitude.negated() : magnitude;
}

/**
 * data-alignment/ieee-receiver, move/floating-receiver-range: the nearest value, with a tie going to the even one. A
 * value that is too large becomes an infinity, and one that is too small becomes zero.
 */
export function datumOf(value: Decimal, format: IeeeFormat): Datum {
  const negative = value.sign < 0;
  try {
    return { kind: 'finite', negative, ...format.shortened(format.finite(value.abs(), 'nearest-even')) };
  } catch (thrown) {
    if (!(thrown instanceof SizeError)) throw thrown;
    return thrown.exceptionName === 'EC-SIZE-OVERFLOW' ? { kind: 'infinity', negative } : datumOf(Decimal.ZERO, format);
  }
}
