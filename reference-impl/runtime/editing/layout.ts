import { type Picture, isDigitPosition, isFloatingInsertion, withRole } from '../../semantics/picture/picture.js';
import { insertedText, signOrCurrency } from './insertion.js';

/** All of a fixed-point edited result but its digits, for values of one sign. */
export interface Layout {
  /** `heads[n]` is everything before the first digit shown, when `n` leading zeros are replaced. */
  readonly heads: readonly string[];
  /** `tails[n]` is what is inserted after digit `n`. */
  readonly tails: readonly string[];
}

export function layOut(picture: Picture, negative: boolean): Layout {
  const { elements } = picture;
  const first = elements.findIndex(isDigitPosition);
  const insertions = elements.map((element) => insertedText(element, negative));
  const prefix = insertions.slice(0, first).join('');
  const floats = isFloatingInsertion(elements[first]);
  const floater = floats ? signOrCurrency(elements[first], negative) : '';
  const replacement = elements[first].symbol === '*' ? '*' : ' ';

  // Slot 0 is what stands before the first digit; slot n + 1 is what follows digit n.
  const slots = [{ replaceable: '', kept: '' }];
  let suppressible = 0;
  let pastPoint = elements[first].fractional;
  elements.forEach((element, index) => {
    if (index < first) return;
    pastPoint ||= element.role === 'point' || element.role === 'assumed-point';
    if (isDigitPosition(element)) {
      const digits = element.count - (index === first && floats ? 1 : 0);
      for (let digit = 0; digit < digits; digit++) slots.push({ replaceable: '', kept: '' });
      if (element.role !== 'digit' && !pastPoint) suppressible += digits;
      return;
    }
    // picture/floating-insertion and picture/zero-suppression: simple insertion within the string, or straight after
    // it, is part of it.
    const isSimple = element.role === 'insertion' || element.role === 'grouping';
    slots[slots.length - 1][isSimple && !pastPoint ? 'replaceable' : 'kept'] += insertions[index];
  });

  let replaced = 0;
  const heads = slots.slice(0, suppressible + 1).map(({ replaceable, kept }, zeros) => {
    replaced += replaceable.length;
    return prefix + replacement.repeat(replaced + zeros) + floater + kept;
  });
  return { heads, tails: slots.slice(1).map(({ replaceable, kept }) => replaceable + kept) };
}

/**
 * The whole result for a zero value, where it is not simply the layout's (blank-when-zero/stores-spaces,
 * picture/floating-over-all-digits and picture/suppression-of-all-digits).
 */
export function blankedZero(picture: Picture): string | undefined {
  const { elements, size } = picture;
  if (picture.blankWhenZero) return ' '.repeat(size);
  if (withRole(elements, 'digit').length > 0) return undefined;
  if (!elements.some(({ symbol }) => symbol === '*')) return ' '.repeat(size);
  return elements
    .map((element) => {
      if (element.role === 'point') return element.symbol;
      return '*'.repeat(element.role === 'suppression' ? element.count : insertedText(element).length);
    })
    .join('');
}

/** Where each digit stands in the edited item. */
export function digitOffsets(picture: Picture): number[] {
  const { heads, tails } = layOut(picture, false);
  let next = heads[0].length;
  return tails.map((tail) => {
    const offset = next;
    next += 1 + tail.length;
    return offset;
  });
}
