import type { QualifiedName } from '../operands/expression-tree.js';
import { parseQualifiedName, parseUnsubscriptedName } from '../operands/operands.js';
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
  /** In a dynamic-capacity table, the expected capacity, if there is one. */
  readonly maximum?: Bound;
  readonly dynamic?: { readonly capacity?: Token; readonly initialized: boolean };
  readonly dependingOn?: QualifiedName;
  readonly keys: readonly OccursKey[];
  readonly indexNames: readonly Token[];
}

type Size = Omit<Occurs, 'keys' | 'indexNames'>;

// occurs/format, formats 1, 2 and 4
export function parseOccurs(parser: Parser): Occurs {
  const place = parser.next();
  const size = parser.at('DYNAMIC') ? parseCapacity(parser) : parseOccurrences(parser, place);
  const keys = parseKeys(parser);
  return { ...size, keys, indexNames: parser.accept('INDEXED') ? parseIndexNames(parser) : [] };
}

function parseCapacity(parser: Parser): Size {
  parser.use(parser.next(), 'dynamic-capacity-tables');
  const capacity = parser.accept('CAPACITY') && (parser.optional('IN'), parser.name('a data-name'));
  if (capacity && parser.at('(') && parser.hasRule('occurs/capacity-unsubscripted'))
    parser.fail(parser.token, 'a capacity cannot be subscripted', 'occurs/capacity-unsubscripted');
  const minimum = parser.accept('FROM') && parseBound(parser);
  const maximum = parser.accept('TO') && parseBound(parser);
  return { minimum, maximum, dynamic: { capacity, initialized: parser.accept('INITIALIZED') !== undefined } };
}

function parseOccurrences(parser: Parser, place: Token): Size {
  const first = parseBound(parser);
  const second = parser.accept('TO') && parseBound(parser);
  parser.optional('TIMES');
  let dependingOn: QualifiedName | undefined;
  if (parser.accept('DEPENDING')) {
    parser.note(place, 'occurs-depending');
    parser.optional('ON');
    dependingOn = parseUnsubscriptedName(parser, 'occurs/qualified-names');
  }
  if ((second === undefined) !== (dependingOn === undefined)) {
    parser.violation(place, 'occurs/format', 'a variable-occurrence table needs both TO and DEPENDING');
  }
  return { minimum: second === undefined ? undefined : first, maximum: second ?? first, dependingOn };
}

function parseBound(parser: Parser): Bound {
  return atName(parser) ? parser.next() : parser.integer();
}

function parseKeys(parser: Parser): OccursKey[] {
  const keys: OccursKey[] = [];
  while (parser.at('ASCENDING', 'DESCENDING')) {
    parser.note(parser.token, 'occurs-key');
    const ascending = parser.next().text === 'ASCENDING';
    parser.optional('KEY', 'IS');
    keys.push(...parser.series(atName, () => ({ ascending, name: parseQualifiedName(parser) })));
    if (parser.at('(')) parser.fail(parser.token, 'a key cannot be subscripted', 'occurs/key-unsubscripted');
  }
  return keys;
}

export function parseIndexNames(parser: Parser): Token[] {
  parser.note(parser.peek(-1), 'occurs-indexed');
  parser.optional('BY');
  return parser.series(atName, () => parser.name('an index-name'));
}
