import type { RuleName } from '../../standard/rules.js';
import type { SaveLocale, SetLocale } from '../../syntax/statements/set-locale.js';
import type { Binder } from '../binder.js';
import type { LocaleSource } from '../environment/configuration.js';
import { bindLocaleName } from '../environment/locales.js';
import { bindOperand, bindReceiver } from '../operands/expressions.js';
import { labelOf, type DataOperand, type Operand } from '../operands/operands.js';

export interface BoundSetLocale extends Pick<SetLocale, 'kind' | 'target'> {
  /** An operand is a pointer to a saved locale. */
  readonly source: LocaleSource | Operand;
}

export interface BoundSaveLocale extends Pick<SaveLocale, 'kind' | 'source'> {
  readonly pointer: DataOperand;
}

export function bindSetLocale({ kind, target, source }: SetLocale, binder: Binder): BoundSetLocale {
  const { place } = source;
  if (source.kind === 'default' && target === 'user-default') {
    binder.violation(
      place,
      'set/user-default-source',
      'the user default can be set only to a locale-name or a saved locale',
    );
  }
  const isDataName = binder.element.scope.find(place.text).some((symbol) => symbol.kind === 'data-name');
  const isBareName =
    source.kind === 'reference' && source.qualifiers.length + source.subscripts.length === 0 && !source.modifier;
  if (source.kind === 'default' || (isBareName && !isDataName)) {
    return { kind, target, source: bindLocaleName(place, binder, 'set/locale-name-declared') };
  }
  return {
    kind,
    target,
    source: requireDataPointer(bindOperand(source, binder), 'set/locale-source-is-pointer', binder),
  };
}

export function bindSaveLocale({ kind, pointer, source }: SaveLocale, binder: Binder): BoundSaveLocale {
  return {
    kind,
    source,
    pointer: requireDataPointer(bindReceiver(pointer, binder), 'set/locale-saved-in-pointer', binder),
  };
}

function requireDataPointer<Pointer extends Operand>(operand: Pointer, rule: RuleName, binder: Binder): Pointer {
  const isPointerItem = operand.kind === 'data' && operand.description.category === 'data-pointer';
  binder.require(operand, isPointerItem, rule, `${labelOf(operand)} must be a data-pointer item`);
  return operand;
}
