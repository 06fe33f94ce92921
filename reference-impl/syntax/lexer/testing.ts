import { type Diagnostic, Diagnostics } from '../../diagnostics.js';
import { MemoryHost } from '../../host/memory.js';
import type { CompileOptions } from '../../options.js';
import type { Token } from '../token.js';
import { tokenize } from './tokenize.js';
import { OPTIONS } from '../../testing.js';

interface Tokenized {
  readonly tokens: Token[];
  /** The tokens' texts, with a space between each two. */
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

export function tokenized(
  source: string | Uint8Array,
  { files, ...options }: Partial<CompileOptions> & { files?: Record<string, string> } = {},
): Tokenized {
  const diagnostics = new Diagnostics(options.edition ?? 2002);
  const host = new MemoryHost({ files: { 'main.cob': source, ...files } });
  const defaults = { ...OPTIONS, form: 'auto' } as const;
  const tokens = tokenize('main.cob', host, { ...defaults, ...options }, diagnostics).slice(0, -1);
  return { tokens, text: tokens.map(({ text }) => text).join(' '), diagnostics: diagnostics.list() };
}
