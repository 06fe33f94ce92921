import type { DataItem } from '../../semantics/data/data-item.js';
import type { Field } from '../storage/field.js';
import { CONTENT } from './causes.js';
import type { Detection } from './detection.js';
import { byteExtent, causeIn, extentOf, mark } from './shadow.js';

/** Format validation uses the content of an elementary item, unless any content would pass. */
export function formatUse(item: DataItem, { detector, context }: Detection): ((field: Field) => void) | undefined {
  const { picture, usage } = item.description;
  if (usage === 'bit' || picture?.elements.every(({ symbol }) => symbol === 'X' || symbol === 'N')) return undefined;
  return (field) => void detector.use(extentOf(field), context.verb, item.label);
}

/**
 * validate/variable-record-padded: for VALIDATE there are spaces beyond a record of varying size. They stay defined
 * afterwards.
 */
export function defineRecordTail(area: Uint8Array): void {
  for (let byte = 0; byte < area.length; byte++) {
    const extent = byteExtent(area, byte, byte + 1);
    const cause = causeIn(extent);
    if (cause === CONTENT.beyondRead || cause === CONTENT.beyondReturned) mark(extent);
  }
}
