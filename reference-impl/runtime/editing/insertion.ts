import type { Element, Picture } from '../../semantics/picture/picture.js';

/** What a sign symbol shows (tables 9 and 10), or the currency string. */
export function signOrCurrency({ symbol, currency, editing }: Element, negative: boolean): string {
  if (editing) return (negative ? editing.negative : undefined) ?? editing.text;
  if (currency !== undefined) return currency;
  if (negative) return symbol === '+' ? '-' : symbol;
  return symbol === '+' ? '+' : ' '.repeat(symbol.length);
}

/**
 * The characters of simple, special and fixed insertion (picture/simple-insertion to picture/fixed-insertion). S, V and
 * P have none.
 */
export function insertedText(element: Element, negative = false): string {
  switch (element.role) {
    case 'insertion':
    case 'grouping':
    case 'point':
      return (element.editing?.text ?? (element.symbol === 'B' ? ' ' : element.symbol)).repeat(element.count);
    case 'leading-sign':
    case 'trailing-sign':
    case 'leading-currency':
    case 'trailing-currency':
      return signOrCurrency(element, negative);
    default:
      return '';
  }
}

/**
 * Edits into an alphanumeric-edited or national-edited item, padding or truncating on the right
 * (data-alignment/characters).
 */
export function characterEditor(picture: Picture): (text: string) => string {
  const parts = [{ start: 0, end: 0, inserted: '' }];
  let capacity = 0;
  for (const element of picture.elements) {
    if (element.role === 'insertion') parts[parts.length - 1].inserted += insertedText(element);
    else parts.push({ start: capacity, end: (capacity += element.count), inserted: '' });
  }
  return (text) => {
    const padded = text.padEnd(capacity);
    let edited = '';
    for (const { start, end, inserted } of parts) edited += padded.slice(start, end) + inserted;
    return edited;
  };
}
