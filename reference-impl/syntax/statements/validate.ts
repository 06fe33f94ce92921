import type { Expression } from '../operands/expression-tree.js';
import { atIdentifier, parseIdentifier } from '../operands/operands.js';
import type { Parser } from '../parser.js';

export interface Validate {
  readonly kind: 'validate';
  readonly operands: readonly Expression[];
}

export function parseValidate(parser: Parser): Validate {
  parser.next();
  return { kind: 'validate', operands: parser.series(atIdentifier, parseIdentifier) };
}
