import type { Condition } from '../operands/conditions.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseIdentifier } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import {
  parseGuard,
  parseImperativeStatements,
  parseScopeTerminator,
  type Statement,
} from '../control/statement-lists.js';
import type { Token } from '../token.js';
import { parseBranch, type Branch } from './if-evaluate.js';

export interface SearchWhen {
  readonly place: Token;
  readonly condition?: Condition;
  readonly branch: Branch;
}

export interface Search {
  readonly kind: 'search';
  readonly all: boolean;
  readonly table: Expression;
  readonly varying?: Expression;
  readonly atEnd?: readonly Statement[];
  readonly phrases: readonly SearchWhen[];
}

export function parseSearch(parser: Parser): Search {
  parser.next();
  const all = parser.accept('ALL') !== undefined;
  if (all) parser.note(parser.peek(-1), 'search-all');
  const table = parseIdentifier(parser);
  const varying = !all && parser.accept('VARYING') ? parseIdentifier(parser) : undefined;
  const atEnd = (parser.acceptSequence('AT', 'END') ?? parser.accept('END')) && parseImperativeStatements(parser);
  const phrases = parser.series(() => parser.at('WHEN'), parseWhen);
  if (all && phrases.length > 1) {
    parser.violation(phrases[1].place, 'search/format', 'SEARCH ALL takes only one WHEN phrase');
  }
  const place = parser.token;
  if (parseScopeTerminator(parser, 'END-SEARCH', true) && phrases.some(({ branch }) => branch === 'next-sentence')) {
    parser.violation(
      place,
      'search/no-next-sentence-with-end-search',
      'a SEARCH with NEXT SENTENCE cannot have END-SEARCH',
    );
  }
  return { kind: 'search', all, table, varying, atEnd, phrases };
}

function parseWhen(parser: Parser): SearchWhen {
  const place = parser.expect('WHEN');
  return { place, condition: parseGuard(parser), branch: parseBranch(parser, parseImperativeStatements) };
}
