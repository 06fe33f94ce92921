import type { BoundSearchAll, BoundSerialSearch } from '../../semantics/statements/search.js';
import type { ExceptionName } from '../../standard/exception-names.js';
import { compileComparison } from '../conditions/comparisons.js';
import { compileCondition } from '../conditions/conditions.js';
import type { Context } from '../context.js';
import { compileFailure } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { compileCounter } from '../operands/counters.js';
import { compileOccurrences, compileHandle } from '../operands/fields.js';
import { afterSearchAll } from '../undefined/search.js';
import { compileBranch } from './if-evaluate.js';
import { tableFinder } from '../variable-length/tables.js';

const NO_MATCH = 'no element of the table satisfies the search';

// search/serial
export function compileSearch(statement: BoundSerialSearch, context: Context): Action {
  const index = compileCounter(statement.index, context);
  const companion = statement.companion && compileCounter(statement.companion, context);
  const occurrences = compileOccurrences(statement.table, context, statement.outer);
  const tests = statement.phrases.map(({ condition }) => compileCondition(condition, context));
  const branches = statement.phrases.map(({ branch }) => compileBranch(branch, context));
  const unsuccessful = compileUnsuccessful(statement, context);
  const badIndex = unsuccessful('EC-RANGE-SEARCH-INDEX', 'the search index is outside the table');
  const noMatch = unsuccessful('EC-RANGE-SEARCH-NO-MATCH', NO_MATCH);
  return holdingCapacity(statement, context, () => {
    index.field.identify();
    companion?.field.identify();
    const last = occurrences();
    let occurrence = index.read();
    if (occurrence < 1 || occurrence > last) return badIndex();
    do {
      for (let position = 0; position < tests.length; position++) if (tests[position]()) return branches[position]();
      index.store(++occurrence);
      companion?.add(1);
    } while (occurrence <= last);
    return noMatch();
  });
}

// search/all-method
export function compileSearchAll(statement: BoundSearchAll, context: Context): Action {
  const index = compileCounter(statement.index, context);
  const occurrences = compileOccurrences(statement.table, context, statement.outer);
  const keys = statement.tests.map(({ relation, ascending }) => ({
    compare: compileComparison(relation, context),
    direction: ascending ? 1 : -1,
  }));
  const [found, noMatch] = [
    compileBranch(statement.branch, context),
    compileUnsuccessful(statement, context)('EC-RANGE-SEARCH-NO-MATCH', NO_MATCH),
  ].map((next, at) => (context.detection ? afterSearchAll(next, at === 0, statement, context.detection) : next));
  return holdingCapacity(statement, context, () => {
    index.field.identify();
    for (let low = 1, high = occurrences(); low <= high;) {
      const middle = Math.floor((low + high) / 2);
      index.store(middle);
      let order = 0;
      for (let rank = 0; rank < keys.length && order === 0; rank++) order = keys[rank].compare() * keys[rank].direction;
      if (order === 0) return found();
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return noMatch();
  });
}

/** set/capacity-during-search: the execution of a SEARCH takes in that of its phrases. */
function holdingCapacity(
  { table, outer }: BoundSerialSearch | BoundSearchAll,
  context: Context,
  search: Action,
): Action {
  if (!table.occurs?.dynamic) return search;
  const handle = compileHandle(table, outer, context);
  const find = tableFinder(table, context);
  return () => {
    handle.identify();
    const searched = find(handle.allocation, handle.offset);
    searched.searches++;
    try {
      return search();
    } finally {
      searched.searches--;
    }
  };
}

// search/failure
function compileUnsuccessful(
  { atEnd }: BoundSerialSearch | BoundSearchAll,
  context: Context,
): (name: ExceptionName, message: string) => Action {
  const phrase = atEnd && context.element.procedures.compileStatements(atEnd);
  return (name, message) => compileFailure(name, message, phrase, context);
}
