import {
  type ConditionalPhrases,
  parseConditionalPhrases,
  parseScopeTerminator,
  parseStatementEnd,
  type PhraseSyntax,
} from '../control/statement-lists.js';
import {
  INVALID_KEY,
  type LockPhrase,
  parseLockPhrase,
  parseReleasedRecord,
  parseRetry,
  type ReleasedRecord,
  type Retry,
  ON_EXCEPTION,
} from '../files/phrases.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseOperand } from '../operands/operands.js';
import { type Parser, atName } from '../parser.js';
import type { Token } from '../token.js';

export interface AdvancingPhrase {
  readonly place: Token;
  readonly before: boolean;
  /** A number of lines or a mnemonic-name; absent for PAGE. */
  readonly operand?: Expression;
}

export interface Write {
  readonly kind: 'write';
  readonly record: ReleasedRecord;
  readonly advancing?: AdvancingPhrase;
  readonly retry?: Retry;
  readonly lock?: LockPhrase;
  /** Which conditional phrases it has, if any. */
  readonly condition?: { readonly place: Token; readonly kind: 'end-of-page' | 'invalid-key' };
  readonly phrases: ConditionalPhrases;
}

const END_OF_PAGE: PhraseSyntax = { before: 'AT', words: [['END-OF-PAGE', 'EOP']] };

export function parseWrite(parser: Parser): Write {
  const record = parseReleasedRecord(parser);
  const advancing = parser.at('BEFORE', 'AFTER') ? parseWriteAdvancing(parser) : undefined;
  let locking = parseLocking(parser);
  const place = parser.token;
  // Where the edition has the other order, NOT END-OF-PAGE here may belong to a WRITE around this one.
  const isOuter = locking && !parser.has('write-lock-before-end-of-page') && parser.at('NOT');
  let phrases = isOuter ? {} : parseConditionalPhrases(parser, END_OF_PAGE);
  let condition: Write['condition'] = parser.token === place ? undefined : { place, kind: 'end-of-page' };
  if (condition && locking) parser.use(locking.place, 'write-lock-before-end-of-page');
  else if (condition) {
    locking = parseLocking(parser);
    if (locking) parser.use(locking.place, 'write-lock-after-end-of-page');
  } else if (!advancing) {
    phrases = parseConditionalPhrases(parser, INVALID_KEY);
    if (parser.token !== place) condition = { place, kind: 'invalid-key' };
  }
  parseScopeTerminator(parser, 'END-WRITE', condition !== undefined);
  return { kind: 'write', record, advancing, retry: locking?.retry, lock: locking?.lock, condition, phrases };
}

function parseLocking(parser: Parser): ({ place: Token } & Pick<Write, 'retry' | 'lock'>) | undefined {
  const place = parser.token;
  const retry = parseRetry(parser);
  const lock = parseLockPhrase(parser);
  return (retry ?? lock) && { place, retry, lock };
}

/** write/after-advancing: with both words, the one advance follows the line. */
function parseWriteAdvancing(parser: Parser): AdvancingPhrase {
  if (!parser.atSequence('BEFORE', 'AFTER') && !parser.atSequence('AFTER', 'BEFORE')) return parseAdvancing(parser);
  const place = parser.next();
  parser.use(place, 'write-before-and-after');
  const { operand } = parseAdvancing(parser);
  if (!operand && parser.has('write-before-and-after'))
    parser.violation(place, 'write/no-page-with-before-and-after', 'PAGE cannot go with both BEFORE and AFTER');
  return { place, before: true, operand };
}

export function parseAdvancing(parser: Parser): AdvancingPhrase {
  const place = parser.next();
  const before = place.text === 'BEFORE';
  parser.optional('ADVANCING');
  if (parser.accept('PAGE')) return { place, before };
  const operand = parseOperand(parser);
  parser.accept('LINE', 'LINES');
  return { place, before, operand };
}

export interface Rewrite {
  readonly kind: 'rewrite';
  readonly record: ReleasedRecord;
  readonly retry?: Retry;
  readonly lock?: LockPhrase;
  readonly phrases: ConditionalPhrases;
}

export function parseRewrite(parser: Parser): Rewrite {
  const record = parseReleasedRecord(parser);
  const retry = parseRetry(parser);
  const lock = parseLockPhrase(parser);
  return { kind: 'rewrite', record, retry, lock, phrases: parseStatementEnd(parser, INVALID_KEY, 'END-REWRITE') };
}

export interface Delete {
  readonly kind: 'delete';
  readonly file: Token;
  readonly retry?: Retry;
  readonly phrases: ConditionalPhrases;
}

export interface DeleteFile {
  readonly kind: 'delete-file';
  readonly override: boolean;
  readonly files: readonly Token[];
  readonly retry?: Retry;
  readonly phrases: ConditionalPhrases;
}

function parseDeleteFile(parser: Parser): DeleteFile {
  const override = parser.accept('OVERRIDE') !== undefined;
  const files = parser.series(atName, () => parser.name('a file-name'));
  const retry = parseRetry(parser);
  return {
    kind: 'delete-file',
    override,
    files,
    retry,
    phrases: parseStatementEnd(parser, ON_EXCEPTION, 'END-DELETE'),
  };
}

export function parseDelete(parser: Parser): Delete | DeleteFile {
  const verb = parser.next();
  if (parser.accept('FILE')) {
    parser.use(verb, 'delete-file');
    return parseDeleteFile(parser);
  }
  const file = parser.name('a file-name');
  parser.optional('RECORD');
  const retry = parseRetry(parser);
  return { kind: 'delete', file, retry, phrases: parseStatementEnd(parser, INVALID_KEY, 'END-DELETE') };
}
