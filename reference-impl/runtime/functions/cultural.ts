import { DEFAULT_ORDERING_TABLES, EDITIONS } from '../../standard/editions.js';
import { compileLocale, compileLocaleComparer, withoutTrailingSpaces } from '../locales/identification.js';
import type { Call } from './call.js';
import { incorrect, type Implementation } from './implementation.js';
import { minuteAndSecond, numericTime } from './times.js';
import { STANDARD_FORM } from './dates.js';

/** The levels of ISO/IEC 14651: letters, then accents, then case, then the special characters too. */
const LEVELS: readonly Intl.CollatorOptions[] = [
  { sensitivity: 'base', ignorePunctuation: true },
  { sensitivity: 'accent', ignorePunctuation: true },
  { sensitivity: 'variant', ignorePunctuation: true },
  { sensitivity: 'variant' },
];
const collators: Intl.Collator[] = [];

function symbolFor(order: number): string {
  return order < 0 ? '<' : order > 0 ? '>' : '=';
}

// 15.40
function localeCompare(call: Call): () => string {
  const [first, second] = [call.text(0), call.text(1)];
  const comparer = compileLocaleComparer(call.identifier.locale ?? 'current', call.context);
  return () => {
    const [one, other] = [first(), second()];
    return symbolFor(comparer()(one, other));
  };
}

// 15.69. English has no tailoring, so its order is that of the common table.
function standardCompare(call: Call): () => string {
  const [first, second] = [call.text(0), call.text(1)];
  const readLevel = call.operands.length > 2 ? call.integer(2, 1) : () => LEVELS.length;
  const { edition } = call.context.runUnit.dialect;
  const usual = DEFAULT_ORDERING_TABLES[edition];
  const table = call.identifier.ordering?.externalName.trim().toUpperCase() ?? usual;
  // The name that an earlier edition has for the table still names it.
  const isKnown = EDITIONS.slice(0, EDITIONS.indexOf(edition) + 1).some(
    (each) => DEFAULT_ORDERING_TABLES[each] === table,
  );
  const fail = call.context.fatalException('EC-ORDER-NOT-SUPPORTED', call.identifier.place);
  return () => {
    const [one, other] = [first(), second()].map(withoutTrailingSpaces);
    const level = readLevel();
    if (!isKnown) fail(`the only ordering table is ${usual}, not ${table}`);
    if (level > LEVELS.length) fail(`the ordering table has ${LEVELS.length} levels, not ${level}`);
    let order = 0;
    for (let at = 0; at < level && order === 0; at++) {
      order = (collators[at] ??= new Intl.Collator('en', LEVELS[at])).compare(one, other);
    }
    return symbolFor(order);
  };
}

/** Where each conversion of d_fmt and t_fmt finds its digits in the argument. */
const FIELDS: Readonly<Record<string, readonly [number, number]>> = {
  '%Y': [0, 4],
  '%y': [2, 4],
  '%m': [4, 6],
  '%d': [6, 8],
  '%H': [0, 2],
  '%M': [2, 4],
  '%S': [4, 6],
};

// 15.41, 15.42
function formatted(
  format: 'dateFormat' | 'timeFormat',
  form: string,
  isValid: (text: string) => boolean,
): Implementation {
  return (call) => {
    const read = call.text(0, form.length);
    const layOut = compileLayout(format, call);
    return () => {
      const text = read();
      if (/\D/.test(text) || !isValid(text)) incorrect(`"${text}" is not a valid ${form}`);
      return layOut(text);
    };
  };
}

function compileLayout(format: 'dateFormat' | 'timeFormat', { identifier, context }: Call): (digits: string) => string {
  const identify = compileLocale(identifier.locale ?? 'current', 'LC_TIME', context);
  return (digits) => identify()[format].replace(/%./g, (conversion) => digits.slice(...FIELDS[conversion]));
}

function timeFromSeconds(call: Call): () => string {
  const [read, layOut] = [numericTime(call, 0), compileLayout('timeFormat', call)];
  return () => {
    const [minute, second] = minuteAndSecond(read());
    return layOut([Math.floor(minute / 60), minute % 60, second].map((part) => String(part).padStart(2, '0')).join(''));
  };
}

/** The calendar repeats every 400 years, and the year of CURRENT-DATE has no lower bound. */
function isDate(text: string): boolean {
  return STANDARD_FORM.fault(20_000_000 + (Number(text) % 4_000_000)) === 0;
}

export const CULTURAL_FUNCTIONS = {
  'LOCALE-COMPARE': localeCompare,
  'LOCALE-DATE': formatted('dateFormat', 'YYYYMMDD', isDate),
  'LOCALE-TIME': formatted('timeFormat', 'hhmmss', (text) => /^([01]\d|2[0-4])[0-5]/.test(text)),
  'LOCALE-TIME-FROM-SECONDS': timeFromSeconds,
  'STANDARD-COMPARE': standardCompare,
} satisfies Record<string, Implementation>;
