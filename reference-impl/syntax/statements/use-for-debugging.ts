import type { QualifiedName } from '../operands/expression-tree.js';
import { parseQualifiedName } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import { atProcedureName, parseProcedureName } from '../control/procedure-names.js';
import type { Token } from '../token.js';

/** One thing that a debugging section monitors. Only the binder can tell what kind of name it has. */
export type Monitored =
  | { readonly kind: 'all-procedures'; readonly place: Token }
  | { readonly kind: 'name' | 'all-references'; readonly name: QualifiedName };

export interface UseForDebugging {
  readonly kind: 'debugging';
  readonly place: Token;
  readonly global: false;
  readonly operands: readonly Monitored[];
}

/** From the word after USE. */
export function parseUseForDebugging(parser: Parser, place: Token): UseForDebugging {
  parser.optional('FOR');
  parser.expect('DEBUGGING');
  parser.optional('ON');
  return {
    kind: 'debugging',
    place,
    global: false,
    operands: parser.series(() => atProcedureName(parser) || parser.at('ALL'), parseMonitored),
  };
}

function parseMonitored(parser: Parser): Monitored {
  const all = parser.accept('ALL');
  if (all && parser.accept('PROCEDURES')) return { kind: 'all-procedures', place: all };
  if (all) parser.optional('REFERENCES', 'OF');
  const name =
    !all && (parser.atInteger || parser.peek(2).kind === 'number')
      ? parseNumberedName(parser)
      : parseQualifiedName(parser, 'a name');
  if (parser.at('('))
    parser.fail(
      parser.token,
      'a monitored item is named without subscripts or positions',
      'removed-in-2002/obsolete-elements',
    );
  return { kind: all ? 'all-references' : 'name', name };
}

function parseNumberedName(parser: Parser): QualifiedName {
  const { place, section } = parseProcedureName(parser);
  return { place, qualifiers: section ? [section] : [] };
}
