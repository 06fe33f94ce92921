import type { Parser } from '../parser.js';
import {
  parseCollatingPhrase,
  parseFileNames,
  parseKeyPhrases,
  parseRecordSource,
  requireKeyNames,
  type SortMerge,
} from '../files/sort-merge-phrases.js';

export interface Merge extends SortMerge {
  readonly kind: 'merge';
}

export function parseMerge(parser: Parser): Merge {
  parser.next();
  const file = parser.name('a file-name');
  const keys = parseKeyPhrases(parser);
  const alphabets = parseCollatingPhrase(parser);
  parser.expect('USING');
  const files = parseFileNames(parser);
  if (files.length === 1) parser.violation(files[0], parser.format, 'MERGE needs at least two files after USING');
  const output = parseRecordSource(parser, 'OUTPUT', 'GIVING');
  requireKeyNames(keys, file, parser);
  return { kind: 'merge', file, keys, alphabets, input: { files }, output };
}
