import { type Resultant, parseResultants, parseSizeErrorPhrases } from '../arithmetic-phrases.js';
import type { Expression } from '../expression-tree.js';
import { parseLastExpression } from '../expressions.js';
import type { Parser } from '../parser.js';
import type { ConditionalPhrases } from '../statement-lists.js';

export interface Compute {
  readonly kind: 'compute';
  readonly resultants: readonly Resultant[];
  readonly expression: Expression;
  readonly sizeError: ConditionalPhrases;
}

export function parseCompute(parser: Parser): Compute {
  parser.next();
  const resultants = parseResultants(parser);
  parser.expect('=');
  const expression = parser.within('arithmetic-expression/start-and-end', parseLastExpression);
  return { kind: 'compute', resultants, expression, sizeError: parseSizeErrorPhrases(parser, 'END-COMPUTE') };
}
