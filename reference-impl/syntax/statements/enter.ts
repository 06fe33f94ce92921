import { atName, type Parser } from '../parser.js';
import type { Continue } from './continue.js';

/** 1985 leaves the languages to the implementor. The reference has only COBOL, so the statement does nothing. */
export function parseEnter(parser: Parser): Continue {
  parser.use(parser.next(), 'enter-statement');
  const language = parser.accept('COBOL') ?? parser.name('a language-name');
  if (language.text !== 'COBOL' && parser.has('enter-statement')) {
    parser.diagnostics.unsupported(language, `the language ${language.text}`);
  }
  if (atName(parser)) parser.next();
  if (!parser.at('.')) parser.missing('a period');
  return { kind: 'continue' };
}
