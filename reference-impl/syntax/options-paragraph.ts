import type { ArithmeticMode } from '../numbers/modes.js';
import { INTERMEDIATE_ROUNDINGS, type IntermediateRounding, type RoundingMode } from '../numbers/rounding.js';
import type { RuleName } from '../standard/rules.js';
import { parseFloatPhrases, type FloatPhrases } from './data/usage.js';
import type { Parser } from './parser.js';
import { parseRoundingMode } from './statements/arithmetic.js';
import { acceptHeader, atDivisionEnd, parseEntry } from './structure.js';
import type { Token } from './token.js';

export interface OptionsParagraph {
  readonly arithmeticClause?: Token;
  readonly arithmetic?: ArithmeticMode;
  readonly defaultRounded?: RoundingMode;
  readonly entryConvention?: Token;
  readonly floatBinary?: FloatPhrases;
  readonly floatDecimal?: FloatPhrases;
  readonly intermediateRounding?: { readonly place: Token; readonly mode: IntermediateRounding };
}

// options/format
export function parseOptionsParagraph(parser: Parser): OptionsParagraph {
  if (!parser.atSequence('OPTIONS', '.')) return {};
  parser.use(parser.token, 'options-paragraph');
  acceptHeader(parser, 'OPTIONS');
  // options/empty-paragraph
  if (atDivisionEnd(parser)) return {};
  const clause = <Value>(word: string, format: RuleName, parse: (parser: Parser) => Value): Value | undefined =>
    parser.at(word) ? parser.unbroken(parse, parser.formatOr(format)) : undefined;
  const parseClauses = (): OptionsParagraph => ({
    arithmeticClause: parser.at('ARITHMETIC') ? parser.token : undefined,
    arithmetic: clause('ARITHMETIC', 'arithmetic-clause/format', parseMode),
    defaultRounded: clause('DEFAULT', 'default-rounded-clause/format', parseDefaultRounded),
    entryConvention: clause('ENTRY-CONVENTION', 'entry-convention/format', parseConvention),
    floatBinary: clause('FLOAT-BINARY', 'float-binary-clause/format', () => parseFloatClause(parser, 'float-binary')),
    floatDecimal: clause('FLOAT-DECIMAL', 'float-decimal-clause/format', () =>
      parseFloatClause(parser, 'float-decimal'),
    ),
    intermediateRounding: clause('INTERMEDIATE', 'intermediate-rounding/format', parseIntermediateRounding),
  });
  return parseEntry(parser, 'options/format', parseClauses) ?? {};
}

function parseMode(parser: Parser): ArithmeticMode {
  parser.optional('ARITHMETIC', 'IS');
  const place = parser.token;
  const mode = parser.choice(['native', 'standard', 'standard-binary', 'standard-decimal'], 'a mode of arithmetic');
  if (mode !== 'native' && parser.has('options-paragraph'))
    parser.use(place, mode === 'standard' ? 'standard-arithmetic' : mode);
  return mode;
}

function parseDefaultRounded(parser: Parser): RoundingMode {
  const place = parser.next();
  parser.expect('ROUNDED');
  parser.use(place, 'default-rounded');
  parser.optional('MODE');
  return parseRoundingMode(parser);
}

function parseConvention(parser: Parser): Token {
  parser.optional('ENTRY-CONVENTION', 'IS');
  return parser.name('an entry-convention-name');
}

function parseFloatClause(parser: Parser, family: 'float-binary' | 'float-decimal'): FloatPhrases {
  parser.use(parser.next(), `${family}-clause`);
  parser.optional('DEFAULT', 'IS');
  const phrases = parseFloatPhrases(parser, family);
  if (phrases.byteOrder ?? phrases.encoding) return phrases;
  return parser.expected(family === 'float-binary' ? 'a byte order' : 'an encoding or a byte order');
}

function parseIntermediateRounding(parser: Parser): OptionsParagraph['intermediateRounding'] {
  parser.use(parser.next(), 'intermediate-rounding');
  parser.expect('ROUNDING');
  parser.optional('IS');
  const place = parser.token;
  const mode = parser.choice(INTERMEDIATE_ROUNDINGS);
  parser.note(place, `intermediate-${mode}`);
  return { place, mode };
}
