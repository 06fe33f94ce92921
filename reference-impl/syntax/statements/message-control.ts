import type { CdFormat } from '../communication/cd-formats.js';
import { parseVerb } from '../communication/phrases.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseOperand } from '../operands/operands.js';
import { isOneOf, type Parser } from '../parser.js';
import type { Token } from '../token.js';

/** ENABLE and DISABLE differ only in their verbs. */
export interface Enable {
  readonly kind: 'enable';
  readonly enables: boolean;
  readonly format: CdFormat;
  readonly terminal: boolean;
  readonly cd: Token;
  readonly key?: Expression;
}

export function parseEnable(parser: Parser): Enable {
  const verb = parseVerb(parser);
  const format = parser.expect('INPUT', 'I-O', 'OUTPUT').text as CdFormat;
  const terminal = format === 'I-O' ? parser.expect('TERMINAL') : format === 'INPUT' && parser.accept('TERMINAL');
  const cd = parser.name('a cd-name');
  const phrase = parser.acceptSequence('WITH', 'KEY') ?? parser.accept('KEY');
  if (phrase) parser.use(phrase, 'communication-key', `the KEY phrase of ${verb.text}`);
  const key = phrase && parseOperand(parser);
  return { kind: 'enable', enables: verb.text === 'ENABLE', format, terminal: Boolean(terminal), cd, key };
}

export interface AcceptMessageCount {
  readonly kind: 'accept-message-count';
  readonly cd: Token;
}

export function atAcceptMessageCount(parser: Parser): boolean {
  return isOneOf(parser.peek(2), ['MESSAGE', 'COUNT']);
}

export function parseAcceptMessageCount(parser: Parser): AcceptMessageCount {
  parseVerb(parser);
  const cd = parser.name('a cd-name');
  parser.optional('MESSAGE');
  parser.expect('COUNT');
  return { kind: 'accept-message-count', cd };
}

export interface Purge {
  readonly kind: 'purge';
  readonly cd: Token;
}

export function parsePurge(parser: Parser): Purge {
  parseVerb(parser);
  return { kind: 'purge', cd: parser.name('a cd-name') };
}
