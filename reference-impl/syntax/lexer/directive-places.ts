import type { SourceContext } from '../../source/context.js';
import type { RuleName } from '../../standard/rules.js';
import type { Token } from '../token.js';

const ONLY_BETWEEN_UNITS = new Map<string, RuleName>([
  ['LEAP-SECOND', 'leap-second-directive/position'],
  ['PROPAGATE', 'propagate-directive/position'],
]);
const ONLY_BETWEEN_CLAUSES = new Map<string, RuleName>([
  ['FLAG-85', 'flag-85-directive/position'],
  ['FLAG-NATIVE-ARITHMETIC', 'flag-native-arithmetic-directive/position'],
]);
/** Reserved words with which no clause or statement ends, and others with which none begins. */
const NEVER_LAST = /^(ADD|BY|CALL|COMPUTE|DIVIDE|FROM|GIVING|IF|INTO|IS|MOVE|MULTIPLY|OCCURS|OF|PIC|SET|SUBTRACT|TO)$/;
const NEVER_FIRST = /^(BY|DIVISION|GIVING|IN|INTO|OF|SECTION|THROUGH|THRU|TIMES)$/;

/** Checks the directives that stand between two tokens of one compilation unit. */
export function checkDirectivesInUnit(context: SourceContext, previous: Token, next: Token): void {
  for (let state = next.directives; state.latest && state !== previous.directives; state = state.latest.before) {
    const { name, place } = state.latest;
    const unitRule = ONLY_BETWEEN_UNITS.get(name);
    const clauseRule = ONLY_BETWEEN_CLAUSES.get(name);
    if (unitRule) context.violation(place, unitRule, `${name} cannot stand inside a compilation unit`);
    if (clauseRule && isInsideClause(previous, next)) {
      context.violation(place, clauseRule, `${name} cannot stand inside a clause or a statement`);
    }
  }
}

/** Whether the two tokens alone show that they belong to one clause or statement. */
function isInsideClause(previous: Token, next: Token): boolean {
  if (previous.kind === 'symbol') return previous.text !== '.' && previous.text !== ')';
  if (previous.kind === 'reserved' && NEVER_LAST.test(previous.text)) return true;
  if (next.kind === 'reserved') return NEVER_FIRST.test(next.text);
  return next.kind !== 'word' && next.text !== '.';
}
