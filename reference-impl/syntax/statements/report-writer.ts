import type { QualifiedName } from '../operands/expression-tree.js';
import { parseQualifiedName } from '../operands/operands.js';
import { atName, type Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface Initiate {
  readonly kind: 'initiate';
  readonly reports: readonly Token[];
}

export function parseInitiate(parser: Parser): Initiate {
  parser.next();
  return { kind: 'initiate', reports: parser.series(atName, () => parser.name('a report-name')) };
}

export interface Generate {
  readonly kind: 'generate';
  readonly name: QualifiedName;
}

export function parseGenerate(parser: Parser): Generate {
  parser.next();
  return { kind: 'generate', name: parseQualifiedName(parser, 'a data-name or a report-name') };
}

export interface Suppress {
  readonly kind: 'suppress';
}

export function parseSuppress(parser: Parser): Suppress {
  parser.next();
  parser.optional('PRINTING');
  return { kind: 'suppress' };
}

export interface Terminate {
  readonly kind: 'terminate';
  readonly reports: readonly Token[];
}

export function parseTerminate(parser: Parser): Terminate {
  parser.next();
  return { kind: 'terminate', reports: parser.series(atName, () => parser.name('a report-name')) };
}
