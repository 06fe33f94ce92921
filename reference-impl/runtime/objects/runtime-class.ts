import { areaBytes, type Area } from '../../semantics/data/data-item.js';
import type { FileName } from '../../semantics/names/symbols.js';
import { methodsNamed } from '../../semantics/objects/conformance.js';
import type { Method, ObjectDefinition } from '../../semantics/objects/definitions.js';
import type { ReferenceType } from '../../semantics/objects/reference-types.js';
import type { FileConnector } from '../files/connector.js';
import { initializeArea } from '../moves/initial-values.js';
import type { RunUnit } from '../run-unit.js';
import { Allocation, type Base } from '../storage/field.js';
import { markInitialContent } from '../undefined/initial-content.js';

/** What an object, and each of its areas, is reckoned to cost beside its data. */
const OVERHEAD_BYTES = 256;

/** A factory object or an instance object. */
export class RuntimeObject {
  /** 9.3.1: its own file connectors, each from its first use. */
  connectors?: Map<FileName, FileConnector>;

  constructor(
    readonly number: number,
    readonly kind: RuntimeClass,
    /** Its storage: one for each of the areas of its class. */
    readonly bases: readonly Base[],
  ) {}

  // open-mode/closed-with-object
  closeFiles({ files }: RunUnit): void {
    this.connectors?.forEach((connector, file) => files.closeImplicitly(connector, file));
  }
}

/** What the factory object of a class, or all its instance objects, have in common. */
export class RuntimeClass {
  readonly bytes: number;
  /** 9.3.9: its own areas and those that it inherits. */
  private readonly areas: readonly Area[];
  /** The initial state of each, which a based entry lacks. */
  private readonly images: readonly (Buffer | undefined)[];
  /** Those to which the statements of its methods are bound. */
  private readonly boundBases: readonly Base[];
  private readonly methods = new Map<string, readonly Method[]>();

  constructor(
    readonly side: ObjectDefinition,
    private readonly runUnit: RunUnit,
  ) {
    const lineage = side.lineage();
    this.areas = lineage.flatMap(({ element }) => element?.areas ?? []).filter(({ externalName }) => !externalName);
    this.images = this.areas.map((area) => initialImage(area, runUnit));
    this.boundBases = this.areas.map((area) => runUnit.baseOf(area));
    this.bytes = this.images.reduce((sum, image) => sum + OVERHEAD_BYTES + (image?.length ?? 0), OVERHEAD_BYTES);
    for (const name of side.methodNames()) this.methods.set(name, methodsNamed(side, name));
  }

  /** In the order of method resolution. */
  findMethods(name: string): readonly Method[] | undefined {
    return this.methods.get(name);
  }

  // 14.5.2.2
  instantiate(number: number): RuntimeObject {
    const bases = this.images.map((image) => {
      const allocation = image && new Allocation(image.length);
      if (image) allocation?.bytes.set(image);
      return { allocation, origin: 0, number: undefined };
    });
    if (this.runUnit.detector) {
      bases.forEach(({ allocation }, at) => allocation && markInitialContent(this.areas[at], allocation.bytes));
    }
    if (this.runUnit.variableArguments) {
      bases.forEach(
        ({ allocation }, at) => allocation && this.runUnit.variableStorage.initialize(this.areas[at], allocation),
      );
    }
    return new RuntimeObject(number, this, bases);
  }

  /** Points the object data of the methods at the storage of an object of this class. */
  load({ bases }: RuntimeObject): void {
    for (let position = 0; position < bases.length; position++) copyBase(bases[position], this.boundBases[position]);
  }

  /** Gives the object the addresses that its based entries have now. */
  save({ bases }: RuntimeObject): void {
    for (let position = 0; position < bases.length; position++) {
      if (!this.images[position]) copyBase(this.boundBases[position], bases[position]);
    }
  }
}

function copyBase(from: Base, to: Base): void {
  to.allocation = from.allocation;
  to.origin = from.origin;
  to.number = from.number;
}

function initialImage(area: Area, { locales }: RunUnit): Buffer | undefined {
  if (area.persistence === 'based') return undefined;
  const allocation = new Allocation(areaBytes(area));
  initializeArea(area, allocation, locales);
  return allocation.bytes;
}

/** The narrowest description that an object suits. */
export function typeOfObject({ kind: { side } }: RuntimeObject): ReferenceType {
  return { definition: side.definition, factory: side.factory, only: true };
}
