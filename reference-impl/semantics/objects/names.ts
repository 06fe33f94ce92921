import type { RuleName } from '../../standard/rules.js';
import type { WrittenType } from '../../syntax/objects/identifiers.js';
import type { Token } from '../../syntax/token.js';
import { withArticle, type Binder } from '../binder.js';
import { INVALID, type Description } from '../data/description.js';
import type { DefinitionName } from '../names/symbols.js';
import { definitionAround, type Definition } from './definitions.js';
import { describeReference, type ReferenceType } from './reference-types.js';

/** The class-name or interface-name that a word is, if it is one. Reports nothing. */
export function findDefinitionName({ text }: Token, { element }: Binder): DefinitionName | undefined {
  return element.scope.findOfKind(text, 'class-or-interface-name');
}

/** Gives undefined after a fault, and for a parameter whose actual is not known. */
export function bindDefinitionName(
  name: Token,
  kind: Definition['kind'] | undefined,
  rule: RuleName,
  binder: Binder,
): Definition | undefined {
  const symbol = findDefinitionName(name, binder);
  const { definition } = symbol ?? {};
  if (!symbol || (kind && symbol.specified !== kind)) {
    binder.violation(name, rule, `${name.text} is no ${kind ?? 'class or interface'} of the REPOSITORY paragraph`);
  } else if (definition?.parameters && definition !== definitionAround(binder.element)) {
    const message = `${name.text} is ${withArticle(definition.kind)} with parameters: name an expansion of it`;
    binder.violation(
      name,
      definition.kind === 'class' ? 'parameterized-class/expansion' : 'parameterized-interface/expansion',
      message,
    );
  } else return definition;
  return undefined;
}

/** A class-name or an interface-name with its phrases. FACTORY and ONLY go only with a class. */
export function bindNamedType(
  { name, factory, only = false }: { name: Token; factory: boolean; only?: boolean },
  rule: RuleName,
  binder: Binder,
): ReferenceType | undefined {
  const definition = bindDefinitionName(name, factory || only ? 'class' : undefined, rule, binder);
  return definition && { definition, factory, only };
}

/** usage/object-reference, object-view/compile-time-description */
export function describeWrittenType(
  { name, factory, only }: WrittenType,
  format: RuleName,
  binder: Binder,
): Description {
  if (!name) return describeReference();
  if (name.kind === 'reserved') {
    const definition = definitionAround(binder.element);
    if (definition) return describeReference({ definition, factory, active: true });
    binder.violation(
      name,
      'usage/active-class-placement',
      'ACTIVE-CLASS can be used only within a class or an interface',
    );
    return INVALID;
  }
  const rule = findDefinitionName(name, binder) ? format : 'scope-of-names/class-name';
  const type = bindNamedType({ name, factory, only }, rule, binder);
  return type ? describeReference(type) : INVALID;
}
