import { NATIVE_ARITHMETIC } from '../../numbers/modes.js';
import { MAXIMA } from '../../standard/editions.js';
import type { Configuration } from '../../semantics/environment/configuration.js';
import type { Monetary } from '../locales/built-in.js';
import { compileLocale } from '../locales/identification.js';
import { AmountReader, type Reading, type Separators } from './amount-reader.js';
import type { Call } from './call.js';
import { incorrect, type Implementation } from './implementation.js';
import type { ArithmeticMode } from '../../numbers/modes.js';

/** Gives what reads the first argument. It evaluates any others. */
type Format = (call: Call) => (reader: AmountReader) => void;

function separatorsOf({ decimalPointIsComma }: Configuration): Required<Separators> {
  return decimalPointIsComma ? { point: ',', grouping: '.' } : { point: '.', grouping: ',' };
}

/** function-numval/argument-syntax, function-numval-c/argument-syntax: one sign at most, before or after. */
function readSigned(reader: AmountReader, separators: Separators, currencies: string[], anyCase: boolean): void {
  const signed = reader.sign('+', '-');
  reader.word(currencies, anyCase);
  reader.number(separators);
  if (!signed) reader.sign('+', '-', 'CR', 'DB');
}

/** Reads as NUMVAL-C does with any of these currency strings; without them, as NUMVAL does. */
export function amountReader(
  currencies: string[] | undefined,
  configuration: Configuration,
): (text: string) => Reading {
  const { point, grouping } = separatorsOf(configuration);
  return (text) => {
    const reader = new AmountReader(text);
    reader.spaces();
    readSigned(reader, currencies ? { point, grouping } : { point }, currencies ?? [], false);
    return reader.finish();
  };
}

/**
 * function-numval-c/locale-argument-syntax. In each of our locales the positive sign is empty, and the negative one
 * comes first.
 */
function readLocalized(reader: AmountReader, monetary: Monetary, anyCase: boolean): void {
  const currencies = [monetary.currency.trim(), monetary.internationalCurrency];
  reader.sign('-');
  if (monetary.currencyPrecedes) reader.word(currencies, anyCase);
  reader.number({ point: monetary.decimalPoint, grouping: monetary.thousandsSeparator });
  if (!monetary.currencyPrecedes) reader.word(currencies, anyCase);
}

// function-numval-c/currency-argument
function currencyString(argument: string): string {
  const currency = argument.replace(/^ +| +$/g, '');
  return currency === '' || /[\d*+,.-]|CR|DB/i.test(currency)
    ? incorrect(`"${argument}" is no currency string`)
    : currency;
}

const plain: Format = (call) => {
  const { point } = separatorsOf(call.context.configuration);
  return (reader) => readSigned(reader, { point }, [], false);
};

const monetary: Format = (call) => {
  const { locale, currency, anyCase = false } = call.identifier;
  if (locale) {
    const identify = compileLocale(locale, 'LC_MONETARY', call.context);
    return (reader) => readLocalized(reader, identify().monetary, anyCase);
  }
  const separators = separatorsOf(call.context.configuration);
  if (currency !== undefined) return (reader) => readSigned(reader, separators, [currency.trim()], anyCase);
  const read = call.text(1);
  return (reader) => readSigned(reader, separators, [currencyString(read())], anyCase);
};

// function-numval-f/argument-syntax
const floating: Format = (call) => {
  const { point } = separatorsOf(call.context.configuration);
  const most = MAXIMA[call.context.runUnit.dialect.edition].exponent;
  return (reader) => {
    reader.sign('+', '-');
    reader.number({ point });
    reader.exponent(most);
  };
};

// function-numval/wider-digit-limits, and its like for the other two
const WIDER_LIMITS: Partial<Record<ArithmeticMode, number>> = { 'standard-binary': 35, 'standard-decimal': 34 };

function reading(format: Format, conclude: (result: Reading, text: string, call: Call) => Reading): Implementation {
  return (call) => {
    const read = call.text(0);
    const parse = format(call);
    const mostDigits = WIDER_LIMITS[call.context.element.source.environment.arithmetic];
    // function-test-numval-f/first-wrong-character
    const checksRange =
      call.identifier.name === 'TEST-NUMVAL-F' &&
      call.arithmetic !== NATIVE_ARITHMETIC &&
      call.context.hasRule('function-numval-f/exact-result');
    return () => {
      const text = read();
      const reader = new AmountReader(text, mostDigits);
      reader.spaces();
      parse(reader);
      const result = reader.finish();
      const isBeyond = checksRange && typeof result !== 'number' && !call.arithmetic.isInRange(result);
      return conclude(isBeyond ? reader.exponentPosition : result, text, call);
    };
  };
}

function value(result: Reading, text: string, { arithmetic }: Call): Reading {
  if (typeof result !== 'number') return arithmetic.operand(result);
  return incorrect(`"${text}" ${result > text.length ? 'is incomplete' : `has a fault at position ${result}`}`);
}

function fault(result: Reading): Reading {
  return typeof result === 'number' ? result : 0;
}

export const NUMVAL_FUNCTIONS = {
  NUMVAL: reading(plain, value),
  'NUMVAL-C': reading(monetary, value),
  'NUMVAL-F': reading(floating, value),
  'TEST-NUMVAL': reading(plain, fault),
  'TEST-NUMVAL-C': reading(monetary, fault),
  'TEST-NUMVAL-F': reading(floating, fault),
} satisfies Record<string, Implementation>;
