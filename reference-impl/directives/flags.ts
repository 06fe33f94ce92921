import type { Place } from '../diagnostics.js';
import type { Reporter } from '../reporter.js';
import type { RuleName } from '../standard/rules.js';
import type { DirectiveState } from './directive-state.js';
import { Malformed, type WordCursor } from './word-cursor.js';

/** The options of FLAG-02 and of FLAG-14, each after the number of its directive. */
const RULES = {
  '02 EC-PROGRAM-EXCEPTIONS': 'flag-02-directive/ec-program-exceptions',
  '02 I-O-STATUS-07': 'flag-02-directive/i-o-status-07',
  '02 MOVE-TO-SAME-NAME': 'flag-02-directive/move-to-same-name',
  '02 RANGE-EXCEPTION-FOR-INDEX': 'flag-02-directive/range-exception-for-index',
  '02 TERMINATE-WITH-VARYING': 'flag-02-directive/terminate-with-varying',
  '14 COMPILE-TIME-ARITHMETIC-EXPRESSIONS': 'flag-14-directive/compile-time-arithmetic',
  '14 EVALUATE': 'flag-14-directive/evaluate',
  '14 I-O-DECLARATIVE': 'flag-14-directive/i-o-declarative',
  '14 I-O-STATUS-04': 'flag-14-directive/i-o-status-04',
  '14 I-O-STATUS-07': 'flag-14-directive/i-o-status-07',
  '14 NUM-ED-ZERO-FIGCONST': 'flag-14-directive/numeric-edited-zero',
  '14 READ-PREVIOUS': 'flag-14-directive/read-previous',
  '14 REF-MOD-ZERO-LENGTH': 'flag-14-directive/ref-mod-zero-length',
  '14 VALUE-EDITING': 'flag-14-directive/value-editing',
  '14 VALUE-FIG-CON-LENGTH': 'flag-14-directive/value-figurative-length',
  '14 VALUE-ZERO': 'flag-14-directive/value-zero',
  '14 WRITE-END-OF-PAGE': 'flag-14-directive/write-end-of-page',
} as const satisfies Record<string, RuleName>;
export type FlagOption = keyof typeof RULES;

export function optionsOf(number: '02' | '14'): string[] {
  return Object.keys(RULES).flatMap((option) => (option.startsWith(number) ? option.slice(3) : []));
}

/** Warns of something that the next edition changed, if its option is on at `place`. */
export function flagChange(
  { diagnostics }: Reporter,
  place: Place & { readonly directives: DirectiveState },
  option: FlagOption,
  what: string,
): void {
  const { flag02, flag14 } = place.directives;
  const [on, year] = option.startsWith('02') ? [flag02, '2002'] : [flag14, '2014'];
  if (on.includes(option.slice(3)))
    diagnostics.warning(place, RULES[option], `${what} may work differently in COBOL ${year}`);
}

/** flag-14-directive/compile-time-arithmetic: it is a quotient that the mode of arithmetic rounds. */
export function flagDivision(reporter: Reporter, place: Place & { readonly directives: DirectiveState }): void {
  flagChange(reporter, place, '14 COMPILE-TIME-ARITHMETIC-EXPRESSIONS', 'division at compile time');
}

/** Reads the rest of a FLAG directive, and gives the options that are on after it. */
export function readFlags<Option extends string>(
  cursor: WordCursor,
  options: readonly Option[],
  before: readonly Option[],
  needsOption = true,
): Option[] {
  const named: Option[] = [];
  while (cursor.at(...options)) {
    const { place } = cursor;
    const option = cursor.accept(...options);
    if (!option || named.includes(option)) throw new Malformed(place, cursor.format, `${option} is named twice`);
    named.push(option);
  }
  const directive = cursor.words[0].text.toUpperCase();
  if (named.length === 0 && !cursor.accept('ALL') && needsOption)
    throw cursor.expected(`ALL or an option of ${directive}`);
  if (cursor.peek() && !cursor.at('ON', 'OFF')) throw cursor.expected(`an option of ${directive}, ON or OFF`);
  const on = cursor.accept('ON', 'OFF') !== 'OFF';
  return options.filter((option) => (named.length === 0 || named.includes(option) ? on : before.includes(option)));
}
