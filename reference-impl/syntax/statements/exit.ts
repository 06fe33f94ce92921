import type { Parser } from '../parser.js';
import { parseRaising, type Raising } from '../raising.js';

export interface Exit {
  readonly kind: 'exit';
  readonly from: 'nothing' | 'program' | 'method' | 'function' | 'perform' | 'cycle' | 'paragraph' | 'section';
  readonly raising?: Raising;
}

const SCOPES: Readonly<Record<string, Exclude<Exit['from'], 'nothing' | 'cycle'>>> = {
  PROGRAM: 'program',
  METHOD: 'method',
  FUNCTION: 'function',
  PERFORM: 'perform',
  PARAGRAPH: 'paragraph',
  SECTION: 'section',
};

export function parseExit(parser: Parser): Exit {
  parser.next();
  const word = parser.accept(...Object.keys(SCOPES));
  if (!word) return { kind: 'exit', from: 'nothing' };
  const from = SCOPES[word.text];
  parser.use(word, `exit-${from}`);
  if (from === 'perform') return { kind: 'exit', from: parser.accept('CYCLE') ? 'cycle' : from };
  return { kind: 'exit', from, raising: from === 'paragraph' || from === 'section' ? undefined : parseRaising(parser) };
}
