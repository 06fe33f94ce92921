import type { Parser } from '../parser.js';

export interface SetLastException {
  readonly kind: 'set-last-exception';
}

export function parseSetLastException(parser: Parser): SetLastException {
  parser.use(parser.next(), 'set-last-exception');
  for (const word of ['EXCEPTION', 'TO', 'OFF']) parser.expect(word);
  return { kind: 'set-last-exception' };
}
