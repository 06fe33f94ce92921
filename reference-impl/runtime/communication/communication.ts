import type { Place } from '../../diagnostics.js';
import { FileError } from '../../host/host.js';
import { MessageControlSystem } from '../../host/message-control/system.js';
import type { DescribedCd } from '../../semantics/communication/cd-operands.js';
import type { SourceElement } from '../../semantics/source-element.js';
import type { RunUnit } from '../run-unit.js';
import { AbnormalTermination } from '../control/transfers.js';
import { CdArea } from './cd-area.js';
import { OPERATION } from '../undefined/causes.js';

/** A run unit's dealings with the message control system. */
export class Communication {
  private readonly areas = new Map<DescribedCd, CdArea>();
  private system?: MessageControlSystem;
  private started = false;

  constructor(private readonly runUnit: RunUnit) {}

  areaOf(cd: DescribedCd): CdArea {
    let area = this.areas.get(cd);
    if (!area) {
      const { host } = this.runUnit;
      // A host with no message control system knows no queue and no terminal.
      this.system ??= host.messageControl ?? new MessageControlSystem({}, host);
      const { allocation } = this.runUnit.baseOf(cd.area);
      if (!allocation) throw new TypeError('a CD area is static');
      area = new CdArea(cd, allocation.bytes, this.system);
      this.areas.set(cd, area);
    }
    return area;
  }

  /**
   * communication-description/initial-input, communication-description/initial-terminal: only the program that
   * establishes the run unit has been scheduled.
   */
  enterInitialState({ areas, name, place }: SourceElement): void {
    const scheduling = this.started ? undefined : this.runUnit.host.messageControl?.input.scheduling;
    this.started = true;
    const cds = areas.flatMap(({ cd }) => (cd as DescribedCd | undefined) ?? []);
    const wanted = scheduling?.queue ? 'INPUT' : 'I-O';
    // communication-description/scheduled-without-input and communication-description/scheduled-without-i-o leave this
    // undefined.
    if (scheduling && !cds.some(({ initial, format }) => initial && format === wanted)) {
      const message = `${name} is scheduled for a message, but has no CD FOR INITIAL ${wanted}`;
      this.runUnit.detector?.report(OPERATION.noInitialCd, place, message);
      throw new AbnormalTermination(place, message);
    }
    for (const cd of cds) this.areaOf(cd).initialize(cd.initial ? scheduling : undefined);
  }
}

/** Does what may transmit a message. Annex A has no status for a device that fails. */
export function transmitting(place: Place, work: () => void): undefined {
  try {
    work();
  } catch (error) {
    throw error instanceof FileError
      ? new AbnormalTermination(place, `a terminal has failed: ${error.message}`)
      : error;
  }
}
