import type { RuleName } from '../../standard/rules.js';
import type { Identification } from '../../syntax/identification-division.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { bindExternalName } from '../programs/program-names.js';
import { accessorName, Definition, isObjectDefinition, sideAround } from './definitions.js';
import { bindDefinitionName, findDefinitionName } from './names.js';

const LITERAL_RULES: Partial<Record<Identification['kind'], RuleName>> = {
  class: 'class-id/as-literal',
  interface: 'interface-id/as-literal',
  method: 'method-id/as-literal',
};

/** 11.2, 11.3, 11.5 to 11.7: what needs no other name. `expandedAs` is the name of an expansion. */
export function bindObjectIdentification(identification: Identification, binder: Binder, expandedAs?: string): void {
  const { kind, name, externalName, accessor, final, parameters } = identification;
  const { element } = binder;
  const identity = binder.own('identity');
  const written = bindExternalName(name, externalName, LITERAL_RULES[kind] ?? 'identification-division/format', binder);
  identity.kind = kind;
  identity.externalName = expandedAs ?? (accessor ? accessorName(accessor, name.text) : written);
  identity.accessor = accessor;
  // 9.3.4, 9.3.6
  identity.recursive = kind === 'method';
  element.scope.hidesNamesakes = kind === 'method';
  identity.prototype = element.container?.identity.kind === 'interface';
  if (kind === 'class' || kind === 'interface') {
    identity.definition = new Definition(kind, identity.externalName);
    identity.definition.final = final !== undefined;
    identity.definition.parameters = parameters?.map(({ text }) => text);
  }
  const side = isObjectDefinition(element) ? sideAround(element) : undefined;
  if (!side) return;
  side.element = element;
  // scope-of-names/object-definition-names
  element.scope.isGlobal = ({ kind, global }) => global || kind !== 'type-name' || binder.corrected('DR-39');
}

/** The INHERITS, USING and IMPLEMENTS clauses, once the REPOSITORY paragraph is bound. */
export function bindAncestry({ kind, inherits, parameters, implemented }: Identification, binder: Binder): void {
  const side = sideAround(binder.element);
  if (!side) return;
  const { definition } = side;
  for (const name of implemented ?? []) {
    const found = bindDefinitionName(
      name,
      'interface',
      kind === 'factory' ? 'factory-paragraph/interface-in-repository' : 'object-paragraph/interface-in-repository',
      binder,
    );
    if (found) side.implemented.push(found);
    else definition.open = true;
  }
  inherits?.forEach((name, position) => {
    const once = kind === 'class' ? 'class-id/superclass-listed-once' : 'interface-id/inherited-listed-once';
    if (isRepeated(inherits, position) && binder.hasRule(once))
      return binder.violation(name, once, `${name.text} is inherited already`);
    const parent = bindParent(name, definition, binder);
    if (parent) definition.parents.push(parent);
    else definition.open = true;
  });
  parameters?.forEach((name, position) => {
    const once = kind === 'class' ? 'class-id/parameter-listed-once' : 'interface-id/parameter-listed-once';
    if (isRepeated(parameters, position) && binder.hasRule(once))
      return binder.violation(name, once, `${name.text} is a parameter already`);
    if (findDefinitionName(name, binder) && name.text !== binder.element.name) return;
    const rule = kind === 'class' ? 'class-id/parameter-in-repository' : 'interface-id/parameter-in-repository';
    binder.violation(name, rule, `the REPOSITORY paragraph must have a class or an interface ${name.text}`);
  });
}

function isRepeated(names: readonly Token[], position: number): boolean {
  return names.findIndex(({ text }) => text === names[position].text) < position;
}

function bindParent(name: Token, heir: Definition, binder: Binder): Definition | undefined {
  const isClass = heir.kind === 'class';
  const refuse = (rule: RuleName, why: string): undefined => void binder.violation(name, rule, `${name.text} ${why}`);
  const parent = bindDefinitionName(
    name,
    heir.kind,
    isClass ? 'class-id/superclass-in-repository' : 'interface-id/inherited-in-repository',
    binder,
  );
  if (!parent) return undefined;
  if (parent.kind !== heir.kind)
    return refuse(
      isClass ? 'class-id/superclass-in-repository' : 'interface-id/inherited-in-repository',
      `stands for no ${heir.kind}`,
    );
  if (parent === heir)
    return refuse(
      isClass ? 'class-id/no-self-inheritance' : 'interface-id/no-circular-inheritance',
      'cannot inherit itself',
    );
  // The clause that would close a circle is the one refused, so no search ever meets one.
  if (parent.inherits(heir))
    return refuse(
      isClass ? 'class-id/no-circular-inheritance' : 'interface-id/no-circular-inheritance',
      `inherits ${heir.name} itself`,
    );
  if (isClass && !binder.has('inheriting-own-expansion') && isExpandedFrom(parent, heir))
    return refuse('class-id/no-circular-inheritance', `is expanded with ${heir.name} itself`);
  if (parent.final) refuse('class-id/superclass-not-final', 'is FINAL, and cannot be inherited');
  return parent;
}

function isExpandedFrom({ expansion }: Definition, wanted: Definition): boolean {
  const parts = expansion ? [expansion.template, ...expansion.actuals] : [];
  return parts.some((part) => part === wanted || isExpandedFrom(part, wanted));
}
