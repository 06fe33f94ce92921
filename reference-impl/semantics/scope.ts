import type { Named, NamedSymbol } from './symbols.js';

/** Up to so many symbols of one name are searched one by one. */
const FEW_NAMESAKES = 16;

/** The names that one source element declares (8.4.5). */
export class Scope {
  readonly symbols = new Map<string, NamedSymbol[]>();
  private readonly byQualifier = new Map<string, Map<string, NamedSymbol[]>>();
  /** Whether contained elements see a name. */
  isGlobal = (symbol: NamedSymbol): boolean => symbol.global;
  /** method-id/own-names-hide-object-data: in a method, no qualifier reaches past a word that it declares itself. */
  hidesNamesakes = false;

  constructor(private readonly container?: Scope) {}

  declare(symbol: NamedSymbol): void {
    if (symbol.name === undefined) return;
    append(this.symbols, symbol.name, symbol);
    this.byQualifier.delete(symbol.name);
  }

  /** What this element itself declares under a name. */
  declared(name: string): readonly NamedSymbol[] {
    return this.symbols.get(name) ?? [];
  }

  /** scope-of-names/several-matches: what fits the reference, in the nearest element in which anything does. */
  find(name: string, qualifiers: readonly string[] = [], globalOnly = false): readonly NamedSymbol[] {
    const found = this.candidates(name, qualifiers).filter(
      (symbol) => (!globalOnly || this.isGlobal(symbol)) && isQualifiedBy(symbol, qualifiers),
    );
    if (found.length > 0 || !this.container) return found;
    const hidden = this.hidesNamesakes && [name, ...qualifiers].some((word) => this.symbols.has(word));
    return hidden ? found : this.container.find(name, qualifiers, true);
  }

  /** The fewest symbols of a name among which are all that have these qualifiers. */
  private candidates(name: string, qualifiers: readonly string[]): readonly NamedSymbol[] {
    let fewest = this.declared(name);
    if (qualifiers.length === 0 || fewest.length <= FEW_NAMESAKES) return fewest;
    const index = this.byQualifier.get(name) ?? indexByQualifier(fewest);
    this.byQualifier.set(name, index);
    for (const qualifier of qualifiers) {
      const qualified = index.get(qualifier) ?? [];
      if (qualified.length < fewest.length) fewest = qualified;
    }
    return fewest;
  }
}

export function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function indexByQualifier(namesakes: readonly NamedSymbol[]): Map<string, NamedSymbol[]> {
  const index = new Map<string, NamedSymbol[]>();
  for (const symbol of namesakes) {
    for (let outer: Named | undefined = (symbol as Named).qualifier; outer; outer = outer.qualifier) {
      if (outer.name !== undefined && index.get(outer.name)?.at(-1) !== symbol) append(index, outer.name, symbol);
    }
  }
  return index;
}

// qualification/order-of-qualifiers: the qualifiers are in order of inclusiveness, and any may be left out.
function isQualifiedBy(symbol: Named, qualifiers: readonly string[]): boolean {
  let matched = 0;
  for (let outer = symbol.qualifier; outer && matched < qualifiers.length; outer = outer.qualifier) {
    if (outer.name === qualifiers[matched]) matched++;
  }
  return matched === qualifiers.length;
}
