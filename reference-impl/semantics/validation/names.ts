import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { partsOf } from '../names/scope.js';

/** The VARYING counters that the clauses of an entry may name (varying-clause/counter-name-scope). */
export function countersInScope(item: DataItem): DataItem[] {
  return item.lineage().flatMap(({ validation }) => validation?.varying.map(({ counter }) => counter.item) ?? []);
}

/** Binds a clause of an entry, with the names that hold there. It may not name the `unset` counters. */
export function withinEntry<Result>(
  item: DataItem,
  binder: Binder,
  bind: () => Result,
  unset: readonly DataItem[] = [],
): Result {
  const counters = countersInScope(item);
  binder.naming = {
    narrow({ place, qualifiers }, found) {
      // qualification/in-varying
      const counter = qualifiers.length === 0 && counters.find(({ name }) => name === place.text);
      if (counter) return [counter];
      // typedef/declares-type: the names within a type declaration are known only there.
      const inType = item.area.typeScope?.find(
        place.text,
        qualifiers.map(({ text }) => text),
      );
      const known = inType?.length ? inType : found;
      // qualification/implicit-qualifiers: the groups that hold both the entry and the name are implicit qualifiers.
      const nearest = item.lineage().map((group) => partsOf(group, known));
      return nearest.find(({ length }) => length > 0) ?? known;
    },
    admits(symbol, place) {
      if (!unset.some((counter) => counter === symbol)) return true;
      binder.violation(
        place,
        'varying-clause/counter-not-in-from',
        `${symbol.name} has no value yet in a FROM phrase of its own clause`,
      );
      return false;
    },
  };
  const result = bind();
  binder.naming = undefined;
  return result;
}
