import { atProcedureName, parseProcedureName, type ProcedureName } from '../control/procedure-names.js';
import { atStatement } from '../control/statement-lists.js';
import type { Expression } from '../operands/expression-tree.js';
import { parseIdentifier } from '../operands/operands.js';
import type { Parser } from '../parser.js';

export interface GoTo {
  readonly kind: 'go-to';
  /** Empty in 1985's GO TO that waits for an ALTER. */
  readonly targets: readonly ProcedureName[];
  readonly dependingOn?: Expression;
}

export function parseGoTo(parser: Parser): GoTo {
  const verb = parser.next();
  parser.optional('TO');
  if (parser.at('.')) {
    parser.use(verb, 'go-to-without-name');
    return { kind: 'go-to', targets: [] };
  }
  const targets = parser.series(atProcedureName, parseProcedureName);
  if (targets.length > 1 || parser.at('DEPENDING')) {
    parser.note(parser.expect('DEPENDING'), 'go-to-depending');
    parser.optional('ON');
    return { kind: 'go-to', targets, dependingOn: parseIdentifier(parser) };
  }
  if (atStatement(parser))
    parser.violation(verb, 'go-to/last-in-sequence', 'GO TO must be the last statement of its sequence');
  return { kind: 'go-to', targets };
}

export interface Alter {
  readonly kind: 'alter';
  readonly changes: readonly { readonly paragraph: ProcedureName; readonly target: ProcedureName }[];
}

export function parseAlter(parser: Parser): Alter {
  parser.use(parser.next(), 'alter-statement');
  const changes = parser.series(
    () => atProcedureName(parser) && !atStatement(parser),
    () => {
      const paragraph = parseProcedureName(parser);
      parser.expect('TO');
      parser.acceptSequence('PROCEED', 'TO');
      return { paragraph, target: parseProcedureName(parser) };
    },
  );
  return { kind: 'alter', changes };
}
