import { MAXIMA } from '../../standard/editions.js';
import type { LocaleSource } from '../environment/configuration.js';
import {
  broken,
  type Element,
  type Fault,
  isDigitPosition,
  occurrences,
  type Picture,
  type PictureContext,
  type Role,
} from './picture.js';
import { readSymbols } from './symbols.js';
import { numberOf } from '../../standard/rules.js';

const ROLES: Partial<Record<string, Role>> = { '+': 'leading-sign', Z: 'suppression', '9': 'digit', '.': 'point' };

/** 13.16.38.5, table 12, with `$` for any currency symbol. */
const PRECEDENCE = /^\+?\$?(Z?9?\.?9?|Z?\.Z9?)$/;

/** Format 2 of the PICTURE clause. Its decimal point is always the period (decimal-point/in-pictures). */
export function analyzeLocalePicture(
  text: string,
  locale: LocaleSource,
  size: number,
  context: PictureContext,
): Picture | Fault {
  const reading = readSymbols(text, context);
  if ('rule' in reading) return reading;
  const { picture: longest, digits: most } = MAXIMA[context.edition];
  if (reading.length > longest)
    return broken(
      'picture/maximum-length',
      `the picture has ${reading.length} characters; the most allowed is ${longest}`,
    );
  const elements: Element[] = [];
  let fractional = false;
  for (const run of reading.runs) {
    const role = run.currency === undefined ? ROLES[run.symbol] : 'leading-currency';
    if (!role) return broken('picture/valid-symbols', `'${run.symbol}' is not a symbol of a picture with LOCALE`);
    elements.push({ ...run, role, fractional });
    fractional ||= role === 'point';
  }
  const positions = elements.filter(isDigitPosition);
  const digits = occurrences(positions);
  if (digits === 0) return broken('picture/locale-digit-required', "a picture with LOCALE needs a 'Z' or a '9'");
  if (digits > most)
    return broken(
      numberOf('picture/locale-digit-count', context.edition) ? 'picture/locale-digit-count' : 'picture/digit-count',
      `the picture has ${digits} digit positions; the most allowed is ${most}`,
    );
  return (
    orderFault(elements) ?? {
      text,
      category: 'numeric-edited',
      size,
      digits,
      scale: occurrences(positions.filter((element) => element.fractional)),
      signed: elements[0].role === 'leading-sign',
      floating: false,
      exponentDigits: 0,
      blankWhenZero: context.blankWhenZero,
      elements,
      locale,
    }
  );
}

function orderFault(elements: readonly Element[]): Fault | undefined {
  const marks = elements.filter((element) => !isDigitPosition(element));
  const twice = marks.find((mark) => occurrences(marks.filter(({ role }) => role === mark.role)) > 1);
  if (twice)
    return broken(
      'picture/locale-single-use-symbols',
      `'${twice.symbol}' may appear only once in a picture with LOCALE`,
    );
  const late = marks.find(({ fractional }) => fractional);
  if (late)
    return broken(
      'picture/locale-sign-currency-position',
      `'${late.symbol}' must stand to the left of the decimal point`,
    );
  const outline = elements.map(({ symbol, currency }) => (currency === undefined ? symbol : '$')).join('');
  return PRECEDENCE.test(outline)
    ? undefined
    : broken('picture/valid-symbols', "a picture with LOCALE has '+', then the currency symbol, then 'Z', then '9'");
}
