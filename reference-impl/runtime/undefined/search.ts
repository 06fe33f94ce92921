import type { DataOperand } from '../../semantics/operands/operands.js';
import type { BoundSearchAll } from '../../semantics/statements/search.js';
import { nodesOf } from '../../syntax/walk.js';
import { compileComparison } from '../conditions/comparisons.js';
import { compileCounter } from '../operands/counters.js';
import { compileOccurrences, compileUncheckedField } from '../operands/fields.js';
import type { Action } from '../control/transfers.js';
import { CONTENT, OPERATION } from './causes.js';
import type { Detection } from './detection.js';
import { extentOf, mark } from './shadow.js';
import { Field } from '../storage/field.js';
import { comparerOf } from '../variable-length/comparisons.js';

const ACTIVATING = ['intrinsic', 'user-function', 'invocation'];

/**
 * Wraps what follows a successful or an unsuccessful SEARCH ALL. The whole table is looked at, unless to evaluate the
 * conditions again could have an effect.
 */
export function afterSearchAll(next: Action, found: boolean, statement: BoundSearchAll, detection: Detection): Action {
  const { quiet } = detection;
  const index = compileCounter(statement.index, quiet);
  const hasEffects = [...nodesOf(statement.tests)].some(
    (node) => 'kind' in node && (ACTIVATING.includes(node.kind as string) || 'property' in node),
  );
  const survey = hasEffects ? undefined : compileSurvey(statement, index.store, detection);
  return () => {
    index.field.identify();
    const setting = index.read();
    const { matches = 0, ordered = true } = survey?.() ?? {};
    index.store(setting);
    // search/all-unordered-without-match: where nothing matches, the order makes no difference.
    if (matches > 0 && !ordered) {
      detection.report(OPERATION.unorderedTable, `${statement.table.label} is not in the order of its keys`);
    }
    if (!found || matches > 1) mark(extentOf(index.field), found ? CONTENT.severalMatches : CONTENT.noMatch);
    return next();
  };
}

// search/all-table-in-order
function compileSurvey(
  { table, tests, outer }: BoundSearchAll,
  select: (occurrence: number) => void,
  { quiet }: Detection,
): () => { matches: number; ordered: boolean } {
  const occurrences = compileOccurrences(table, quiet, outer);
  const keys = tests.map(({ relation, ascending }) => {
    const { item } = relation.left as DataOperand;
    return {
      field: compileUncheckedField(relation.left, quiet),
      previous: new Field(item.description),
      compare: comparerOf([item, item], quiet, compileComparison),
      direction: ascending ? 1 : -1,
      test: compileComparison(relation, quiet),
    };
  });
  return () => {
    let [matches, ordered] = [0, true];
    for (let occurrence = 1, last = occurrences(); occurrence <= last; occurrence++) {
      select(occurrence);
      if (keys.every(({ test }) => test() === 0)) matches++;
      let order = 0;
      for (const { field, previous, compare, direction } of keys) {
        field.identify();
        if (occurrence > 1) order ||= direction * compare(previous, field);
        previous.place(field.allocation, field.offset, field.size);
      }
      if (order > 0) ordered = false;
    }
    return { matches, ordered };
  };
}
