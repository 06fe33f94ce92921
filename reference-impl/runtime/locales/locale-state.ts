import { LOCALE_CATEGORIES, type LocaleCategory } from '../../syntax/statements/set-locale.js';
import { SYSTEM_DEFAULT_LOCALE, USER_DEFAULT_LOCALE, type Locale } from './built-in.js';

/** The locale from which each category comes. */
export type LocaleSetting = Readonly<Record<LocaleCategory, Locale>>;

export function wholeLocale(locale: Locale): LocaleSetting {
  return Object.fromEntries(LOCALE_CATEGORIES.map((category) => [category, locale])) as LocaleSetting;
}

/** The locales of a run unit (8.2). */
export class LocaleState {
  readonly 'system-default' = wholeLocale(SYSTEM_DEFAULT_LOCALE);
  'user-default' = wholeLocale(USER_DEFAULT_LOCALE);
  // locale-identification/user-default-at-start
  current = this['user-default'];
  private readonly saved: LocaleSetting[] = [];

  /** Gives the number by which `restore` knows the setting. Equal settings share one, so saving never runs out. */
  save(setting: LocaleSetting): number {
    const known = this.saved.findIndex((other) =>
      LOCALE_CATEGORIES.every((category) => other[category] === setting[category]),
    );
    return known >= 0 ? known : this.saved.push(setting) - 1;
  }

  restore(number: number): LocaleSetting | undefined {
    return this.saved.at(number);
  }
}
