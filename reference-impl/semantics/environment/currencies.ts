import type { RuleName } from '../../standard/rules.js';
import type { CurrencyClause } from '../../syntax/configuration/special-names.js';
import type { Usage } from '../../syntax/data/usage.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { DEFAULT_CONFIGURATION, type Configuration } from './configuration.js';
import type { DataItem } from '../data/data-item.js';
import type { LiteralOperand } from '../operands/operands.js';
import type { Picture } from '../picture/picture.js';
import { bindSpecialLiteral } from './characters.js';

/**
 * What no currency symbol may be. 1985 has no picture symbols E
 * and N, and bars all small letters.
 */
const NOT_SYMBOLS = {
  withLowerCase: { digit: /\d/, letter: /[A-DPRSVXZa-z ]/, special: /[-+,.*/;()"=]/ },
  usual: { digit: /\d/, letter: /[A-ENPRSVXZ ]/i, special: /[-+,.*/;()"=]/ },
};

// currency-sign/meaning. The currency sign stays a symbol beside those of the clauses (picture/symbol-meanings).
export function bindCurrencies(
  clauses: readonly CurrencyClause[],
  binder: Binder,
): Pick<Configuration, 'currencies' | 'currencyUsages'> {
  const currencies = new Map(DEFAULT_CONFIGURATION.currencies);
  const currencyUsages = new Map<string, Usage>();
  const written = new Map<string, LiteralOperand | undefined>();
  const symbolCategories = ['alphanumeric', ...(binder.has('national-currency-symbol') ? ['national'] : [])];
  for (const clause of clauses) {
    const string = bindText(clause.string, ['alphanumeric', 'national'], 'currency-sign/string-literal', binder);
    const literal = clause.symbol
      ? bindText(clause.symbol, symbolCategories, 'currency-sign/symbol-literal', binder)
      : string;
    if (string && clause.symbol) checkCurrencyString(string, binder);
    if (!literal || !checkSymbol(literal, clause.symbol !== undefined, binder)) continue;
    const { place } = clause.symbol ?? clause.string;
    if (/^N?X["']/i.test(place.written ?? '') && !binder.has('hexadecimal-currency-symbol')) {
      const rule = clause.symbol ? 'currency-sign/symbol-literal' : 'currency-sign/hexadecimal-needs-symbol';
      binder.violation(
        place,
        rule,
        'a currency symbol cannot be hexadecimal; only the string before PICTURE SYMBOL can',
      );
    }
    const symbol = literal.text.replace(/[a-z]/, (letter) => letter.toUpperCase());
    const byString = binder.hasRule('currency-sign/one-string-per-symbol');
    if (written.has(symbol) && (byString ? !isSameString(written.get(symbol), string) : clause.symbol)) {
      binder.violation(
        literal.place,
        byString ? 'currency-sign/one-string-per-symbol' : 'currency-sign/symbol-literal',
        `another currency has the picture symbol "${symbol}"`,
      );
    }
    if (byString || clause.symbol) written.set(symbol, string);
    currencies.set(symbol, string?.text ?? symbol);
    if (string) currencyUsages.set(symbol, string.description.usage);
  }
  return { currencies, currencyUsages };
}

function isSameString(one?: LiteralOperand, other?: LiteralOperand): boolean {
  return !one || !other || (one.text === other.text && one.description.usage === other.description.usage);
}

function bindText(
  written: Expression,
  categories: readonly string[],
  rule: RuleName,
  binder: Binder,
): LiteralOperand | undefined {
  const constant = bindSpecialLiteral(written, binder, rule);
  if (!constant) return undefined;
  if (constant.kind === 'literal' && categories.includes(constant.description.category)) return constant;
  binder.violation(written.place, rule, `the literal must be ${categories.join(' or ')}, and no figurative constant`);
  return undefined;
}

function checkCurrencyString({ text, place }: LiteralOperand, binder: Binder): void {
  if (/^ *$/.test(text)) binder.violation(place, 'currency-sign/string-not-blank', 'a currency string cannot be blank');
  const barred = /[-+,.*\d]/.exec(text);
  if (barred)
    binder.violation(place, 'currency-sign/string-characters', `a currency string cannot contain "${barred[0]}"`);
}

const SYMBOL_RULES = [
  { kind: 'digit', alone: 'currency-sign/sign-not-digit', inPhrase: 'currency-sign/symbol-not-digit' },
  {
    kind: 'letter',
    alone: 'currency-sign/sign-not-picture-letter',
    inPhrase: 'currency-sign/symbol-not-picture-letter',
  },
  { kind: 'special', alone: 'currency-sign/sign-not-punctuation', inPhrase: 'currency-sign/symbol-not-punctuation' },
] as const;

function checkSymbol({ text, place }: LiteralOperand, inPhrase: boolean, binder: Binder): boolean {
  if (text.length !== 1) {
    const message = inPhrase
      ? 'a picture symbol is one character'
      : 'without PICTURE SYMBOL, a currency sign is one character';
    binder.violation(place, inPhrase ? 'currency-sign/symbol-literal' : 'currency-sign/string-as-symbol', message);
    return false;
  }
  const barred = NOT_SYMBOLS[binder.has('lower-case-currency-symbol') ? 'usual' : 'withLowerCase'];
  const broken = SYMBOL_RULES.find(({ kind }) => barred[kind].test(text));
  if (broken)
    binder.violation(place, inPhrase ? broken.inPhrase : broken.alone, `"${text}" cannot be a currency symbol`);
  return !broken;
}

// currency-sign/class-decides-usage
export function checkCurrencyUsage(item: DataItem, { elements, locale }: Picture, usage: Usage, binder: Binder): void {
  const symbol = elements.find(({ currency }) => currency !== undefined)?.symbol;
  const wanted = symbol && binder.element.environment.configuration.currencyUsages.get(symbol);
  if (locale || !wanted || wanted === usage) return;
  const { place } = item.clauses.picture ?? item;
  binder.violation(
    place,
    'currency-sign/class-decides-usage',
    `the currency string of ${symbol} is only for items of usage ${wanted}`,
  );
}
