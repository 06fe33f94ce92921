import type { RuleName } from '../../standard/rules.js';
import type { EditingPhrase } from '../../syntax/data/data-clauses.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { bindConstant } from '../operands/expressions.js';
import type { Editing } from './picture.js';

const FREE_LETTER = /^[FGHIJKLMOQTUWY]$/i;
const LONGEST_LITERAL = 50;

/** What each declared letter stands for, in the order written. Undefined after a fault. */
export function bindEditingPhrases(
  phrases: readonly EditingPhrase[],
  national: boolean,
  binder: Binder,
): Map<string, Editing> | undefined {
  if (!binder.has('picture-editing')) return undefined;
  const currencySymbols = [...binder.element.environment.configuration.currencies.keys()];
  const letters = new Map<string, Editing>();
  for (const phrase of phrases) {
    const letter = phrase.letter.text.toUpperCase();
    const refuse = (rule: RuleName, message: string): undefined => void binder.violation(phrase.letter, rule, message);
    if (!FREE_LETTER.test(phrase.letter.text) || currencySymbols.some((symbol) => symbol.toUpperCase() === letter))
      return refuse('picture/editing-letter', 'EDITING needs one letter that is no picture symbol or currency symbol');
    if (letters.has(letter)) return refuse('picture/editing-letters-distinct', `'${letter}' has two EDITING phrases`);
    const written = [phrase.literal, phrase.negative, phrase.positive];
    const texts = written.map((each) => each && bindEditingLiteral(each, national, binder));
    if (texts.some((text, index) => written[index] && text === undefined)) return undefined;
    const [literal, negative, positive] = texts;
    // picture/editing-sign-default
    const spaces = ' '.repeat((negative ?? positive ?? '').length);
    if (positive !== undefined && positive.length !== spaces.length)
      return refuse('picture/editing-sign-literals-same-length', 'the NEGATIVE and POSITIVE literals differ in length');
    letters.set(
      letter,
      literal === undefined ? { text: positive ?? spaces, negative: negative ?? spaces } : { text: literal },
    );
  }
  return letters;
}

function bindEditingLiteral(written: Expression, national: boolean, binder: Binder): string | undefined {
  const rule = 'picture/editing-literals';
  const literal = bindConstant(written, binder, 'picture/format');
  if (!literal) return undefined;
  const wanted = national ? 'national' : 'alphanumeric';
  if (literal.kind === 'figurative' && literal.name !== 'ALL') return national ? literal.nationalText : literal.text;
  if (literal.description.category !== wanted)
    return void binder.violation(written.place, rule, `this item needs an EDITING literal of class ${wanted}`);
  if (literal.text.length > LONGEST_LITERAL)
    return void binder.violation(written.place, rule, `an EDITING literal has at most ${LONGEST_LITERAL} characters`);
  return literal.text;
}
