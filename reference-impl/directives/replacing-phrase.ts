import { MAXIMA } from '../standard/editions.js';
import type { RuleName } from '../standard/rules.js';
import { foldCase } from './extended-letters.js';
import { matchingKey, type Replacement } from './replacing.js';
import { isCommaOrSemicolon, isWord, type TextWord } from './text-words.js';
import { Malformed, type WordCursor } from './word-cursor.js';

/** COPY and REPLACE have the same syntax rules on pseudo-text, under different numbers. */
export interface PseudoTextRules {
  readonly notEmpty: RuleName;
  readonly wordLength: RuleName;
  readonly noDirective: RuleName;
  readonly partialWord1: RuleName;
  readonly partialWord2: RuleName;
  readonly partialLiteral: RuleName;
}

/** The operands up to the period. `readOther` reads an operand that is not pseudo-text, where one is allowed. */
export function readReplacements(
  cursor: WordCursor,
  rules: PseudoTextRules,
  readOther?: (cursor: WordCursor) => TextWord[],
): Replacement[] {
  const replacements: Replacement[] = [];
  do {
    const { context, place } = cursor;
    const partial = cursor.accept('LEADING', 'TRAILING');
    const operand = (): TextWord[] =>
      readOther && !partial && !cursor.at('==') ? readOther(cursor) : readPseudoText(cursor, rules);
    const sought = operand().filter((word) => !isCommaOrSemicolon(word));
    cursor.expect('BY');
    const by = operand();
    if (partial) context.use(place, 'partial-word-replacement', `the ${partial} phrase`);
    const fault = partial ? faultInPartialWords(sought, by, rules) : undefined;
    if (fault) context.violation(place, ...fault);
    else if (sought.length === 0) context.violation(place, rules.notEmpty, 'the text to be replaced is empty');
    else replacements.push({ partial, keys: sought.map(matchingKey), by });
  } while (cursor.peek() && !cursor.at('.'));
  return replacements;
}

function faultInPartialWords(
  sought: TextWord[],
  by: TextWord[],
  rules: PseudoTextRules,
): [RuleName, string] | undefined {
  if (sought.length !== 1) return [rules.partialWord1, 'the partial word to be replaced must be one text-word'];
  if (by.length > 1) return [rules.partialWord2, 'a partial word is replaced by at most one text-word'];
  const hasLiteral = [...sought, ...by].some(({ kind }) => kind === 'literal');
  return hasLiteral ? [rules.partialLiteral, 'a partial word cannot be a literal'] : undefined;
}

/** 7.1.1.3, with the rules of separator/pseudo-text-delimiters on its delimiters. */
function readPseudoText(cursor: WordCursor, rules: PseudoTextRules): TextWord[] {
  const { context, words } = cursor;
  cursor.expect('==');
  const start = cursor.position;
  const opening = words[start - 1];
  let end = start;
  while (end < words.length && words[end].text !== '==') end++;
  if (end === words.length)
    throw new Malformed(opening, 'separator/pseudo-text-delimiters', 'this pseudo-text has no closing ==');
  cursor.position = end + 1;
  const next = words.at(end + 1);
  if (!opening.spaced)
    context.violation(opening, 'separator/pseudo-text-delimiters', 'a space must come before an opening ==');
  if (next && !next.spaced && !/^[.,;]$/.test(next.text)) {
    context.violation(
      words[end],
      'separator/pseudo-text-delimiters',
      'a space, a comma, a semicolon or a period must follow a closing ==',
    );
  }
  const directive = words[end].directives === opening.directives ? undefined : words[end].directives.latest;
  if (directive) context.violation(directive.place, rules.noDirective, 'a directive cannot stand in pseudo-text');
  const text = words.slice(start, end);
  checkWordLengths(cursor, text, rules.wordLength);
  // copy/debugging-lines-in-pseudo-text: a debugging line is within the pseudo-text only if it begins there.
  return text.map((word) => (word.line === opening.line ? { ...word, debugging: false } : word));
}

export function checkWordLengths({ context }: WordCursor, words: readonly TextWord[], rule: RuleName): void {
  const longest = MAXIMA[context.options.edition].textWord;
  for (const word of words) {
    if (word.length > longest) context.violation(word, rule, `a text-word has at most ${longest} characters`);
  }
}

/** Follows a COPY or REPLACE statement word by word, to the separator period that is outside pseudo-text. */
export class StatementCollector {
  readonly words: TextWord[] = [];
  private inPseudoText = false;

  /** Whether the word ends the statement. */
  add(word: TextWord): boolean {
    this.words.push(word);
    if (word.text === '==') this.inPseudoText = !this.inPseudoText;
    return word.text === '.' && !this.inPseudoText;
  }
}

/** The rules on where a COPY or REPLACE statement stands, and on what stands between its words. */
export function checkStatementPlace({ context, words }: WordCursor, spaceRule: RuleName): void {
  const [first] = words;
  const name = foldCase(first.text);
  if (!first.spaced) context.violation(first, spaceRule, `a space must come before ${name}`);
  let inPseudoText = false;
  words.forEach((word, index) => {
    const { latest } = word.directives;
    if (latest && !inPseudoText && index > 0 && word.directives !== words[index - 1].directives) {
      context.violation(
        latest.place,
        'compiler-directive/not-in-copy-or-replace',
        `a directive cannot stand inside a ${name} statement`,
      );
    }
    if (isWord(word, '==')) inPseudoText = !inPseudoText;
  });
}
