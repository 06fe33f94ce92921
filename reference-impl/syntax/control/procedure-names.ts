import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

export interface ProcedureName {
  readonly place: Token;
  readonly section?: Token;
}

export interface ProcedureRange {
  readonly first: ProcedureName;
  readonly last?: ProcedureName;
}

/** 8.3.1.1.1: a procedure-name may be all digits. */
export function atProcedureName(parser: Parser): boolean {
  return parser.token.kind === 'word' || parser.atInteger;
}

// qualification/format, format 4
export function parseProcedureName(parser: Parser): ProcedureName {
  const word = (what: string): Token => (atProcedureName(parser) ? parser.next() : parser.expected(what));
  const place = word('a procedure-name');
  return { place, section: parser.accept('OF', 'IN') && word('a section-name') };
}

export function parseProcedureRange(parser: Parser): ProcedureRange {
  const first = parseProcedureName(parser);
  return { first, last: parser.accept('THROUGH', 'THRU') && parseProcedureName(parser) };
}
