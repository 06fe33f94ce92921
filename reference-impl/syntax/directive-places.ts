import type { Reporter } from '../reporter.js';
import type { RuleName } from '../standard/rules.js';
import type { Token } from './token.js';

const RULES = {
  'a compilation unit': new Map<string, RuleName>([
    ['LEAP-SECOND', 'leap-second-directive/position'],
    ['PROPAGATE', 'propagate-directive/position'],
  ]),
  'an exception-checking PERFORM': new Map<string, RuleName>([
    ['POP', 'pop-directive/not-in-checking-perform'],
    ['PUSH', 'push-directive/not-in-checking-perform'],
    ['TURN', 'turn-directive/not-in-checking-perform'],
  ]),
  'a header, a clause or a statement': new Map<string, RuleName>([
    ['FLAG-85', 'flag-85-directive/position'],
    ['FLAG-NATIVE-ARITHMETIC', 'flag-native-arithmetic-directive/position'],
  ]),
};

/** Checks the directives that stand between two tokens of one construct. */
export function checkDirectivesInside(
  construct: keyof typeof RULES,
  previous: Token,
  next: Token,
  reporter: Reporter,
): void {
  for (let state = next.directives; state.latest && state !== previous.directives; state = state.latest.before) {
    const { name, place } = state.latest;
    const rule = RULES[construct].get(name);
    if (rule && reporter.hasRule(rule)) reporter.violation(place, rule, `${name} cannot stand inside ${construct}`);
  }
}
