import type { Place } from '../../diagnostics.js';
import type { Accessor } from '../../syntax/objects/paragraphs.js';
import type { Token } from '../../syntax/token.js';
import { type DataItem, implicitItem } from '../data/data-item.js';
import type { Signature } from '../programs/signature.js';
import type { SourceElement } from '../source-element.js';
import { describeReference } from './reference-types.js';

/** What runs when a method is invoked. */
export type MethodBody =
  | { readonly kind: 'element'; readonly element: SourceElement }
  | { readonly kind: 'accessor'; readonly accessor: Accessor; readonly item: DataItem }
  | { readonly kind: 'new' }
  | { readonly kind: 'factory-object' };

export interface Method {
  /** Externalized. */
  readonly name: string;
  readonly place: Place;
  readonly final: boolean;
  readonly override: boolean;
  /** Whether its signature, and not its name alone, tells it from other methods (polymorphism/overloading). */
  readonly overloadable?: boolean;
  /** Absent if its header has a fault. */
  readonly signature?: Signature;
  readonly owner: ObjectDefinition;
  readonly body: MethodBody;
}

/** method-id/property-method-name leaves the name of a property method to the implementor. */
export function accessorName(accessor: Accessor, property: string): string {
  return `${accessor} PROPERTY ${property}`;
}

/** One of the two interfaces of a class (9.3.7.1.1), or that of an interface definition. */
export class ObjectDefinition {
  /** Absent where the class leaves the definition out, in BASE and in an interface. */
  element?: SourceElement;
  /** Those that it declares itself, by name and then in order. */
  readonly methods = new Map<string, Method[]>();
  readonly implemented: Definition[] = [];

  constructor(
    readonly definition: Definition,
    readonly factory: boolean,
  ) {}

  get parents(): ObjectDefinition[] {
    return this.definition.parents.map((parent) => parent.side(this.factory));
  }

  /**
   * Itself, and then what it inherits, in the order of method resolution (9.3.5), each once
   * (class-id/repeated-inheritance).
   */
  lineage(): ObjectDefinition[] {
    return this.definition.lineage().map((ancestor) => ancestor.side(this.factory));
  }

  declare(method: Method): void {
    this.methods.set(method.name, [...(this.methods.get(method.name) ?? []), method]);
  }

  /** The first of that name, which for a property is the only one. */
  findMethod(name: string): Method | undefined {
    return this.lineage()
      .find(({ methods }) => methods.has(name))
      ?.methods.get(name)?.[0];
  }

  methodNames(): Set<string> {
    return new Set(this.lineage().flatMap(({ methods }) => [...methods.keys()]));
  }

  /**
   * factory-paragraph/implemented-interfaces, object-paragraph/implemented-interfaces. An interface counts as
   * implementing itself and what it inherits.
   */
  implements(wanted: Definition): boolean {
    if (this.definition.kind === 'interface') return this.definition.inherits(wanted);
    return this.lineage().some(({ implemented }) => implemented.some((each) => each.inherits(wanted)));
  }
}

/** A class or an interface. */
export class Definition {
  readonly factory: ObjectDefinition = new ObjectDefinition(this, true);
  readonly instance: ObjectDefinition = new ObjectDefinition(this, false);
  readonly parents: Definition[] = [];
  final = false;
  /** Present in a parameterized one. */
  parameters?: readonly string[];
  /** Present in the expansion of a parameterized one. */
  expansion?: { readonly template: Definition; readonly actuals: readonly Definition[] };
  /** Whether it names a superclass or an interface that is not known: a parameter, or one with a fault. */
  open = false;

  constructor(
    readonly kind: 'class' | 'interface',
    readonly name: string,
  ) {}

  side(factory: boolean): ObjectDefinition {
    return factory ? this.factory : this.instance;
  }

  lineage(): Definition[] {
    const found = new Set<Definition>();
    const visit = (definition: Definition): void => {
      if (found.has(definition)) return;
      found.add(definition);
      definition.parents.forEach(visit);
    };
    visit(this);
    return [...found];
  }

  /** Also true of itself. */
  inherits(other: Definition): boolean {
    return this === other || this.lineage().includes(other);
  }

  /** Whether it may have methods and ancestors that cannot be seen. */
  get incomplete(): boolean {
    return this.lineage().some(({ open }) => open);
  }
}

/** The class or interface in which a source element stands. */
export function definitionAround(element: SourceElement): Definition | undefined {
  return element.lineage().at(-1)?.identity.definition;
}

export function isObjectDefinition({ identity: { kind } }: SourceElement): boolean {
  return kind === 'factory' || kind === 'object';
}

/** The factory, instance or interface that a source element is, or whose method it is. */
export function sideAround(element: SourceElement): ObjectDefinition | undefined {
  return definitionAround(element)?.side(element.lineage().some(({ identity }) => identity.kind === 'factory'));
}

/** 16.1: BASE and its two interfaces. They have no source text, so `place` stands for it. */
export function standardDefinitions(place: Token): Definition[] {
  const base = new Definition('class', 'BASE');
  const provide = (side: ObjectDefinition, interfaceName: string, name: string, body: MethodBody): Definition => {
    const declared = new Definition('interface', interfaceName);
    side.implemented.push(declared);
    for (const owner of [side, declared.instance]) {
      const description = describeReference({ definition: owner.definition, factory: !side.factory, active: true });
      const signature = { place, parameters: [], returning: implicitItem(name, place, description, []), raising: [] };
      owner.declare({ name, place, final: false, override: false, signature, owner, body });
    }
    return declared;
  };
  return [
    base,
    provide(base.factory, 'BASEFACTORYINTERFACE', 'NEW', { kind: 'new' }),
    provide(base.instance, 'BASEINTERFACE', 'FACTORYOBJECT', { kind: 'factory-object' }),
  ];
}
