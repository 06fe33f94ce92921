import type { RuleName } from '../../standard/rules.js';
import type { ExternalNameClause } from '../../syntax/configuration/special-names.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { LocaleSource } from './configuration.js';
import { bindSpecialLiteral } from './characters.js';

const LOCALE_WORDS: Partial<Record<string, LocaleSource>> = {
  LOCALE: 'current',
  'SYSTEM-DEFAULT': 'system-default',
  'USER-DEFAULT': 'user-default',
};

// special-names/locale-clause, order-table/meaning. Whether the locale or table exists is found out when it is used
// (8.2).
export function bindExternalNameClause(
  { name, identification }: ExternalNameClause,
  kind: 'locale-name' | 'ordering-name',
  binder: Binder,
): void {
  let externalName = identification.place.text;
  if (kind === 'ordering-name' || identification.kind !== 'reference') {
    const literal = bindSpecialLiteral(identification, binder);
    const category = literal?.description.category;
    if (literal && category !== 'alphanumeric' && category !== 'national') {
      binder.violation(
        literal.place,
        'special-names/locale-and-table-literals',
        'the literal must be alphanumeric or national',
      );
    }
    externalName = literal?.text ?? '';
  }
  binder.element.scope.declare({ kind, name: name.text, place: name, global: true, externalName });
}

/** A locale-name that `rule` requires, or a reserved word that stands for a locale. With neither, the current locale. */
export function bindLocaleName(name: Token | undefined, binder: Binder, rule: RuleName): LocaleSource {
  if (!name) return 'current';
  const locale = binder.element.scope.findOfKind(name.text, 'locale-name');
  const source = locale ?? LOCALE_WORDS[name.text];
  if (!source) binder.violation(name, rule, `no LOCALE clause defines ${name.text}`);
  return source ?? 'current';
}
