import type { Picture } from '../../semantics/picture/picture.js';
import { insertedText } from './insertion.js';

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
