import { characterOf, ALPHANUMERIC_SET_NAME } from '../standard/native-characters.js';
import type { Place } from '../diagnostics.js';
import { isLongFloatingPoint, MAXIMA } from '../standard/editions.js';
import type { SourceContext } from '../source/context.js';
import type { RuleName } from '../standard/rules.js';
import type { Literal } from './directive-state.js';
import type { TextWord } from './text-words.js';

interface Format {
  readonly category: Literal['kind'];
  readonly lengthRule: RuleName;
  /** The syntax rule on the characters that may be written. */
  readonly characterRule: RuleName;
  /** For a hexadecimal format: how many digits make one character, and the syntax rule that says so. */
  readonly hexadecimal?: { readonly rule: RuleName; readonly digits: number };
}

const FORMATS = new Map<string, Format>([
  [
    '',
    {
      category: 'alphanumeric',
      lengthRule: 'alphanumeric-literal/length',
      characterRule: 'alphanumeric-literal/characters',
    },
  ],
  [
    'X',
    {
      category: 'alphanumeric',
      lengthRule: 'alphanumeric-literal/length',
      characterRule: 'alphanumeric-literal/hexadecimal-digits',
      hexadecimal: { rule: 'alphanumeric-literal/digits-per-character', digits: 2 },
    },
  ],
  ['B', { category: 'boolean', lengthRule: 'boolean-literal/length', characterRule: 'boolean-literal/characters' }],
  [
    'BX',
    {
      category: 'boolean',
      lengthRule: 'boolean-literal/length',
      characterRule: 'boolean-literal/hexadecimal-digits',
      hexadecimal: { rule: 'boolean-literal/hexadecimal-digits', digits: 1 },
    },
  ],
  ['N', { category: 'national', lengthRule: 'national-literal/length', characterRule: 'national-literal/characters' }],
  [
    'NX',
    {
      category: 'national',
      lengthRule: 'national-literal/length',
      characterRule: 'national-literal/hexadecimal-digits',
      hexadecimal: { rule: 'national-literal/digits-per-character', digits: 4 },
    },
  ],
]);

/** A literal's prefix in upper case, its quotation symbol, and its content with each pair of those made one. */
export function partsOfLiteral(text: string): { prefix: string; quote: string; content: string } {
  const opening = text.search(/["']/);
  const quote = text[opening];
  const content = text.slice(opening + 1, -1).replaceAll(quote + quote, quote);
  return { prefix: text.slice(0, opening).toUpperCase(), quote, content };
}

/** The value of an alphanumeric, boolean or national literal (8.3.1.2). */
export function quotedLiteral(context: SourceContext, word: TextWord): Literal {
  const { diagnostics } = context;
  const { prefix, quote, content } = partsOfLiteral(word.text);
  const format = FORMATS.get(prefix);
  if (!format) {
    diagnostics.violation(word, 'separator/literal-delimiters', `a space must come between ${prefix} and the literal`);
    return { kind: 'alphanumeric', text: content || ' ' };
  }
  const { category, lengthRule } = format;
  if (prefix) context.use(word, 'prefixed-literals', `the literal ${prefix}"..."`);
  else if (quote === "'") context.use(word, 'apostrophe');
  if (category === 'boolean' || category === 'national') context.note(word, `${category}-literal`);
  if (prefix.endsWith('X')) context.note(word, 'hexadecimal-literal');
  const value = valueOf(context, word, format, content);
  const longest = MAXIMA[context.options.edition].literal;
  if (value.length > longest)
    diagnostics.violation(
      word,
      lengthRule,
      `a literal has from ${context.has('zero-length-literals') ? 0 : 1} to ${longest} character positions; this has ${value.length}`,
    );
  if (value) return { kind: category, text: value };
  context.use(word, 'zero-length-literals', undefined, lengthRule);
  return { kind: category, text: context.has('zero-length-literals') ? '' : '0' };
}

function valueOf({ diagnostics }: SourceContext, place: Place, format: Format, content: string): string {
  const { category, characterRule, hexadecimal } = format;
  const refuse = (rule: RuleName, message: string): string => {
    diagnostics.violation(place, rule, message);
    return '0';
  };
  if (!hexadecimal) {
    if (category === 'boolean' && /[^01]/.test(content))
      return refuse(characterRule, 'a boolean literal holds only 0 and 1');
    const foreign = category === 'alphanumeric' ? /[\u0100-\u{10ffff}]/u.exec(content) : null;
    if (!foreign) return content;
    return refuse(
      characterRule,
      `${foreign[0]} is not in the alphanumeric character set, ${ALPHANUMERIC_SET_NAME}; use a national literal`,
    );
  }
  const { rule, digits } = hexadecimal;
  if (/[^\dA-F]/i.test(content)) return refuse(characterRule, 'a hexadecimal literal holds only 0 to 9 and A to F');
  if (content.length % digits !== 0) return refuse(rule, `each ${category} character takes ${digits} digits`);
  return content.replace(new RegExp(`.{${digits}}`, 'g'), (sequence) => {
    const code = parseInt(sequence, 16);
    return category === 'boolean' ? code.toString(2).padStart(4, '0') : characterOf(code);
  });
}

const NUMERIC_LITERAL = /^[+-]?(\d+|\d*\.\d+|(\d+\.\d*|\.\d+)E[+-]?\d+)$/i;

/** Whether the text, with a period for its decimal point, has the shape of a numeric literal (8.3.1.2.2). */
export function isNumericLiteral(text: string): boolean {
  return NUMERIC_LITERAL.test(text);
}

/** Checks a literal for which `isNumericLiteral` holds, and returns it, or zero if it has no usable value. */
export function numericLiteral(context: SourceContext, place: Place, text: string): string {
  const [significand, exponent] = text.toUpperCase().split('E');
  const refuse = (rule: RuleName, message: string): string => {
    context.violation(place, rule, message);
    return '0';
  };
  const digits = significand.replace(/\D/g, '').length;
  const maxima = MAXIMA[context.options.edition];
  const limit = exponent === undefined ? maxima.digits : maxima.significand;
  if (digits > limit) {
    const rule = exponent === undefined ? 'fixed-point-literal/length' : 'floating-point-literal/significand';
    return refuse(rule, `a numeric literal has at most ${limit} digits; this has ${digits}`);
  }
  if (exponent === undefined) return text;
  context.use(place, 'floating-point-literal');
  if (significand.endsWith('.'))
    return refuse('fixed-point-literal/decimal-point', 'a significand cannot end with its decimal point');
  if (exponent.replace(/\D/, '').length > maxima.exponent)
    return refuse(
      'floating-point-literal/exponent',
      `an exponent has at most ${maxima.exponent === 3 ? 'three' : 'four'} digits`,
    );
  if (!/[1-9]/.test(significand) && /[1-9-]/.test(text)) {
    return refuse('floating-point-literal/zero', 'a floating-point zero has a zero exponent and no minus sign');
  }
  if (isLongFloatingPoint(digits, exponent.replace(/\D/, '').length)) context.note(place, 'long-floating-point-forms');
  return `${significand}E${exponent}`;
}
