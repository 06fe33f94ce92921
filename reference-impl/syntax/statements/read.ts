import {
  type ConditionalPhrases,
  parseConditionalPhrases,
  parseScopeTerminator,
  parseStatementEnd,
} from '../control/statement-lists.js';
import { AT_END, INVALID_KEY, type LockPhrase, parseLockPhrase, parseRetry, type Retry } from '../files/phrases.js';
import { parseRelationalOperator, type RelationalOperator } from '../operands/conditions.js';
import type { Expression, QualifiedName } from '../operands/expression-tree.js';
import { parseExpression } from '../operands/expressions.js';
import { parseIdentifier, parseQualifiedName } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface Read {
  readonly kind: 'read';
  readonly file: Token;
  /** NEXT or PREVIOUS. */
  readonly direction?: Token;
  readonly into?: Expression;
  readonly advancingOnLock?: Token;
  readonly ignoringLock?: Token;
  readonly retry?: Retry;
  readonly lock?: LockPhrase;
  readonly key?: QualifiedName;
  /** Which conditional phrases it has, if any. */
  readonly condition?: { readonly place: Token; readonly kind: 'at-end' | 'invalid-key' };
  readonly phrases: ConditionalPhrases;
}

export function parseRead(parser: Parser): Read {
  parser.next();
  const file = parser.name('a file-name');
  const direction = parser.accept('NEXT', 'PREVIOUS');
  if (direction?.text === 'PREVIOUS') parser.use(direction, 'read-previous-phrase');
  parser.optional('RECORD');
  const into = parser.accept('INTO') && parseIdentifier(parser);
  const locking = parseLocking(parser);
  const key = parser.at('KEY') ? parseKey(parser) : undefined;
  return { kind: 'read', file, direction, into, ...locking, key, ...parseEnd(parser) };
}

function parseLocking(parser: Parser): Pick<Read, 'advancingOnLock' | 'ignoringLock' | 'retry' | 'lock'> {
  const word = parser.accept('ADVANCING', 'IGNORING');
  if (!word) return { retry: parseRetry(parser), lock: parseLockPhrase(parser) };
  parser.use(word, 'lock-phrases', 'record locking');
  if (word.text === 'ADVANCING') parser.optional('ON');
  parser.expect('LOCK');
  return { [word.text === 'ADVANCING' ? 'advancingOnLock' : 'ignoringLock']: word, lock: parseLockPhrase(parser) };
}

function parseKey(parser: Parser): QualifiedName {
  parser.next();
  parser.optional('IS');
  return parseQualifiedName(parser);
}

function parseEnd(parser: Parser): Pick<Read, 'condition' | 'phrases'> {
  const place = parser.token;
  const isKeyed = parser.at('INVALID') || parser.atSequence('NOT', 'INVALID');
  const phrases = parseConditionalPhrases(parser, isKeyed ? INVALID_KEY : AT_END);
  const isConditional = parser.token !== place;
  parseScopeTerminator(parser, 'END-READ', isConditional);
  return { phrases, condition: isConditional ? { place, kind: isKeyed ? 'invalid-key' : 'at-end' } : undefined };
}

export type StartRelation = Exclude<RelationalOperator, '<>'> | 'FIRST' | 'LAST';

export interface Start {
  readonly kind: 'start';
  readonly file: Token;
  readonly relation: StartRelation;
  readonly key?: QualifiedName;
  readonly length?: Expression;
  readonly phrases: ConditionalPhrases;
}

export function parseStart(parser: Parser): Start {
  parser.next();
  const file = parser.name('a file-name');
  const position = parsePosition(parser);
  return { kind: 'start', file, ...position, phrases: parseStatementEnd(parser, INVALID_KEY, 'END-START') };
}

function parsePosition(parser: Parser): Pick<Start, 'relation' | 'key' | 'length'> {
  const end = parser.accept('FIRST', 'LAST');
  if (end) {
    parser.use(end, 'start-first-last', `START ${end.text}`);
    return { relation: end.text as StartRelation };
  }
  if (!parser.accept('KEY')) return { relation: '=' };
  parser.optional('IS');
  const place = parser.token;
  const operator = parseRelationalOperator(parser, parser.accept('NOT') !== undefined);
  if (operator === '<>')
    parser.violation(place, 'start/relational-operator', 'START cannot look for a key that is NOT EQUAL');
  if (operator === '<' || operator === '<=') parser.use(place, 'start-backwards');
  const key = parseQualifiedName(parser);
  if (parser.at('(')) parser.fail(parser.token, 'a key takes no subscript or reference modifier');
  return { relation: operator === '<>' ? '=' : operator, key, length: parseLength(parser) };
}

function parseLength(parser: Parser): Expression | undefined {
  if (!parser.accept('WITH') && !parser.at('LENGTH')) return undefined;
  parser.use(parser.expect('LENGTH'), 'start-with-length');
  return parseExpression(parser);
}
