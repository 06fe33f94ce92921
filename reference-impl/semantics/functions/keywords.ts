// The arguments that are keywords (intrinsic-function/keyword-argument), of the functions that have a choice of them.
import type { Expression } from '../../syntax/operands/expression-tree.js';
import { KEYWORDS } from '../../syntax/operands/function-identifier.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { formatRule, type IntrinsicName } from './signatures.js';

/** How FIND-STRING, or one pair of SUBSTITUTE, looks for its text. */
export interface Matching {
  readonly anyCase: boolean;
  readonly only?: 'FIRST' | 'LAST';
}

export interface Conversion {
  readonly source: 'ANY' | 'ANUM' | 'HEX' | 'NAT';
  readonly destination: 'ANUM' | 'NAT' | 'BYTE';
  readonly inHex: boolean;
}

const MODULES = ['ACTIVATING', 'CURRENT', 'NESTED', 'STACK', 'TOP-LEVEL'] as const;

export interface Keywords {
  readonly side?: 'LEADING' | 'TRAILING';
  readonly matchings?: readonly Matching[];
  readonly conversion?: Conversion;
  readonly module?: (typeof MODULES)[number];
}

/** The word that an argument is, if it is nothing more. */
export function plainName(item: Expression | undefined): Token | undefined {
  const isName = item?.kind === 'reference' && item.qualifiers.length + item.subscripts.length === 0 && !item.modifier;
  return isName ? item.place : undefined;
}

/** Takes the argument at a position out of `list`, if it is one of these words. A context-sensitive one was parsed as a name. */
export function takeKeyword<Word extends string>(
  list: Expression[],
  position: number,
  ...words: Word[]
): Word | undefined {
  const item = list.at(position);
  const written = item?.kind === 'keyword' ? item.place : plainName(item);
  // A reserved keyword that was parsed as a name is a user's word in this edition.
  const word = words.find((each) => each === written?.text && (item?.kind === 'keyword' || !KEYWORDS.includes(each)));
  if (word) list.splice(position, 1);
  return word;
}

/** Takes the keywords of a function out of `list`. Gives nothing if one that it needs is missing or wrong. */
export function takeKeywords(
  name: IntrinsicName,
  list: Expression[],
  place: Token,
  binder: Binder,
): Keywords | undefined {
  switch (name) {
    case 'CONVERT':
      return takeConversion(list, place, binder);
    case 'FIND-STRING':
      return takeSearch(list, place, binder);
    case 'MODULE-NAME':
      return takeModule(list, place, binder);
    case 'SUBSTITUTE':
      return takePairs(list, place, binder);
    case 'TRIM':
      return { side: takeKeyword(list, 1, 'LEADING', 'TRAILING') };
    default:
      return {};
  }
}

function takeSearch(list: Expression[], place: Token, binder: Binder): Keywords | undefined {
  const anyCase = takeKeyword(list, -1, 'ANYCASE') !== undefined;
  const only = takeKeyword(list, 2, 'LAST');
  if (takeKeyword(list, 2, 'START') && !(takeKeyword(list, 2, 'AFTER') && list.length > 2))
    return void binder.violation(place, formatRule('FIND-STRING'), 'START needs AFTER and a number of matches');
  return { matchings: [{ anyCase, only }] };
}

function takePairs(list: Expression[], place: Token, binder: Binder): Keywords | undefined {
  const matchings: Matching[] = [];
  for (let position = 1; position < list.length; position += 2) {
    const anyCase = takeKeyword(list, position, 'ANYCASE') !== undefined;
    matchings.push({ anyCase, only: takeKeyword(list, position, 'FIRST', 'LAST') });
  }
  if (list.length === 1 + 2 * matchings.length) return { matchings };
  return void binder.violation(place, formatRule('SUBSTITUTE'), 'SUBSTITUTE needs a replacement for each text');
}

function takeModule(list: Expression[], place: Token, binder: Binder): Keywords | undefined {
  const module = takeKeyword(list, 0, ...MODULES);
  if (!module || list.length > 0)
    return void binder.violation(place, formatRule('MODULE-NAME'), `MODULE-NAME takes one of ${MODULES.join(', ')}`);
  const { container, identity } = binder.element;
  if (module === 'NESTED' && !(container && identity.kind === 'program'))
    binder.violation(
      place,
      'function-module-name/nested-only-in-nested-program',
      'NESTED is only for a contained program',
    );
  return { module };
}

// function-convert/keyword-synonyms
function takeCharacterSet(list: Expression[]): 'ANUM' | 'NAT' | undefined {
  if (takeKeyword(list, 1, 'ANUM', 'ALPHANUMERIC')) return 'ANUM';
  return takeKeyword(list, 1, 'NAT', 'NATIONAL') && 'NAT';
}

function takeConversion(list: Expression[], place: Token, binder: Binder): Keywords | undefined {
  const source = takeCharacterSet(list) ?? takeKeyword(list, 1, 'ANY', 'HEX');
  const destination = takeCharacterSet(list) ?? takeKeyword(list, 1, 'BYTE');
  if (!source || !destination) {
    const message = 'CONVERT needs a source (ANY, ANUM, HEX or NAT) and a destination (ANUM, NAT or BYTE)';
    return void binder.violation(place, formatRule('CONVERT'), message);
  }
  const inHex = destination !== 'BYTE' && takeKeyword(list, 1, 'HEX') !== undefined;
  if (source === destination && !inHex)
    binder.violation(place, 'function-convert/source-differs', `CONVERT cannot convert ${source} to ${source}`);
  else if (source === 'ANY' && !inHex)
    binder.violation(place, 'function-convert/any-needs-hex', 'ANY is converted only to ANUM HEX or NAT HEX');
  else if (destination === 'BYTE' && source !== 'HEX')
    binder.violation(place, 'function-convert/byte-needs-hex', 'only HEX is converted to BYTE');
  return { conversion: { source, destination, inHex } };
}
