import type { Expression } from './operands/expression-tree.js';
import { parseOperand } from './operands/operands.js';
import type { Parser } from './parser.js';

/** The literal of an AS phrase, which gives an externalized name (8.3.1.1.1). */
export function parseAsPhrase(parser: Parser): Expression | undefined {
  if (!parser.at('AS')) return undefined;
  parser.use(parser.next(), 'externalized-names');
  return parseOperand(parser);
}

// external/format
export function parseExternal(parser: Parser): Expression | undefined {
  parser.optional('IS', 'EXTERNAL');
  return parseAsPhrase(parser);
}
