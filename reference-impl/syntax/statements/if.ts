import type { Condition } from '../conditions.js';
import type { Parser } from '../parser.js';
import { parseGuard, parseScopeTerminator, parseStatements, type Statement } from '../statement-lists.js';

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
