import type { LocaleSource } from '../../semantics/environment/configuration.js';
import type { LocaleName } from '../../semantics/names/symbols.js';
import type { LocaleCategory } from '../../syntax/statements/set-locale.js';
import type { Context } from '../context.js';
import { findLocale, LOCALES, type Locale } from './built-in.js';

/** 14.5.6: the locale that supplies a category at the time of an operation. */
export function compileLocale(source: LocaleSource, category: LocaleCategory, context: Context): () => Locale {
  const { locales } = context.runUnit;
  if (typeof source === 'string') return () => locales[source][category];
  const locale = findLocale(source.externalName);
  if (locale) return () => locale;
  const fail = context.fatalException('EC-LOCALE-MISSING');
  return () => fail(describeMissing(source));
}

export function describeMissing({ externalName }: LocaleName): string {
  return `there is no locale "${externalName}": the reference has ${LOCALES.map(({ name }) => name).join(', ')}`;
}

/**
 * 8.8.4.1.1.6.2, 8.8.4.1.1.8.2. Calling the result identifies the locale, which a SORT does only once
 * (locale-identification/sort-and-merge).
 */
export function compileLocaleComparer(
  source: LocaleSource,
  context: Context,
): () => (left: string, right: string) => number {
  const identify = compileLocale(source, 'LC_COLLATE', context);
  const raise = context.exception('EC-LOCALE-INCOMPATIBLE');
  return () => {
    const { collation, name } = identify();
    return (left, right) => {
      if (!collation.covers(left + right)) raise(`the locale ${name} has no order for a character of these operands`);
      return collation.compare(withoutTrailingSpaces(left), withoutTrailingSpaces(right));
    };
  };
}

/** A text of nothing but spaces keeps one. */
export function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (end > 1 && text[end - 1] === ' ') end--;
  return text.slice(0, end);
}
