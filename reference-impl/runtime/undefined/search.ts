import type { DataOperand } from '../../semantics/operands/operands.js';
import type { BoundSearchAll } from '../../semantics/statements/search.js';
import { nodesOf } from '../../syntax/walk.js';
import { compileComparison } from '../conditions/comparisons.js';
import { compileCounter } from '../operands/counters.js';
import { compileOccurrences, compileUncheckedField } from '../operands/fields.js';
import { compileKeys } from '../sort-merge/keys.js';
import type { Action } from '../control/transfers.js';
import { CONTENT, OPERATION } from './causes.js';
import type { Detection } from './detection.js';
import { extentOf, mark } from './shadow.js';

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
  { table, tests }: BoundSearchAll,
  select: (occurrence: number) => void,
  { quiet }: Detection,
): () => { matches: number; ordered: boolean } {
  const { alphanumericSequence: alphanumeric, nationalSequence: national } = quiet.configuration;
  const occurrences = compileOccurrences(table, quiet);
  const keys = tests.map(({ relation, ascending }) => {
    const { item, place } = relation.left as DataOperand;
    const ordering = { keys: [{ item, place, ascending }], sequences: { alphanumeric, national } };
    const parts = compileKeys(ordering, item.offset, quiet);
    return { field: compileUncheckedField(relation.left, quiet), parts, test: compileComparison(relation, quiet) };
  });
  const stride = table.stride / 8;
  return () => {
    const comparers = keys.flatMap(({ field, parts }) => parts().map(({ compare }) => ({ field, compare })));
    let [matches, ordered] = [0, true];
    for (let occurrence = 1, last = occurrences(); occurrence <= last; occurrence++) {
      select(occurrence);
      if (keys.every(({ test }) => test() === 0)) matches++;
      let order = 0;
      for (const { field, compare } of occurrence > 1 ? comparers : []) {
        field.identify();
        order ||= compare(field.bytes, field.offset - stride, field.offset);
      }
      if (order > 0) ordered = false;
    }
    return { matches, ordered };
  };
}
