import { areaBytes, type Area } from '../semantics/data/data-item.js';
import { formalItems } from '../semantics/programs/signature.js';
import type { SourceElement } from '../semantics/source-element.js';
import type { Declarative } from '../semantics/statements/use.js';
import { Procedures } from './control/procedures.js';
import type { Transfer } from './control/transfers.js';
import { automaticPointers, forgetStaticAddresses, suspendBasedEntries } from './operands/addresses.js';
import { allocateActual, type Actual } from './programs/arguments.js';
import type { RunUnit } from './run-unit.js';
import type { Base } from './storage/field.js';

/** A program or a function at run time (14.5.1). */
export class RuntimeElement {
  readonly procedures: Procedures;
  /** Those of the latest instance. */
  activeDeclaratives = new Set<Declarative>();
  /** The instances that are in the active state (14.5.2.1.1). */
  activations = 0;
  private lastUsed = false;
  private readonly automaticAreas: readonly Area[];
  /** Those of the formal parameters, of any returning item, and of the automatic areas, in that order. */
  private readonly movingBases: readonly Base[];
  private readonly basedBases: readonly Base[];

  constructor(
    readonly source: SourceElement,
    readonly runUnit: RunUnit,
    readonly container?: RuntimeElement,
  ) {
    this.procedures = new Procedures(this);
    this.basedBases = automaticPointers(source.areas, runUnit);
    this.automaticAreas = source.areas.filter(({ persistence }) => persistence === 'automatic');
    const formals = source.header.signature ? formalItems(source.header.signature).map(({ area }) => area) : [];
    this.movingBases = [...formals, ...this.automaticAreas].map((area) => runUnit.baseOf(area));
  }

  /** Runs one instance, with automatic data of its own (8.6.3). Gives the transfer that ended it. */
  activate(using: readonly (Actual | undefined)[] = [], result?: Actual): Transfer {
    if (!this.lastUsed) this.enterInitialState();
    const { runUnit, movingBases, activeDeclaratives } = this;
    const storage = this.storageFor(using, result);
    const bytes = storage.reduce((sum, actual) => sum + (actual?.temporary ? actual.allocation.bytes.length : 0), 0);
    const outer = movingBases.map(({ allocation, origin, bits }) => ({ allocation, origin, bits }));
    movingBases.forEach((base, position) => moveBase(base, storage[position]));
    if (activeDeclaratives.size > 0) this.activeDeclaratives = new Set();
    const restoreBased = suspendBasedEntries(this.basedBases, runUnit);
    runUnit.activeStorage.push(storage);
    this.activations++;
    runUnit.active.push(this);
    runUnit.activationBytes += bytes;
    const { commit } = this.source.data;
    try {
      if (commit) runUnit.unitOfWork.enter(this, commit);
      const ending = this.procedures.run();
      // program-id/initial, 9.1.4
      if (this.source.identity.initial) this.cancel();
      return ending;
    } finally {
      runUnit.activeStorage.pop();
      this.activations--;
      runUnit.active.pop();
      runUnit.activationBytes -= bytes;
      this.activeDeclaratives = activeDeclaratives;
      movingBases.forEach((base, position) => moveBase(base, outer[position]));
      restoreBased?.();
      for (const actual of storage) if (actual?.temporary) runUnit.addresses.revoke(actual.allocation);
      if (commit)
        for (const actual of storage) if (actual?.temporary) runUnit.unitOfWork.items.dropAllocation(actual.allocation);
    }
  }

  private storageFor(using: readonly (Actual | undefined)[], result: Actual | undefined): (Actual | undefined)[] {
    const { parameters = [], returning } = this.source.header.signature ?? {};
    const storage = parameters.map((_, position) => using.at(position));
    if (returning) storage.push(result);
    for (const area of this.automaticAreas) {
      const actual = allocateActual(8 * areaBytes(area));
      this.runUnit.initialize(area, actual.allocation);
      storage.push(actual);
    }
    return storage;
  }

  /**
   * cancel/next-call-initial, cancel/contained-programs, cancel/files-closed: the next activation finds it, and what it
   * contains, in the initial state.
   */
  cancel(): void {
    const { source, runUnit } = this;
    for (const inner of source.contained.toReversed()) runUnit.elementOf(inner).cancel();
    runUnit.files.close(source.data.files.filter(({ externalName }) => externalName === undefined));
    runUnit.files.checkClosings();
    if (source.data.commit) runUnit.unitOfWork.cancel(this, source.data.commit);
    forgetStaticAddresses(source.areas, runUnit);
    this.lastUsed = false;
  }

  // 14.5.2.1.2.1
  private enterInitialState(): void {
    for (const area of this.source.areas) {
      const { allocation } = this.runUnit.baseOf(area);
      if (area.persistence === 'static' && allocation) this.runUnit.initialize(area, allocation);
    }
    this.runUnit.externalItems.enter(this.source);
    this.runUnit.communication.enterInitialState(this.source);
    this.procedures.alterations.clear();
    this.lastUsed = true;
  }
}

function moveBase(base: Base, to: Base | undefined): void {
  base.allocation = to?.allocation;
  base.origin = to?.origin ?? 0;
  base.bits = to?.bits;
}
