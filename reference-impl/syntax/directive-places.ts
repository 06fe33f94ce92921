import type { DirectiveState } from '../directives/directive-state.js';
import type { Reporter } from '../reporter.js';
import { lowerCase } from '../standard/features/index.js';
import type { RuleName } from '../standard/rules.js';

type Where =
  | 'inside a compilation unit'
  | 'outside a compilation unit'
  | 'after the first word of the source'
  | 'inside an exception-checking PERFORM'
  | 'inside a header, a clause or a statement';

/** By a place: the directives that cannot stand there. ALL is for PUSH ALL and POP ALL. */
const RULES: Record<Where, ReadonlyMap<string, RuleName>> = {
  'inside a compilation unit': new Map<string, RuleName>([
    ['LEAP-SECOND', 'leap-second-directive/position'],
    ['PROPAGATE', 'propagate-directive/position'],
  ]),
  'outside a compilation unit': new Map<string, RuleName>([['ALL', 'push-directive/position-of-all']]),
  'after the first word of the source': new Map<string, RuleName>([['COBOL-WORDS', 'cobol-words-directive/position']]),
  'inside an exception-checking PERFORM': new Map<string, RuleName>([
    ['POP', 'pop-directive/not-in-checking-perform'],
    ['PUSH', 'push-directive/not-in-checking-perform'],
    ['TURN', 'turn-directive/not-in-checking-perform'],
  ]),
  'inside a header, a clause or a statement': new Map<string, RuleName>([
    ['ALL', 'push-directive/position-of-all'],
    ['FLAG-02', 'flag-02-directive/position'],
    ['FLAG-14', 'flag-14-directive/position'],
    ['FLAG-85', 'flag-85-directive/position'],
    ['FLAG-NATIVE-ARITHMETIC', 'flag-native-arithmetic-directive/position'],
  ]),
};

/** Checks the directives that stand between two tokens, given the state at each. */
export function checkDirectives(
  where: Where,
  previous: DirectiveState | undefined,
  next: DirectiveState,
  reporter: Reporter,
): void {
  for (let state = next; state.latest && state !== previous; state = state.latest.before) {
    const { name, operand, place } = state.latest;
    const refuse = (what: string, rule?: RuleName): void => {
      if (rule && reporter.hasRule(rule)) reporter.violation(place, rule, `${what} cannot stand ${where}`);
    };
    if (RULES[where].has(name)) refuse(name, RULES[where].get(name));
    else if ((name === 'PUSH' || name === 'POP') && RULES[where].has(operand))
      refuse(`${name} ${operand}`, `${lowerCase(name)}-directive/position-of-${operand === 'ALL' ? 'all' : 'named'}`);
  }
}
