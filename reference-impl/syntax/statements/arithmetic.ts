import { type ConditionalPhrases, parseStatementEnd, type PhraseSyntax } from '../control/statement-lists.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseLastExpression } from '../operands/expressions.js';
import { atIdentifier, atOperand, parseIdentifier, parseOperand } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import { ROUNDING_MODES, type RoundingMode } from '../../numbers/rounding.js';
import type { Token } from '../token.js';

export interface Add extends ArithmeticPhrases {
  readonly kind: 'add';
  readonly corresponding: boolean;
  readonly addends: readonly Expression[];
}

export function parseAdd(parser: Parser): Add {
  parser.next();
  const corresponding = parser.accept('CORRESPONDING', 'CORR') !== undefined;
  if (corresponding) parser.note(parser.peek(-1), 'corresponding-phrase');
  const addends = corresponding ? [parseIdentifier(parser)] : parser.series(atOperand, parseOperand);
  let targets: Targets;
  if (addends.length > 1 && parser.accept('GIVING')) {
    // In the GIVING format, TO is an optional word before the last operand.
    targets = { operand: addends.pop(), resultants: parseResultants(parser) };
  } else {
    parser.expect('TO');
    targets = corresponding ? { resultants: [parseResultant(parser)] } : parseTargets(parser);
  }
  return { kind: 'add', corresponding, addends, ...targets, sizeError: parseSizeErrorPhrases(parser, 'END-ADD') };
}

export interface Subtract extends ArithmeticPhrases {
  readonly kind: 'subtract';
  readonly corresponding: boolean;
  readonly subtrahends: readonly Expression[];
}

export function parseSubtract(parser: Parser): Subtract {
  parser.next();
  const corresponding = parser.accept('CORRESPONDING', 'CORR') !== undefined;
  if (corresponding) parser.note(parser.peek(-1), 'corresponding-phrase');
  const subtrahends = corresponding ? [parseIdentifier(parser)] : parser.series(atOperand, parseOperand);
  parser.expect('FROM');
  const targets = corresponding ? { resultants: [parseResultant(parser)] } : parseTargets(parser);
  const sizeError = parseSizeErrorPhrases(parser, 'END-SUBTRACT');
  return { kind: 'subtract', corresponding, subtrahends, ...targets, sizeError };
}

export interface Multiply extends ArithmeticPhrases {
  readonly kind: 'multiply';
  readonly multiplier: Expression;
}

export function parseMultiply(parser: Parser): Multiply {
  parser.next();
  const multiplier = parseOperand(parser);
  parser.expect('BY');
  const targets = parseTargets(parser);
  return { kind: 'multiply', multiplier, ...targets, sizeError: parseSizeErrorPhrases(parser, 'END-MULTIPLY') };
}

/** The BY formats are held as the INTO formats that they mirror: `operand` is the dividend. */
export interface Divide extends ArithmeticPhrases {
  readonly kind: 'divide';
  readonly divisor: Expression;
  readonly remainder?: Expression;
}

export function parseDivide(parser: Parser): Divide {
  parser.next();
  let divisor = parseOperand(parser);
  let targets: Targets;
  if (parser.expect('INTO', 'BY').text === 'INTO') {
    targets = parseTargets(parser);
  } else {
    const dividend = divisor;
    divisor = parseOperand(parser);
    parser.expect('GIVING');
    targets = { operand: dividend, resultants: parseResultants(parser) };
  }
  const remainder = parseRemainder(parser, targets);
  return { kind: 'divide', divisor, ...targets, remainder, sizeError: parseSizeErrorPhrases(parser, 'END-DIVIDE') };
}

function parseRemainder(parser: Parser, { operand, resultants }: Targets): Expression | undefined {
  const phrase = parser.accept('REMAINDER');
  if (!phrase) return undefined;
  if (!operand || resultants.length > 1) {
    parser.violation(phrase, parser.format, 'REMAINDER needs a GIVING phrase with just one item');
  }
  const remainder = parseIdentifier(parser);
  const rounded = acceptRounded(parser);
  if (rounded) parser.violation(rounded.place, parser.format, 'a remainder cannot be ROUNDED');
  return remainder;
}

export interface Compute {
  readonly kind: 'compute';
  readonly resultants: readonly Resultant[];
  readonly expression: Expression;
  readonly sizeError: ConditionalPhrases;
}

export function parseCompute(parser: Parser): Compute {
  parser.next();
  const resultants = parseResultants(parser);
  parser.expect('=');
  const expression = parser.within('arithmetic-expression/start-and-end', parseLastExpression);
  return { kind: 'compute', resultants, expression, sizeError: parseSizeErrorPhrases(parser, 'END-COMPUTE') };
}

export interface Rounded {
  readonly place: Token;
  readonly mode?: RoundingMode;
}

// rounded/format
export function acceptRounded(parser: Parser): Rounded | undefined {
  const place = parser.accept('ROUNDED');
  if (place) parser.note(place, 'rounded-phrase');
  if (!place || !parser.at('MODE')) return place && { place };
  parser.use(parser.next(), 'rounded-mode-phrase');
  return { place, mode: parser.within(parser.formatOr('rounded/format'), parseRoundingMode) };
}

/** After the word MODE. */
export function parseRoundingMode(parser: Parser): RoundingMode {
  parser.optional('IS');
  const place = parser.token;
  const mode = parser.choice(ROUNDING_MODES);
  parser.note(place, `rounded-${mode}`);
  return mode;
}

/** A resultant identifier (14.6.3). */
export interface Resultant {
  readonly identifier: Expression;
  readonly rounded?: Rounded;
}

/** What follows TO, FROM, BY or INTO. */
export interface Targets {
  /** The operand before GIVING. Without one, each resultant is itself an operand. */
  readonly operand?: Expression;
  readonly resultants: readonly Resultant[];
}

export interface ArithmeticPhrases extends Targets {
  readonly sizeError: ConditionalPhrases;
}

const SIZE_ERROR: PhraseSyntax = { before: 'ON', words: [['SIZE'], ['ERROR']] };

function parseResultant(parser: Parser): Resultant {
  return { identifier: parseIdentifier(parser), rounded: acceptRounded(parser) };
}

function parseResultants(parser: Parser): Resultant[] {
  return parser.series(atIdentifier, parseResultant);
}

function parseTargets(parser: Parser): Targets {
  const isIdentifier = atIdentifier(parser);
  const operand = parseOperand(parser);
  if (parser.accept('GIVING')) return { operand, resultants: parseResultants(parser) };
  if (!isIdentifier)
    parser.violation(operand.place, parser.format, 'a literal cannot receive the result: add a GIVING phrase');
  const first = { identifier: operand, rounded: acceptRounded(parser) };
  const others = atIdentifier(parser) ? parseResultants(parser) : [];
  return { resultants: isIdentifier ? [first, ...others] : others };
}

function parseSizeErrorPhrases(parser: Parser, terminator: string): ConditionalPhrases {
  const place = parser.token;
  const phrases = parseStatementEnd(parser, SIZE_ERROR, terminator);
  if (phrases.on ?? phrases.notOn) parser.note(place, 'size-error-phrase');
  return phrases;
}
