import type { Expression, ReferenceModifier } from '../operands/expression-tree.js';
import { parseList } from '../operands/function-identifier.js';
import { parseModifier, parseOperand } from '../operands/operands.js';
import { atName, isOneOf, type Parser } from '../parser.js';
import type { Token } from '../token.js';

/** What follows OBJECT REFERENCE, or the AS of an object-view. With no name, it is universal. */
export interface WrittenType {
  /** A class-name, an interface-name or ACTIVE-CLASS. */
  readonly name?: Token;
  readonly factory: boolean;
  readonly only: boolean;
}

/** SELF, SUPER or EXCEPTION-OBJECT. */
export interface PredefinedObject {
  readonly kind: 'predefined-object';
  readonly place: Token;
}

export interface ObjectView {
  readonly kind: 'object-view';
  readonly place: Token;
  readonly operand: Expression;
  readonly type: WrittenType;
}

export interface InlineInvocation {
  readonly kind: 'invocation';
  readonly place: Token;
  readonly target: Expression;
  readonly method: Expression;
  readonly arguments: readonly Expression[];
  readonly modifier?: ReferenceModifier;
}

export const PREDEFINED_OBJECTS = ['SELF', 'SUPER', 'EXCEPTION-OBJECT'];

// usage/format
export function parseReferenceType(parser: Parser): WrittenType {
  parser.expect('REFERENCE');
  return atName(parser) || parser.at('FACTORY', 'ACTIVE-CLASS')
    ? parseNamedType(parser, true)
    : { factory: false, only: false };
}

function parseNamedType(parser: Parser, mayBeActive: boolean): WrittenType {
  const factory = parser.accept('FACTORY') !== undefined;
  if (factory) parser.optional('OF');
  const active = mayBeActive ? parser.accept('ACTIVE-CLASS') : undefined;
  const name = active ?? parser.name('a class-name or an interface-name');
  return { name, factory, only: !active && parser.accept('ONLY') !== undefined };
}

/**
 * identifier/binding-order: the object-views and inline invocations that follow an identifier apply from left to right.
 */
export function parseObjectSuffixes(parser: Parser, identifier: Expression): Expression {
  if (parser.token.kind === 'symbol' && parser.token.text === '::') {
    return parser.within('inline-invocation/format', () =>
      parseObjectSuffixes(parser, parseInvocation(parser, identifier)),
    );
  }
  const viewed = parser.token.kind === 'reserved' && parser.at('AS') && !isOneOf(parser.peek(1), ['NESTED']);
  if (!viewed) return identifier;
  return parser.within('object-view/format', () => {
    parser.next();
    const type = parser.accept('UNIVERSAL') ? { factory: false, only: false } : parseNamedType(parser, false);
    return parseObjectSuffixes(parser, { kind: 'object-view', place: identifier.place, operand: identifier, type });
  });
}

function parseInvocation(parser: Parser, target: Expression): InlineInvocation {
  parser.use(parser.next(), 'inline-invocation');
  // A constant-name may stand for the literal, and the parenthesis after it holds no subscripts.
  const method: Expression = atName(parser)
    ? { kind: 'reference', place: parser.next(), qualifiers: [], subscripts: [] }
    : parseOperand(parser);
  const place = parser.token;
  const list = parseList(parser);
  if (list?.length === 0) parser.violation(place, parser.format, 'with no arguments, leave out the parentheses');
  const modifier = parseModifier(parser);
  return { kind: 'invocation', place: target.place, target, method, arguments: list ?? [], modifier };
}
