import { grouped } from '../../memo.js';
import type { RuleName } from '../../standard/rules.js';
import type { Specifier } from '../../syntax/configuration/repository.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { SourceElement } from '../source-element.js';
import { accessorName, type Definition, standardDefinitions } from './definitions.js';

/** A specifier of a class, an interface or a property, with its externalized name worked out. */
export interface ObjectSpecifier extends Omit<Specifier, 'externalName'> {
  readonly externalName: string;
}

/** Binds the source unit of a parameterized class or interface once more, under another name. */
type Expand = (template: SourceElement, name: string) => Definition | undefined;

const RULES = {
  class: {
    declared: 'repository/class-expands-operands',
    known: 'repository/class-is-known',
    count: 'repository/class-expansion',
    unique: 'parameterized-class/identity',
  },
  interface: {
    declared: 'repository/interface-expands-operands',
    known: 'repository/interface-is-known',
    count: 'repository/interface-expansion',
    unique: 'parameterized-interface/identity',
  },
} as const;

/** The classes and interfaces that a compilation can name: its own, those stored, the standard ones and expansions. */
export class Definitions {
  private readonly expansions = new Map<string, Definition>();
  private named?: ReadonlyMap<string, readonly Definition[]>;

  constructor(
    private readonly units: readonly SourceElement[],
    private readonly expand: Expand,
  ) {}

  find(kind: Definition['kind'], name: string, place: Token): Definition | undefined {
    this.named ??= grouped(
      [...this.units.flatMap(({ identity }) => identity.definition ?? []), ...standardDefinitions(place)],
      (definition) => [definition.name],
    );
    return this.named.get(name)?.find((definition) => definition.kind === kind);
  }

  /** 9.3.12, 9.3.13: an externalized name stands for one expansion. Undefined if the name is taken by another. */
  expansionOf(template: Definition, name: string, actuals: readonly Definition[]): Definition | undefined {
    const earlier = this.expansions.get(name);
    if (earlier) {
      const { expansion } = earlier;
      const same = expansion?.template === template && actuals.every((each, at) => each === expansion.actuals[at]);
      return same ? earlier : undefined;
    }
    const element = this.units.find(({ identity }) => identity.definition === template);
    const created = element && this.expand(element, name);
    if (!created) return undefined;
    created.parameters = undefined;
    created.expansion = { template, actuals };
    this.expansions.set(name, created);
    return created;
  }
}

// 12.2.7
export function bindObjectSpecifiers(
  specifiers: readonly ObjectSpecifier[],
  definitions: Definitions,
  binder: Binder,
): void {
  const { element } = binder;
  const own = element.identity.definition;
  const declare = (place: Token, specified: Definition['kind'], definition: Definition | undefined): void =>
    element.scope.declare({
      kind: 'class-or-interface-name',
      name: place.text,
      place,
      global: true,
      specified,
      definition,
    });
  const resolver = new Resolver(specifiers, definitions, binder);
  // 8.4.5.3, repository/own-class, repository/own-interface: a definition's own name means itself, whatever a specifier
  // says.
  if (own) declare(element.place, own.kind, own);
  for (const specifier of specifiers) {
    const { kind, name } = specifier;
    if (kind !== 'class' && kind !== 'interface') binder.own('environment').properties.set(name.text, specifier);
    else if (!resolver.isOwn(specifier)) declare(name, kind, resolver.resolve(specifier));
  }
}

class Resolver {
  private readonly resolved = new Map<ObjectSpecifier, Definition | undefined>();
  private readonly underWay = new Set<ObjectSpecifier>();

  constructor(
    private readonly specifiers: readonly ObjectSpecifier[],
    private readonly definitions: Definitions,
    private readonly binder: Binder,
  ) {}

  isOwn({ kind, name }: ObjectSpecifier): boolean {
    return kind === this.binder.element.identity.kind && name.text === this.binder.element.name;
  }

  resolve(specifier: ObjectSpecifier): Definition | undefined {
    if (this.isOwn(specifier)) return this.binder.element.identity.definition;
    if (this.resolved.has(specifier)) return this.resolved.get(specifier);
    const { name } = specifier;
    const kind = specifier.kind === 'class' ? 'class' : 'interface';
    if (this.underWay.has(specifier)) {
      return void this.binder.violation(name, RULES[kind].declared, `${name.text} is expanded from itself`);
    }
    this.underWay.add(specifier);
    this.resolved.set(specifier, this.locate(specifier, kind));
    return this.resolved.get(specifier);
  }

  private locate(specifier: ObjectSpecifier, kind: Definition['kind']): Definition | undefined {
    const { name, externalName, expands } = specifier;
    const { binder } = this;
    const own = binder.element.identity.definition;
    const formals = (own?.expansion?.template ?? own)?.parameters;
    if (expands && formals) {
      return void binder.violation(
        expands.name,
        'repository/no-expands-when-parameterized',
        'a definition that has parameters cannot use EXPANDS',
      );
    }
    if (expands) return this.expandAs(specifier, expands, kind);
    if (formals?.includes(name.text)) return own?.expansion?.actuals[formals.indexOf(name.text)];
    const found = this.definitions.find(kind, externalName, name);
    if (!found) binder.violation(name, RULES[kind].known, `no definition of the ${kind} ${externalName} is known`);
    return found;
  }

  // repository/class-expansion, repository/interface-expansion
  private expandAs(
    { name, externalName }: ObjectSpecifier,
    expands: NonNullable<Specifier['expands']>,
    kind: Definition['kind'],
  ): Definition | undefined {
    const { binder } = this;
    const rules = RULES[kind];
    const [template, ...given] = [expands.name, ...expands.parameters].map((word) => this.named(word, rules.declared));
    const actuals = given.filter((actual) => actual !== undefined);
    if (!template || actuals.length < given.length) return undefined;
    if (template.kind !== kind || template.parameters?.length !== actuals.length) {
      const message = `${expands.name.text} is no ${kind} that takes ${actuals.length} as its number of parameters`;
      return void binder.violation(expands.name, rules.count, message);
    }
    const skeleton = actuals.findIndex(({ parameters }) => parameters);
    if (skeleton >= 0) {
      const word = expands.parameters[skeleton];
      return void binder.violation(
        word,
        'parameterized-class/expansion',
        `${word.text} has parameters itself: name an expansion of it`,
      );
    }
    const expansion = this.definitions.expansionOf(template, externalName, actuals);
    if (!expansion) binder.violation(name, rules.unique, `${externalName} is the name of another expansion already`);
    return expansion;
  }

  private named(word: Token, rule: RuleName): Definition | undefined {
    const specifier = this.specifiers.find(({ kind, name }) => kind !== 'property' && name.text === word.text);
    if (specifier) return this.resolve(specifier);
    const { element } = this.binder;
    if (element.identity.definition && word.text === element.name) return element.identity.definition;
    return void this.binder.violation(word, rule, `${word.text} is no class or interface of this paragraph`);
  }
}

/** repository/property-is-known, once every method is known. */
export function checkPropertySpecifiers(binder: Binder): void {
  const { scope } = binder.element;
  const { properties } = binder.element.environment;
  if (properties.size === 0) return;
  const declared = [...scope.symbols.values()].flat().filter((symbol) => symbol.kind === 'class-or-interface-name');
  for (const { name, externalName } of properties.values()) {
    const names = [accessorName('GET', externalName), accessorName('SET', externalName)];
    const has = (definition: Definition): boolean =>
      definition.incomplete ||
      names.some((method) => definition.factory.findMethod(method) ?? definition.instance.findMethod(method));
    if (declared.some(({ definition }) => !definition || has(definition))) continue;
    binder.violation(
      name,
      'repository/property-is-known',
      `no class or interface of this paragraph has a property ${externalName}`,
    );
  }
}
