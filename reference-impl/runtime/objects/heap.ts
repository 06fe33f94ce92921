import { OBJECT_STORAGE_BYTES } from '../../standard/choices.js';
import type { Definition, ObjectDefinition } from '../../semantics/objects/definitions.js';
import type { RunUnit } from '../run-unit.js';
import type { Field, Allocation } from '../storage/field.js';
import { RuntimeClass, type RuntimeObject } from './runtime-class.js';
import { eachHeld } from '../storage/handles.js';

/** A reference is this mark and then the object's number, which is never used twice. NULL is all zeros. */
const MARK = [0xfb, 0x0b] as const;
const NUMBER_BYTES = 6;
const REFERENCE_BYTES = MARK.length + NUMBER_BYTES;

/** 9.3.14.2: a collection comes when as much has been created as the last one looked through, and at least this. */
const LEAST_BYTES_BETWEEN_COLLECTIONS = 2 ** 20;

/** Puts a reference into an identified field. */
export function writeReference({ bytes, offset, size }: Field, object: RuntimeObject | undefined): void {
  bytes.fill(0, offset, offset + size);
  if (!object) return;
  bytes[offset] = MARK[0];
  bytes[offset + 1] = MARK[1];
  bytes.writeUIntBE(object.number, offset + MARK.length, NUMBER_BYTES);
}

/** Keeps an object alive while a statement has it in hand. */
export interface Hold {
  object?: RuntimeObject;
}

/**
 * The objects of a run unit. References are bytes that any copy may carry, so the collector looks for their mark in all
 * the storage that is in use. Data that only looks like a reference can delay a deletion, and do no other harm.
 */
export class Heap {
  /** The objects whose methods are active, the innermost last. */
  readonly active: RuntimeObject[] = [];
  /** What hands the changed properties to their set methods. */
  readonly pendingSets = new Set<() => void>();
  private readonly objects = new Map<number, RuntimeObject>();
  private readonly classes = new Map<ObjectDefinition, RuntimeClass>();
  private readonly factories = new Map<Definition, RuntimeObject>();
  private readonly holds: Hold[] = [];
  private readonly temporaries: Field[] = [];
  private lastNumber = 0;
  private bytes = 0;
  private nextCollection = LEAST_BYTES_BETWEEN_COLLECTIONS;

  constructor(private readonly runUnit: RunUnit) {
    runUnit.onTermination.add(() => this.objects.forEach((object) => object.closeFiles(runUnit)));
  }

  /** The object to which an identified field refers. */
  read({ bytes, offset }: Field): RuntimeObject | undefined {
    return this.objectAt(bytes, offset);
  }

  classOf(side: ObjectDefinition): RuntimeClass {
    let known = this.classes.get(side);
    if (!known) this.classes.set(side, (known = new RuntimeClass(side, this.runUnit)));
    return known;
  }

  /** 9.3.14.1: it is created when it is first needed, and lasts as long as the run unit. */
  factoryOf(definition: Definition): RuntimeObject {
    let factory = this.factories.get(definition);
    if (!factory) this.factories.set(definition, (factory = this.add(this.classOf(definition.factory))));
    return factory;
  }

  /** 16.1.1.1: undefined if there is no room for it. */
  create(definition: Definition): RuntimeObject | undefined {
    const kind = this.classOf(definition.instance);
    if (this.bytes + kind.bytes > Math.min(this.nextCollection, OBJECT_STORAGE_BYTES)) this.collect();
    return this.bytes + kind.bytes > OBJECT_STORAGE_BYTES ? undefined : this.add(kind);
  }

  /** The storage of all objects that have not been collected. */
  storage(): Allocation[] {
    return [...this.objects.values()].flatMap(({ bases }) => bases.flatMap(({ allocation }) => allocation ?? []));
  }

  /** Dynamic tables and items have grown. They may be an object's, so the next collection comes that much sooner. */
  noteGrowth(bytes: number): void {
    this.nextCollection -= bytes;
  }

  hold(): Hold {
    const hold = {};
    this.holds.push(hold);
    return hold;
  }

  /** For a statement's temporary item, which may have the only reference to an object. */
  watch(field: Field): Field {
    const { category, strongType } = field.description;
    if (category === 'object-reference' || strongType) this.temporaries.push(field);
    return field;
  }

  private add(kind: RuntimeClass): RuntimeObject {
    const object = kind.instantiate(++this.lastNumber);
    this.objects.set(object.number, object);
    this.bytes += kind.bytes;
    return object;
  }

  private objectAt(bytes: Buffer, offset: number): RuntimeObject | undefined {
    if (bytes[offset] !== MARK[0] || bytes[offset + 1] !== MARK[1]) return undefined;
    return offset + REFERENCE_BYTES > bytes.length
      ? undefined
      : this.objects.get(bytes.readUIntBE(offset + MARK.length, NUMBER_BYTES));
  }

  private collect(): void {
    const { runUnit, objects } = this;
    const held = [...this.holds.map(({ object }) => object), runUnit.lastException?.object];
    const reached = new Set([...this.factories.values(), ...this.active, ...held]);
    let rootBytes = 0;
    const scanBytes = ({ bytes }: Allocation): void => {
      for (let at = bytes.indexOf(MARK[0]); at >= 0; at = bytes.indexOf(MARK[0], at + 1)) {
        reached.add(this.objectAt(bytes, at));
      }
    };
    const scan = (allocation: Allocation): void => {
      scanBytes(allocation);
      eachHeld(allocation, (held) => {
        scanBytes(held);
        rootBytes += held.bytes.length;
      });
    };
    for (const allocation of [...runUnit.storageInUse(), ...this.temporaries.map((field) => field.allocation)]) {
      scan(allocation);
      rootBytes += allocation.bytes.length;
    }
    // A set's iterator also visits what is added on the way.
    for (const object of reached) for (const { allocation } of object?.bases ?? []) if (allocation) scan(allocation);
    for (const object of objects.values()) {
      if (reached.has(object)) continue;
      object.closeFiles(runUnit);
      objects.delete(object.number);
      this.bytes -= object.kind.bytes;
    }
    this.nextCollection = this.bytes + Math.max(this.bytes + rootBytes, LEAST_BYTES_BETWEEN_COLLECTIONS);
  }
}
