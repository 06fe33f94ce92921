import type { Parser } from '../parser.js';
import { atProcedureName, parseProcedureName, type ProcedureName } from '../procedure-names.js';
import { atStatement } from '../statement-lists.js';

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
