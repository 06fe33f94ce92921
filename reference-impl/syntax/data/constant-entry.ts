import type { Expression, Reference } from '../operands/expression-tree.js';
import { parseExpression } from '../operands/expressions.js';
import { parseSubscriptedName } from '../operands/operands.js';
import { isOneOf, type Parser } from '../parser.js';
import { parseEntry } from '../structure.js';
import type { Token } from '../token.js';

export type ConstantSource =
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'length'; readonly inBytes: boolean; readonly name: Reference }
  | { readonly kind: 'variable'; readonly name: Token };

export interface ConstantEntry {
  readonly name: Token;
  readonly global: boolean;
  /** Absent after a syntax error. */
  readonly source?: ConstantSource;
  /** The tokens of `source`, for comparing two entries (constant-entry/repeated-name). */
  readonly specification: string;
}

/**
 * constant-entry/format: takes a constant entry, if one is next. It belongs to the whole data division, whatever its
 * section.
 */
export function acceptConstantEntry(parser: Parser): boolean {
  const word = parser.peek(2);
  if (!parser.atInteger || parser.peek(1).kind !== 'word' || !isOneOf(word, ['CONSTANT'])) return false;
  if (isOneOf(parser.peek(3), ['RECORD'])) return false;
  const [level, name] = [parser.next(), parser.next()];
  parser.use(parser.next(), 'constant-entry');
  if (!/^0?1$/.test(level.text)) parser.violation(level, 'constant-entry/format', 'a constant entry must have level 1');
  const global = (parser.acceptSequence('IS', 'GLOBAL') ?? parser.accept('GLOBAL')) !== undefined;
  const specification = spellToPeriod(parser);
  parser.constants.push({
    name,
    global,
    specification,
    source: parseEntry(parser, 'constant-entry/format', () => parser.unbroken(parseSource)),
  });
  if (parser.atInteger && ![1, 77].includes(Number(parser.token.text))) {
    parser.violation(parser.token, 'constant-entry/format', 'no entry can be subordinate to a constant entry');
  }
  return true;
}

function spellToPeriod(parser: Parser): string {
  const words: string[] = [];
  for (let distance = 0; ; distance++) {
    const token = parser.peek(distance);
    if (token.kind === 'end' || isOneOf(token, ['.'])) return words.join('\n');
    if (!isOneOf(token, ['AS', 'OF', 'IN'])) words.push(`${token.kind} ${token.text}`);
  }
}

function parseSource(parser: Parser): ConstantSource {
  if (parser.accept('FROM')) return { kind: 'variable', name: parser.name('a compilation-variable-name') };
  parser.optional('AS');
  const inBytes = parser.at('BYTE-LENGTH') && (parser.peek(1).kind === 'word' || isOneOf(parser.peek(1), ['OF']));
  if (!inBytes && !parser.at('LENGTH')) return { kind: 'expression', expression: parseExpression(parser) };
  parser.next();
  parser.optional('OF');
  return { kind: 'length', inBytes, name: parseSubscriptedName(parser) };
}
