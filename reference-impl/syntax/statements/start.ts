import { parseRelationalOperator, type RelationalOperator } from '../conditions.js';
import type { Expression, QualifiedName } from '../expression-tree.js';
import { parseExpression } from '../expressions.js';
import { INVALID_KEY } from '../files/phrases.js';
import { parseQualifiedName } from '../operands.js';
import type { Parser } from '../parser.js';
import { parseStatementEnd, type ConditionalPhrases } from '../statement-lists.js';
import type { Token } from '../token.js';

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
  return { relation: operator === '<>' ? '=' : operator, key, length: parseLength(parser) };
}

function parseLength(parser: Parser): Expression | undefined {
  if (!parser.accept('WITH') && !parser.at('LENGTH')) return undefined;
  parser.use(parser.expect('LENGTH'), 'start-with-length');
  return parseExpression(parser);
}
