import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Search } from '../../syntax/statements/search.js';
import type { Binder } from '../binder.js';
import { bindCondition, type BoundCondition } from '../conditions/conditions.js';
import type { DataItem } from '../data/data-item.js';
import { isInteger } from '../data/description.js';
import { bindOperandOrIndex, requireReceiver } from '../operands/expressions.js';
import { alsoSending } from '../objects/properties.js';
import { indexOperand, labelOf, type DataOperand, type Operand } from '../operands/operands.js';
import { bindKeyTests, isSubscriptedBy, type KeyTest } from '../conditions/search-keys.js';
import { bindStatements, type BoundStatement } from '../control/statement-lists.js';
import type { IndexName } from '../names/symbols.js';
import { bindBranch, type BoundBranch } from './if-evaluate.js';
import { bindSubscript } from '../operands/references.js';
import { nodesOf } from '../../syntax/walk.js';
import type { Place } from '../../diagnostics.js';

interface BoundSearchBase {
  readonly table: DataItem;
  /** The search index (search/serial-search-index, search/all-varies-first-index). */
  readonly index: DataOperand;
  /** For a dynamic-capacity table: the subscripts of the tables that contain it, on which its capacity hangs. */
  readonly outer: readonly Operand[];
  readonly atEnd?: readonly BoundStatement[];
}

export interface BoundSerialSearch extends BoundSearchBase {
  readonly kind: 'search';
  /** What is stepped along with the search index. */
  readonly companion?: DataOperand;
  readonly phrases: readonly { readonly condition: BoundCondition; readonly branch: BoundBranch }[];
}

export interface BoundSearchAll extends BoundSearchBase {
  readonly kind: 'search-all';
  /** The most significant first. */
  readonly tests: readonly KeyTest[];
  readonly branch: BoundBranch;
}

export function bindSearch(statement: Search, binder: Binder): BoundSerialSearch | BoundSearchAll | undefined {
  const table = bindTable(statement.table, binder);
  const atEnd = statement.atEnd && bindStatements(statement.atEnd, binder);
  const branches = statement.phrases.map(({ branch }) => bindBranch(branch, binder));
  if (!table?.occurs) return undefined;
  const { occurs } = table;
  const { place } = statement.table;
  const [firstIndex] = occurs.indexNames;
  const common = { table, index: indexOperand(firstIndex, place), atEnd };
  if (statement.all) {
    const { condition } = statement.phrases[0];
    if (occurs.keys.length === 0)
      binder.violation(place, 'search/all-needs-key', `${table.label} needs a KEY phrase for SEARCH ALL`);
    if (occurs.keys.length === 0 || !condition) return undefined;
    const tests = bindKeyTests(condition, occurs, binder);
    return {
      kind: 'search-all',
      ...common,
      outer: outerSubscripts(table, tests, place, binder),
      tests,
      branch: branches[0],
    };
  }
  const varying = statement.varying && bindVarying(statement.varying, firstIndex, binder);
  const phrases = statement.phrases.map(({ condition }, position) => ({
    condition: bindCondition(condition, binder),
    branch: branches[position],
  }));
  const outer = outerSubscripts(
    table,
    phrases.map(({ condition }) => condition),
    place,
    binder,
  );
  // search/varying-index-name
  if (varying?.indexName?.table === table) return { kind: 'search', ...common, outer, index: varying, phrases };
  return { kind: 'search', ...common, outer, companion: varying, phrases };
}

/** search/varies-index-and-tests: the conditions say which occurrence is searched, or else the outer indexes do. */
function outerSubscripts(table: DataItem, conditions: unknown, place: Place, binder: Binder): readonly Operand[] {
  const outer = table.occurs?.dynamic ? table.dimensions().slice(0, -1) : [];
  if (outer.length === 0) return [];
  const element = [...nodesOf(conditions)].find(
    (node): node is DataOperand => 'subscripts' in node && 'item' in node && (node.item as DataItem).isWithin(table),
  );
  if (element) return element.subscripts.slice(0, outer.length);
  const indexes = outer.flatMap(({ occurs }) => occurs?.indexNames.slice(0, 1) ?? []);
  if (indexes.length < outer.length && binder.diagnostics.errorCount === 0)
    binder.violation(
      place,
      'search/varies-index-and-tests',
      `nothing says which occurrence of ${table.label} is searched`,
    );
  return indexes.map((index) => indexOperand(index, place));
}

function bindTable(expression: Expression, binder: Binder): DataItem | undefined {
  const rule = 'search/table-is-indexed';
  const { place } = expression;
  const table = expression.kind === 'reference' ? binder.resolveAs(expression, 'data-name', rule) : undefined;
  const dimensions = table?.dimensions() ?? [];
  const subscripts = expression.kind === 'reference' ? expression.subscripts : [];
  const isModified = expression.kind === 'reference' && expression.modifier !== undefined;
  if (subscripts.length > 0 && subscripts.length === dimensions.length - 1 && !isModified) {
    // search/table-within-tables: the WHEN phrases still choose the outer occurrences.
    binder.use(place, 'search-outer-subscripts');
    subscripts.forEach((subscript, at) => bindSubscript(subscript, dimensions[at], binder));
  } else if (isModified && binder.hasRule('search/table-not-reference-modified')) {
    binder.violation(place, 'search/table-not-reference-modified', 'the table takes no reference modifier');
  } else if (subscripts.length > 0 && binder.has('search-outer-subscripts')) {
    binder.violation(place, rule, 'the table takes a subscript only for each table that contains it');
  } else if (expression.kind !== 'reference' || subscripts.length > 0 || isModified) {
    binder.violation(place, rule, 'the table must be named with no subscript or reference modifier');
  }
  if (!table || table.occurs?.indexNames.length) return table;
  binder.violation(place, rule, `${table.label} needs an OCCURS clause with an INDEXED phrase`);
  return undefined;
}

function bindVarying(expression: Expression, firstIndex: IndexName, binder: Binder): DataOperand {
  const varying = alsoSending(requireReceiver(bindOperandOrIndex(expression, binder), binder));
  const { description } = varying;
  const label = labelOf(varying);
  binder.require(
    varying,
    description.category === 'index' || isInteger(description),
    'search/varying-item',
    `${label} must be an index or an integer`,
  );
  binder.require(
    varying,
    !isSubscriptedBy(varying, firstIndex),
    'search/varying-item',
    `${label} cannot be subscripted by ${firstIndex.name}`,
  );
  return varying;
}
