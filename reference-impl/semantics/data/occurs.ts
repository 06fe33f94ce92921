import type { RuleName } from '../../standard/rules.js';
import type { Bound } from '../../syntax/data/occurs.js';
import type { QualifiedName } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import type { IndexName } from '../names/symbols.js';
import { integerConstant, isFaultyConstant } from './constant-names.js';
import { implicitItem, type DataItem, type Table } from './data-item.js';
import { classNameOf, classOf, INDEX, isInteger } from './description.js';
import { resolveFromEntry, scopeOf } from './entry-names.js';
import { declareCapacity, refuseVariableGroup, setCapacities } from './variable-length.js';

const MOST_DIMENSIONS = 7;

// 13.16.36
export function declareTable(item: DataItem, binder: Binder): void {
  const clause = item.clauses.occurs;
  if (!clause) return;
  const { dependingOn, indexNames, dynamic } = clause.value;
  const report = (rule: RuleName, message: string): void => binder.violation(clause.place, rule, message);
  item.occurs = { minimum: 1, maximum: 1, keys: [], indexNames: [] };
  if (dynamic) item.occurs.dynamic = declareCapacity(item, binder);
  const dimensions = item.dimensions();
  if (item.level === 1 || item.level === 77)
    report('occurs/excluded-levels', `a level ${item.level} item cannot have OCCURS`);
  if (dependingOn && dimensions.length > 1) {
    const outer = dimensions[dimensions.length - 2].clauses.occurs ?? clause;
    binder.violation(
      outer.place,
      'occurs/no-inner-variable-table',
      `a table cannot contain ${item.label}, whose occurrences vary`,
    );
  }
  if (dimensions.length === MOST_DIMENSIONS + 1) report('occurs/nesting-depth', 'a table has at most seven dimensions');

  // 8.6.3: an index is automatic if its table is.
  const persistence = item.area.section === 'local-storage' ? 'automatic' : 'static';
  for (const place of indexNames) {
    const index = implicitItem(undefined, place, INDEX, binder.element.areas, persistence);
    const { global } = item;
    const indexName: IndexName = {
      kind: 'index-name',
      name: place.text,
      place,
      qualifier: item,
      global,
      table: item,
      index,
    };
    item.occurs.indexNames.push(indexName);
    scopeOf(item, binder).declare(indexName);
  }
}

/** The numbers of occurrences, which constants may give. */
export function bindBounds({ occurs: table, clauses: { occurs: clause } }: DataItem, binder: Binder): void {
  if (!table || !clause) return;
  const [minimum, maximum] = [clause.value.minimum, clause.value.maximum].map((bound) => bindBound(bound, binder));
  if (table.dynamic) return setCapacities(table, table.dynamic, minimum, maximum);
  if (maximum === undefined) return;
  table.minimum = minimum ?? maximum;
  table.maximum = maximum;
  if (minimum !== undefined && maximum <= minimum) {
    binder.violation(clause.place, 'occurs/bounds-ascend', 'the maximum must exceed the minimum');
  } else if (maximum === 0)
    binder.violation(clause.place, 'integer-operand/unsigned-nonzero-literal', 'a table needs at least one occurrence');
}

function bindBound(bound: Bound | undefined, binder: Binder): number | undefined {
  if (typeof bound !== 'object') return bound;
  const value = integerConstant(bound.text, binder);
  if (value === undefined && !isFaultyConstant(bound.text, binder)) {
    binder.violation(
      bound,
      'occurs/format',
      `an unsigned integer is needed here, and ${bound.text} is no such constant`,
    );
  }
  return value;
}

export function checkOccursPlacement(item: DataItem, binder: Binder): void {
  const clause = item.clauses.occurs;
  if (!clause?.value.dependingOn) return;
  if (item.lineage().some((inner) => inner.parent && inner.parent.children.at(-1) !== inner)) {
    binder.violation(
      clause.place,
      'occurs/variable-table-ends-record',
      'a variable-occurrence table must end its record',
    );
  }
}

/** The DEPENDING and KEY phrases, once every item is declared. */
export function bindTableReferences(item: DataItem, binder: Binder): void {
  const { occurs: table, clauses } = item;
  if (!table || !clauses.occurs) return;
  const { dependingOn, keys } = clauses.occurs.value;
  if (dependingOn) table.dependingOn = bindDependingOn(dependingOn, item, binder);
  keys.forEach(({ name, ascending }, position) => bindKey(name, ascending, position, item, table, binder));
}

function bindDependingOn(name: QualifiedName, item: DataItem, binder: Binder): DataItem | undefined {
  const count = resolveFromEntry(name, item, binder, 'occurs/depending-item-is-integer');
  if (!count) return undefined;
  const subject = { place: name.place, description: count.description };
  const isOwn = binder.element.scope.declared(name.place.text).includes(count);
  const inTable = count.record === item.record && count.offset + count.description.bits > item.offset;
  binder.require(
    subject,
    isInteger(count.description),
    'occurs/depending-item-is-integer',
    `${count.label} must be an integer`,
  );
  if (
    binder.require(
      subject,
      !inTable,
      'occurs/depending-item-position',
      `${count.label} cannot lie in or after the table`,
    )
  ) {
    binder.require(subject, count.dimensions().length === 0, 'subscript/required', `${count.label} is a table element`);
  }
  binder.require(
    subject,
    !item.global || item.area.typeScope !== undefined || (count.global && isOwn),
    'occurs/depending-item-global',
    `${count.label} must be global, as the table is, and of the same data division`,
  );
  const external = (count.area.persistence === 'external' && isOwn) || item.area.persistence !== 'external';
  binder.require(
    subject,
    external,
    'occurs/depending-item-external',
    `${count.label} must be external, as the table is`,
  );
  return count;
}

function bindKey(
  name: QualifiedName,
  ascending: boolean,
  position: number,
  item: DataItem,
  table: Table,
  binder: Binder,
): void {
  const key = resolveFromEntry(name, item, binder, 'occurs/key-within-element');
  if (!key) return;
  const report = (rule: RuleName, message: string): void =>
    binder.violation(name.place, rule, `${key.label} ${message}`);
  if (!key.isWithin(item) || (key === item && position > 0))
    report('occurs/key-within-element', `must be part of ${item.label}`);
  else if (key !== item && key.occurs) report('occurs/key-not-a-table', 'is itself a table, and cannot be a key');
  else if (key.dimensions().at(-1) !== item)
    report('occurs/key-not-in-inner-table', 'is part of an inner table, and cannot be a key');
  else if (['boolean', 'object', 'pointer'].includes(classOf(key.description))) {
    report('occurs/key-class', `is of class ${classNameOf(key.description)}, and cannot be a key`);
  }
  refuseVariableGroup({ place: name.place, description: key.description }, binder, 'occurs/key-not-variable-length');
  table.keys.push({ ascending, item: key });
}
