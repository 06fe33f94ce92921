import type { Parser } from '../parser.js';

export interface SetLastException {
  readonly kind: 'set-last-exception';
}

export function parseSetLastException(parser: Parser): SetLastException {
  parser.newIn2002(parser.next(), 'SET LAST EXCEPTION', 'new-in-2002/exception-checking');
  for (const word of ['EXCEPTION', 'TO', 'OFF']) parser.expect(word);
  return { kind: 'set-last-exception' };
}
