import type { Parser } from './parser.js';
import { acceptHeader, atDivisionEnd, parseEntry } from './structure.js';
import type { Token } from './token.js';

export interface OptionsParagraph {
  readonly arithmetic?: 'native' | 'standard';
  readonly arithmeticClause?: Token;
  readonly entryConvention?: Token;
}

// options/format
export function parseOptionsParagraph(parser: Parser): OptionsParagraph {
  if (!parser.atSequence('OPTIONS', '.')) return {};
  parser.use(parser.token, 'options-paragraph');
  acceptHeader(parser, 'OPTIONS');
  // options/empty-paragraph
  if (atDivisionEnd(parser)) return {};
  const parseClauses = (): OptionsParagraph => ({
    arithmeticClause: parser.at('ARITHMETIC') ? parser.token : undefined,
    arithmetic: parser.at('ARITHMETIC') ? parser.unbroken(parseMode, 'arithmetic-clause/format') : undefined,
    entryConvention: parser.at('ENTRY-CONVENTION')
      ? parser.unbroken(parseConvention, 'entry-convention/format')
      : undefined,
  });
  return parseEntry(parser, 'options/format', parseClauses) ?? {};
}

function parseMode(parser: Parser): OptionsParagraph['arithmetic'] {
  parser.optional('ARITHMETIC', 'IS');
  return parser.expect('NATIVE', 'STANDARD').text === 'NATIVE' ? 'native' : 'standard';
}

function parseConvention(parser: Parser): Token {
  parser.optional('ENTRY-CONVENTION', 'IS');
  return parser.name('an entry-convention-name');
}
