import { parseReferenceType, type WrittenType } from '../objects/identifiers.js';
import type { Parser } from '../parser.js';
import type { Token } from '../token.js';

const USAGES = {
  BINARY: 'binary',
  'BINARY-CHAR': 'binary-char',
  'BINARY-SHORT': 'binary-short',
  'BINARY-LONG': 'binary-long',
  'BINARY-DOUBLE': 'binary-double',
  BIT: 'bit',
  COMP: 'computational',
  COMPUTATIONAL: 'computational',
  DISPLAY: 'display',
  'FLOAT-SHORT': 'float-short',
  'FLOAT-LONG': 'float-long',
  'FLOAT-EXTENDED': 'float-extended',
  INDEX: 'index',
  NATIONAL: 'national',
  OBJECT: 'object-reference',
  'PACKED-DECIMAL': 'packed-decimal',
  POINTER: 'pointer',
  'PROGRAM-POINTER': 'program-pointer',
} as const;

export type Usage = (typeof USAGES)[keyof typeof USAGES];

export interface UsageClause {
  readonly usage: Usage;
  readonly unsigned: boolean;
  /** The type-name or program-prototype-name of a restricted pointer. */
  readonly restriction?: Token;
  /** Present in an object reference. */
  readonly referenceType?: WrittenType;
}

export const USAGE_WORDS = Object.keys(USAGES);

// usage/format
export function parseUsage(parser: Parser): UsageClause {
  if (parser.accept('USAGE')) parser.optional('IS');
  const word = parser.accept(...USAGE_WORDS) ?? parser.expected('a usage');
  const usage = USAGES[word.text as keyof typeof USAGES];
  parser.use(word, `usage-${usage}`, `USAGE ${word.text}`);
  if (usage === 'object-reference') return { usage, unsigned: false, referenceType: parseReferenceType(parser) };
  const unsigned = usage.startsWith('binary-') && parser.accept('SIGNED', 'UNSIGNED')?.text === 'UNSIGNED';
  const restricted = usage.endsWith('pointer') && (parser.accept('TO') ?? parser.token.kind === 'word');
  return { usage, unsigned, restriction: restricted ? parser.name('a name') : undefined };
}
