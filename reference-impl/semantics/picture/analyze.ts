import { MAXIMA } from '../../standard/editions.js';
import { type RuleName, numberOf } from '../../standard/rules.js';
import {
  type Element,
  type Fault,
  type Picture,
  type PictureContext,
  type Role,
  type Run,
  isDigitPosition,
  isFloatingInsertion,
  occurrences,
  broken,
  withRole,
  widthOf,
} from './picture.js';
import { precedenceFault } from './precedence.js';
import { assignRoles, readSymbols } from './symbols.js';
import { combinationFault, letterFault } from './syntax-rules.js';

const UNCOUNTED: readonly Role[] = ['operational-sign', 'assumed-point', 'scaling'];
/** Past this many runs the length has been reported, and the checks of each against each would be slow. */
const MOST_RUNS_CHECKED = 256;
/** A faulty picture of more positions describes nothing, or its size would meet a limit that ends the checking. */
const MOST_POSITIONS_DESCRIBED = 1000;

/**
 * Checks a character-string against 13.16.38.2 and describes the item that it defines. There is no description if the
 * symbols make no sense together; there is one, beside the report, if the string only goes a little past a limit.
 */
export function analyzePicture(
  text: string,
  context: PictureContext,
  report: (rule: RuleName, message: string) => void,
): Picture | undefined {
  const refuse = ({ rule, message }: Fault): undefined => void report(rule, message);
  const reading = readSymbols(text, context);
  if ('rule' in reading) return refuse(reading);
  const longest = MAXIMA[context.edition].picture;
  if (reading.length > longest) {
    refuse(
      broken('picture/maximum-length', `the picture has ${reading.length} characters; the most allowed is ${longest}`),
    );
    if (reading.runs.length > MOST_RUNS_CHECKED) return undefined;
  }

  const mark = reading.runs.findIndex(({ symbol, currency }) => symbol === 'E' && currency === undefined);
  const elements = assignRoles(mark < 0 ? reading.runs : reading.runs.slice(0, mark), context);
  const exponent = mark < 0 ? [] : reading.runs.slice(mark);
  const fault =
    letterFault(reading.runs, elements, context) ??
    combinationFault(elements, context.edition) ??
    exponentFault(elements, exponent, context);
  if (fault) return refuse(fault);

  const picture = describe(text, elements, exponent, context);
  const positions = picture.digits + occurrences(withRole(elements, 'scaling'));
  const hasOwnLimit = picture.floating && numberOf('picture/significand-digit-count', context.edition) !== undefined;
  const most = MAXIMA[context.edition][hasOwnLimit ? 'significand' : 'digits'];
  if (positions > most) {
    const rule = hasOwnLimit ? 'picture/significand-digit-count' : 'picture/digit-count';
    refuse(broken(rule, `the picture has ${positions} digit positions; the most allowed is ${most}`));
  }
  const unblankable = elements.find(({ symbol }) => symbol === 'S' || symbol === '*');
  if (context.blankWhenZero && unblankable) {
    refuse(
      broken(
        'picture/blank-when-zero-exclusions',
        `a picture may not have '${unblankable.symbol}' when the entry has BLANK WHEN ZERO`,
      ),
    );
  }
  const isFaulty = positions > most || reading.length > longest;
  return isFaulty && Math.max(positions, picture.size) > MOST_POSITIONS_DESCRIBED ? undefined : picture;
}

/** picture/floating-point-edited. `exponent` begins with the E, if there is one. */
function exponentFault(
  significand: readonly Element[],
  exponent: readonly Run[],
  { edition }: PictureContext,
): Fault | undefined {
  if (exponent.length === 0) return undefined;
  if (occurrences(exponent.filter(({ symbol }) => symbol === 'E')) > 1) {
    return broken('picture/single-use-symbols', "'E' may appear only once in a picture");
  }
  const rule = 'picture/floating-point-edited';
  if (significand.some((element) => element.role === 'suppression' || isFloatingInsertion(element))) {
    return { rule, message: 'a significand may have neither zero suppression nor floating insertion' };
  }
  const [mark, sign, digits] = exponent;
  const isSigned = exponent.length === 3 && sign.symbol === '+' && sign.count === 1;
  const most = MAXIMA[edition].exponent;
  if (!isSigned || digits.symbol !== '9' || digits.count > most) {
    const forms = Array.from({ length: most }, (_, extra) => `+9${'9'.repeat(extra)}`);
    return { rule, message: `the exponent after 'E' must be ${forms.slice(0, -1).join(', ')} or ${forms.at(-1)}` };
  }
  return precedenceFault([...significand, { ...mark, role: 'exponent', fractional: false }]);
}

function describe(text: string, elements: Element[], exponent: readonly Run[], context: PictureContext): Picture {
  const floating = exponent.length > 0;
  const category = categoryOf(elements, floating || context.blankWhenZero);
  const positions = category.startsWith('numeric') ? elements.filter(isDigitPosition) : [];
  const [scaling] = withRole(elements, 'scaling');
  const fraction = occurrences(positions.filter(({ fractional }) => fractional));
  return {
    text,
    category,
    size: sizeOf(elements) + occurrences(exponent),
    // picture/floating-insertion: the first symbol of a floating string never holds a digit.
    digits: occurrences(positions) - (positions.some(isFloatingInsertion) ? 1 : 0),
    scale: scaling ? fraction + (scaling.fractional ? scaling.count : -scaling.count) : fraction,
    signed: withRole(elements, 'operational-sign', 'leading-sign', 'trailing-sign', 'floating-sign').length > 0,
    floating,
    exponentDigits: exponent.at(-1)?.count ?? 0,
    blankWhenZero: context.blankWhenZero,
    elements,
  };
}

/** picture/categories and picture/alphabetic to picture/numeric-edited, for symbols that are known to go together. */
function categoryOf(elements: readonly Element[], isEdited: boolean): Picture['category'] {
  const has = (role: Role): boolean => withRole(elements, role).length > 0;
  if (has('boolean')) return 'boolean';
  if (has('national')) return has('insertion') ? 'national-edited' : 'national';
  if (has('character')) {
    if (has('insertion')) return 'alphanumeric-edited';
    return elements.every(({ symbol }) => symbol === 'A') ? 'alphabetic' : 'alphanumeric';
  }
  const isPlain = elements.every(({ role }) => role === 'digit' || UNCOUNTED.includes(role));
  return isPlain && !isEdited ? 'numeric' : 'numeric-edited';
}

/** picture/item-size and picture/symbol-meanings. */
function sizeOf(elements: readonly Element[]): number {
  const floater = elements.find(isFloatingInsertion);
  let size = floater ? widthOf(floater) - 1 : 0;
  for (const element of elements) {
    if (!UNCOUNTED.includes(element.role))
      size += element.count * (isFloatingInsertion(element) ? 1 : widthOf(element));
  }
  return size;
}
