import type { QualifiedName } from '../operands/expression-tree.js';
import { parseQualifiedName } from '../operands/operands.js';
import { atName, type Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface OccursKey {
  readonly ascending: boolean;
  readonly name: QualifiedName;
}

/** A number, or a name that must be a constant-name. */
export type Bound = number | Token;

export interface Occurs {
  readonly minimum?: Bound;
  readonly maximum: Bound;
  readonly dependingOn?: QualifiedName;
  readonly keys: readonly OccursKey[];
  readonly indexNames: readonly Token[];
}

// occurs/format, formats 1 and 2
export function parseOccurs(parser: Parser): Occurs {
  const place = parser.next();
  const first = parseBound(parser);
  const second = parser.accept('TO') && parseBound(parser);
  parser.optional('TIMES');
  let dependingOn: QualifiedName | undefined;
  if (parser.accept('DEPENDING')) {
    parser.optional('ON');
    dependingOn = parseQualifiedName(parser);
  }
  if ((second === undefined) !== (dependingOn === undefined)) {
    parser.violation(place, 'occurs/format', 'a variable-occurrence table needs both TO and DEPENDING');
  }
  const keys = parseKeys(parser);
  const indexNames = parser.accept('INDEXED') ? parseIndexNames(parser) : [];
  return { minimum: second === undefined ? undefined : first, maximum: second ?? first, dependingOn, keys, indexNames };
}

function parseBound(parser: Parser): Bound {
  return atName(parser) ? parser.next() : parser.integer();
}

function parseKeys(parser: Parser): OccursKey[] {
  const keys: OccursKey[] = [];
  while (parser.at('ASCENDING', 'DESCENDING')) {
    const ascending = parser.next().text === 'ASCENDING';
    parser.optional('KEY', 'IS');
    keys.push(...parser.series(atName, () => ({ ascending, name: parseQualifiedName(parser) })));
    if (parser.at('(')) parser.fail(parser.token, 'a key cannot be subscripted', 'occurs/key-unsubscripted');
  }
  return keys;
}

export function parseIndexNames(parser: Parser): Token[] {
  parser.optional('BY');
  return parser.series(atName, () => parser.name('an index-name'));
}
