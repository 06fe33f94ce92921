import { readAddress, writeAddress } from '../storage/address-space.js';
import type { Operand } from '../../semantics/operands/operands.js';
import type { BoundSaveLocale, BoundSetLocale } from '../../semantics/statements/set-locale.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { findLocale } from '../locales/built-in.js';
import { describeMissing } from '../locales/identification.js';
import { wholeLocale, type LocaleSetting } from '../locales/locale-state.js';
import type { Action } from '../control/transfers.js';

/** A pointer to a saved locale holds this, which is the address of no storage, and then the number of the setting. */
const SAVED_LOCALE_MARK = 0xffffffff;

// set/user-default-locale, set/locale-category
export function compileSetLocale({ target, source }: BoundSetLocale, context: Context): Action {
  const { locales } = context.runUnit;
  const identify = compileSetting(source, context);
  return () => {
    const setting = identify();
    if (!setting) return undefined;
    if (target === 'user-default') locales[target] = setting;
    else for (const category of target) locales.current = { ...locales.current, [category]: setting[category] };
    return undefined;
  };
}

/** Gives undefined where the statement is unsuccessful. */
function compileSetting(source: BoundSetLocale['source'], context: Context): () => LocaleSetting | undefined {
  if (typeof source === 'string') return () => context.runUnit.locales[source];
  if (source.kind !== 'locale-name') return compileSavedSetting(source, context);
  const locale = findLocale(source.externalName);
  if (locale) return () => wholeLocale(locale);
  // set/locale-missing
  const raise = context.exception('EC-LOCALE-MISSING');
  return () => void raise(describeMissing(source));
}

// set/invalid-locale-pointer
function compileSavedSetting(pointer: Operand, context: Context): () => LocaleSetting | undefined {
  const field = compileField(pointer, context);
  const raise = context.exception('EC-LOCALE-INVALID-PTR');
  return () => {
    field.identify();
    const { number, origin } = readAddress(field);
    const setting = number === SAVED_LOCALE_MARK ? context.runUnit.locales.restore(origin) : undefined;
    if (!setting) raise('the pointer does not refer to a saved locale');
    return setting;
  };
}

// set/save-current-locale, set/save-user-default-locale
export function compileSaveLocale({ pointer, source }: BoundSaveLocale, context: Context): Action {
  const { locales } = context.runUnit;
  const field = compileField(pointer, context);
  return () => {
    field.identify();
    writeAddress(field, { number: SAVED_LOCALE_MARK, origin: locales.save(locales[source]) });
    return undefined;
  };
}
