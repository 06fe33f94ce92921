import type { Expression, QualifiedName } from '../expression-tree.js';
import { AT_END, INVALID_KEY, parseLockPhrase, parseRetry, type LockPhrase, type Retry } from '../files/phrases.js';
import { parseIdentifier, parseQualifiedName } from '../operands.js';
import type { Parser } from '../parser.js';
import { parseConditionalPhrases, parseScopeTerminator, type ConditionalPhrases } from '../statement-lists.js';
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
