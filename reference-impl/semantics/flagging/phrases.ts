import { isVerb } from '../../syntax/statements/index.js';
import type { Token } from '../../syntax/token.js';

/**
 * An element that its words alone give away, as a pattern and a name for messages. A pattern is a sequence of reserved
 * words or symbols. `A|B` is a choice and `[A]` is optional; a kind of token in lower case stands for any of that kind,
 * and `extended` for a word with an extended letter. `READ: NEXT` matches only in what READ begins, and `entry: ...`
 * only outside any statement or entry with a leading word.
 */
export type Phrase = readonly [pattern: string, what: string];

interface Step {
  readonly choices: readonly string[];
  readonly optional: boolean;
}

const ENTRY_WORDS = new Set(['SELECT', 'FD', 'SD', 'CD', 'RD', 'USE', 'ELSE', 'WHEN']);
const EXTENDED_LETTER = /\P{ASCII}/u;

/** Calls `found` for each occurrence of a phrase. Where several begin at one token, the first listed counts. */
export function findPhrases<Group>(
  tokens: readonly Token[],
  groups: readonly (readonly [Group, readonly Phrase[]])[],
  found: (place: Token, what: string, group: Group) => void,
): void {
  const rows = groups.flatMap(([group, phrases]) =>
    phrases.map(([pattern, what]) => ({ ...readPattern(pattern), what, group })),
  );
  let opener = 'entry';
  for (let at = 0, free = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (fits(token, '.')) opener = 'entry';
    else if (token.kind === 'reserved' && (isVerb(token.text) || ENTRY_WORDS.has(token.text))) opener = token.text;
    for (const { openers, steps, what, group } of at < free ? [] : rows) {
      const end = !openers || openers.includes(opener) ? match(tokens, at, steps) : undefined;
      if (end === undefined) continue;
      found(token, what, group);
      free = end;
      break;
    }
  }
}

function readPattern(pattern: string): { openers?: string[]; steps: Step[] } {
  const [words, openers] = pattern.split(': ').reverse() as [string, string?];
  const steps = words
    .split(' ')
    .map((step) => ({ choices: step.replace(/[[\]]/g, '').split('|'), optional: step[0] === '[' }));
  return { openers: openers?.split('|'), steps };
}

function match(tokens: readonly Token[], start: number, steps: readonly Step[]): number | undefined {
  let at = start;
  for (const { choices, optional } of steps) {
    if (at < tokens.length && choices.some((choice) => fits(tokens[at], choice))) at++;
    else if (!optional) return undefined;
  }
  return at;
}

function fits({ kind, text }: Token, choice: string): boolean {
  if (kind === 'reserved' || kind === 'symbol') return text === choice;
  return kind === choice || (choice === 'extended' && kind === 'word' && EXTENDED_LETTER.test(text));
}
