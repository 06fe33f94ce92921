import type { Element } from '../../semantics/picture/picture.js';

/** What a sign symbol shows (tables 9 and 10), or the currency string. */
export function signOrCurrency({ symbol, currency }: Element, negative: boolean): string {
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
      return (element.symbol === 'B' ? ' ' : element.symbol).repeat(element.count);
    case 'leading-sign':
    case 'trailing-sign':
    case 'leading-currency':
    case 'trailing-currency':
      return signOrCurrency(element, negative);
    default:
      return '';
  }
}
