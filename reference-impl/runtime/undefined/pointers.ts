import { labelOf, type DataOperand, type Operand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { programAt } from '../programs/program-pointers.js';
import type { RuntimeElement } from '../runtime-element.js';
import { readAddress } from '../storage/address-space.js';
import type { Base, Field } from '../storage/field.js';
import { CONTENT, OPERATION } from './causes.js';
import type { Detector } from './detector.js';
import { byteExtent, mark } from './shadow.js';

/** Remembers the storage and the programs to which a pointer may dangle. */
export class Pointers {
  private readonly freed = new Set<number>();
  private readonly called = new Set<RuntimeElement>();
  /** Those whose address has not been taken since. */
  private readonly cancelled = new Set<RuntimeElement>();

  constructor(private readonly detector: Detector) {}

  /** free/effect-by-address, for the operand of FREE. A formal parameter may still stand for the storage. */
  freeing(pointer: Field, { runUnit: { addresses } }: Context): void {
    const address = readAddress(pointer);
    const base: Base = { allocation: undefined, origin: 0 };
    addresses.point(base, address);
    if (!base.allocation || address.origin !== 0 || !addresses.dynamic.has(base.allocation)) return;
    this.freed.add(address.number);
    mark(byteExtent(base.allocation.bytes), CONTENT.freed);
  }

  /** For each reference to a based item. */
  guard({ item, place }: DataOperand, { runUnit }: Context): () => void {
    const base = runUnit.baseOf(item.area);
    return () => {
      if (this.freed.has(base.number ?? 0)) this.detector.reportContent(CONTENT.freed, place, item.label);
    };
  }

  activated(program: RuntimeElement): void {
    this.called.add(program);
  }

  /** cancel/program-not-called: to cancel a program that has not been called does nothing. */
  cancelling(program: RuntimeElement): void {
    if (this.called.delete(program)) this.cancelled.add(program);
  }

  addressTaken(program: RuntimeElement): void {
    this.cancelled.delete(program);
  }

  /** call/control-transferred, cancel/stale-program-pointer */
  calling(pointer: Field, operand: Operand, { runUnit }: Context): void {
    const program = programAt(pointer, runUnit);
    const { place } = operand;
    if (!program && readAddress(pointer).number !== 0) {
      this.detector.report(OPERATION.invalidProgram, place, `${labelOf(operand)} holds the address of no program`);
    } else if (program && this.cancelled.has(program)) {
      const what = `${program.source.name} has been cancelled since ${labelOf(operand)} was set`;
      this.detector.report(OPERATION.cancelledProgram, place, what);
    }
  }
}
