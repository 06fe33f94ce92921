import type { Place } from '../diagnostics.js';
import type { ProcedureDivision } from '../syntax/procedure-division.js';
import { withArticle, type Binder } from './binder.js';
import type { NamedSymbol } from './symbols.js';

/** 8.3.1.1.1: a name has a letter, unless it is a procedure's, and is of one type in its source element. */
export function checkUserDefinedWords(procedure: ProcedureDivision | undefined, binder: Binder): void {
  const { scope } = binder.element;
  const refuse = (place: Place, name: string, earlier: NamedSymbol): void => {
    const message = `${name} is already ${withArticle(earlier.kind)}, at line ${earlier.place.line}`;
    binder.violation(place, 'user-defined-word/one-type', message);
  };
  for (const [name, [first, ...others]] of scope.symbols) {
    checkHasLetter(name, first.place, binder);
    for (const other of others) if (typeOf(other) !== typeOf(first)) refuse(other.place, name, first);
  }
  for (const { name } of procedure?.sections.flatMap((section) => [section, ...section.paragraphs]) ?? []) {
    const earlier = name && scope.declared(name.text).at(0);
    if (earlier) refuse(name, name.text, earlier);
  }
}

export function checkHasLetter(name: string, place: Place, binder: Binder): void {
  if (/^[\d_-]+$/.test(name))
    binder.violation(place, 'user-defined-word/needs-a-letter', `the name ${name} needs a letter`);
}

/** R3 makes one type of several. */
function typeOf({ kind }: NamedSymbol): string {
  if (kind === 'switch-status') return 'condition-name';
  return ['constant-name', 'record-key-name', 'report-item', 'property-name'].includes(kind) ? 'data-name' : kind;
}
