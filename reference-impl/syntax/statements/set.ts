import type { Expression } from '../operands/expression-tree.js';
import { parseExpression } from '../operands/expressions.js';
import { atIdentifier, parseIdentifier } from '../operands/operands.js';
import type { Parser } from '../parser.js';
import { atSetAttribute, parseSetAttribute, type SetAttribute } from '../screens/statements.js';
import type { Token } from '../token.js';
import { parseSetLastException, type SetLastException } from './raise.js';
import { parseSaveLocale, parseSetLocale, type SaveLocale, type SetLocale } from './set-locale.js';

/** The formats that assign: the class of the receivers tells them apart. */
export interface SetTo {
  readonly kind: 'set-to';
  readonly receivers: readonly Expression[];
  readonly sender: Expression;
  /** The word SIZE, if it is written. */
  readonly size?: Token;
}

/** UP BY and DOWN BY. */
export interface SetBy {
  readonly kind: 'set-by';
  readonly receivers: readonly Expression[];
  readonly down: boolean;
  readonly amount: Expression;
}

export interface Setting {
  readonly names: readonly Expression[];
  /** ON, OFF, TRUE or FALSE. */
  readonly state: Token;
}

export interface SetStates {
  readonly kind: 'set-switches' | 'set-conditions';
  readonly settings: readonly Setting[];
}

const CONTENTS = [
  'farthest-from-zero',
  'nearest-to-zero',
  'float-infinity',
  'float-not-a-number',
  'float-not-a-number-signaling',
] as const;

export interface SetContent<Receiver = Expression> {
  readonly kind: 'set-content';
  readonly receivers: readonly Receiver[];
  readonly content: (typeof CONTENTS)[number];
  readonly inArithmeticRange: boolean;
  /** NEGATIVE or POSITIVE. */
  readonly sign?: Token;
}

export function parseSet(
  parser: Parser,
): SetTo | SetBy | SetStates | SetLocale | SaveLocale | SetLastException | SetAttribute | SetContent {
  parser.next();
  if (atLocale(parser)) return parseSetLocale(parser);
  if (parser.at('CONTENT')) return parser.within(parser.formatOr('set/format-content'), parseSetContent);
  if (parser.at('LAST')) return parseSetLastException(parser);
  if (atSetAttribute(parser)) return parseSetAttribute(parser);
  if (parser.at('SIZE')) return parseSetSize(parser);
  const receivers = parseReceivers(parser);
  const direction = parser.expect('TO', 'UP', 'DOWN').text;
  if (direction !== 'TO') {
    parser.expect('BY');
    return { kind: 'set-by', receivers, down: direction === 'DOWN', amount: parseExpression(parser) };
  }
  if (parser.at('ON', 'OFF'))
    return { kind: 'set-switches', settings: parseSettings(parser, receivers, ['ON', 'OFF']) };
  if (parser.at('TRUE', 'FALSE')) {
    return { kind: 'set-conditions', settings: parseSettings(parser, receivers, ['TRUE', 'FALSE']) };
  }
  if (atLocale(parser)) return parseSaveLocale(parser, receivers);
  return { kind: 'set-to', receivers, sender: parseExpression(parser) };
}

function parseSetContent(parser: Parser): SetContent {
  parser.use(parser.next(), 'set-content');
  parser.optional('OF');
  const receivers = parseReceivers(parser);
  parser.expect('TO');
  const content = parser.choice(CONTENTS);
  const inArithmeticRange = content.endsWith('zero') && parser.accept('IN-ARITHMETIC-RANGE') !== undefined;
  const sign = parser.accept('SIGN') && parser.expect('NEGATIVE', 'POSITIVE');
  return { kind: 'set-content', receivers, content, inArithmeticRange, sign };
}

function parseSetSize(parser: Parser): SetTo {
  const size = parser.next();
  parser.optional('OF');
  const receivers = [parseIdentifier(parser)];
  parser.expect('TO');
  return { kind: 'set-to', receivers, sender: parseExpression(parser), size };
}

function atLocale(parser: Parser): boolean {
  return parser.at('LOCALE') && parser.token.kind === 'reserved';
}

function parseReceivers(parser: Parser): Expression[] {
  return parser.series(atIdentifier, parseIdentifier);
}

/** From the first state to the end of the statement. */
function parseSettings(parser: Parser, firstNames: readonly Expression[], states: readonly string[]): Setting[] {
  const settings = [{ names: firstNames, state: parser.next() }];
  while (atIdentifier(parser)) {
    const names = parseReceivers(parser);
    parser.expect('TO');
    settings.push({ names, state: parser.expect(...states) });
  }
  return settings;
}
