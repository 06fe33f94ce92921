import {
  atStatementBoundary,
  parseGuard,
  parseImperativeStatements,
  parseScopeTerminator,
  parseStatements,
  type Statement,
} from '../control/statement-lists.js';
import { type Condition, parseCondition } from '../operands/conditions.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseExpression } from '../operands/expressions.js';
import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface Truth {
  readonly kind: 'truth';
  readonly place: Token;
  readonly value: boolean;
}

export interface Range {
  readonly kind: 'range';
  readonly place: Token;
  readonly negated: boolean;
  readonly first: Expression;
  readonly last: Expression;
  /** After a data-name it is taken for a qualifier, which only the binder can tell it from. */
  readonly alphabet?: Token;
}

/** A value is parsed as a bare condition: only the binder can tell a data-name from a condition-name. */
export type SelectionSubject = Truth | Condition;
export type SelectionObject = SelectionSubject | Range | { readonly kind: 'any'; readonly place: Token };

export interface WhenPhrase {
  readonly place: Token;
  readonly objects: readonly SelectionObject[];
}

export interface Evaluate {
  readonly kind: 'evaluate';
  /** Absent after a syntax error. */
  readonly subjects?: readonly SelectionSubject[];
  readonly branches: readonly { readonly phrases: readonly WhenPhrase[]; readonly statements: readonly Statement[] }[];
  readonly other: readonly Statement[];
}

export function parseEvaluate(parser: Parser): Evaluate {
  parser.next();
  const subjects = parseSet(parser, parseSubject);
  if (!atWhen(parser)) parser.missing('WHEN and a selection object');
  const branches = [];
  while (atWhen(parser)) {
    const phrases = parser.series(atWhen, parseWhen).flat();
    branches.push({ phrases, statements: parseImperativeStatements(parser) });
  }
  const other = parser.acceptSequence('WHEN', 'OTHER') ? parseImperativeStatements(parser) : [];
  // This EVALUATE is still open, and a conditional one could not stand inside another: the WHEN is its own.
  while (parser.at('WHEN')) {
    parser.violation(parser.next(), 'evaluate/format', 'WHEN OTHER must be the last WHEN phrase');
    parser.skipUntil(atStatementBoundary);
    if (!parser.at('WHEN')) parseImperativeStatements(parser);
  }
  parseScopeTerminator(parser, 'END-EVALUATE', true);
  return { kind: 'evaluate', subjects, branches, other };
}

function atWhen(parser: Parser): boolean {
  return parser.at('WHEN') && !parser.atSequence('WHEN', 'OTHER');
}

function parseWhen(parser: Parser): WhenPhrase[] {
  const place = parser.next();
  const objects = parseSet(parser, parseObject);
  return objects ? [{ place, objects }] : [];
}

/** A fault in a set does not take the statements with it. */
function parseSet<Member>(parser: Parser, parseMember: (parser: Parser) => Member): Member[] | undefined {
  return parser.recover(
    () => parser.series(() => parser.accept('ALSO') !== undefined, parseMember),
    atStatementBoundary,
  );
}

function parseSubject(parser: Parser): SelectionSubject {
  const place = parser.accept('TRUE', 'FALSE');
  return place ? { kind: 'truth', place, value: place.text === 'TRUE' } : parseCondition(parser);
}

function parseObject(parser: Parser): SelectionObject {
  const place = parser.token;
  if (parser.accept('ANY')) return { kind: 'any', place };
  const object = parseSubject(parser);
  // evaluate/thru-abbreviation
  if (!parser.accept('THROUGH', 'THRU')) return object;
  const negated = object.kind === 'not';
  const first =
    asExpression(negated ? object.operand : object) ?? parser.fail(place, 'a range must start with a value');
  const last = parseExpression(parser);
  const alphabet = parser.accept('IN') && parser.name('an alphabet-name');
  return { kind: 'range', place, negated, first, last, alphabet };
}

/** The expression that was parsed as a condition, if it is no more than that. */
export function asExpression(parsed: SelectionSubject): Expression | undefined {
  if (parsed.kind === 'bare') return parsed.expression;
  const operand = parsed.kind === 'parenthesized' ? asExpression(parsed.operand) : undefined;
  return operand && { kind: 'parenthesized', place: parsed.place, operand };
}

export type Branch = readonly Statement[] | 'next-sentence';

export interface If {
  readonly kind: 'if';
  readonly condition?: Condition;
  readonly whenTrue: Branch;
  readonly whenFalse: Branch;
}

export function parseIf(parser: Parser): If {
  parser.next();
  const condition = parseGuard(parser);
  parser.optional('THEN');
  const whenTrue = parseBranch(parser, parseStatements);
  const whenFalse = parser.accept('ELSE') ? parseBranch(parser, parseStatements) : [];
  const place = parser.token;
  if (parseScopeTerminator(parser, 'END-IF', true) && [whenTrue, whenFalse].includes('next-sentence')) {
    parser.violation(place, 'if/format', 'an IF with NEXT SENTENCE cannot have END-IF');
  }
  return { kind: 'if', condition, whenTrue, whenFalse };
}

/** NEXT SENTENCE, or else statements. */
export function parseBranch(parser: Parser, parseList: (parser: Parser) => Statement[]): Branch {
  const place = parser.acceptSequence('NEXT', 'SENTENCE');
  if (!place) return parseList(parser);
  parser.use(place, 'next-sentence');
  return 'next-sentence';
}
