import { alphanumericBytes, alphanumericText } from '../../standard/native-characters.js';
import type { MessageControlSystem } from '../../host/message-control/system.js';
import type { Destination } from '../../host/message-control/destination.js';
import type { Arrival } from '../../host/message-control/input-queues.js';
import { QUEUE_SEPARATOR } from '../../host/message-control/network.js';
import { ERROR_KEYS, STATUS, statusOf, type Outcome, type Status } from '../../host/message-control/status.js';
import type { DescribedCd } from '../../semantics/communication/cd-operands.js';
import { CD_FORMATS, QUEUE_FIELDS, TABLE_FIELDS, type CdField } from '../../syntax/communication/cd-formats.js';
import { byteExtent, mark } from '../undefined/shadow.js';

/** The interface area of a CD, as the message control system sees it (A.1.2.3). */
export class CdArea {
  private readonly fields = new Map<CdField, { readonly offset: number; readonly size: number }>();
  private readonly stride: number = 0;
  /**
   * communication-description/scheduled-terminal-fixed, communication-description/chosen-terminal-fixed: the terminal
   * to which an input-output CD is tied.
   */
  private terminal?: string;

  constructor(
    readonly cd: DescribedCd,
    private readonly bytes: Buffer,
    readonly system: MessageControlSystem,
  ) {
    let offset = 0;
    for (const { field, size } of CD_FORMATS[cd.format]) {
      this.fields.set(field, { offset, size });
      offset += size;
      if (TABLE_FIELDS.includes(field)) this.stride += size;
    }
  }

  /**
   * communication-description/initial-input, communication-description/initial-terminal: as its program enters the
   * initial state.
   */
  initialize(scheduling?: Arrival): void {
    this.terminal = scheduling?.source;
    if (!this.cd.initial) return;
    if (this.cd.format === 'INPUT') this.writeQueue(scheduling?.queue ?? '');
    else this.write('terminal', scheduling?.source ?? '');
  }

  /** A symbolic name. As in a system-name, the case of a letter does not count. */
  read(field: CdField, occurrence = 0): string {
    const [start, end] = this.extentOf(field, occurrence);
    return alphanumericText(this.bytes, start, end).replace(/ +$/, '').toUpperCase();
  }

  /** NaN if the field holds anything but digits. */
  readInteger(field: CdField): number {
    const text = alphanumericText(this.bytes, ...this.extentOf(field));
    return /^\d+$/.test(text) ? Number(text) : NaN;
  }

  write(field: CdField, value: string | number, occurrence = 0): void {
    const [start, end] = this.extentOf(field, occurrence);
    const size = end - start;
    const text = typeof value === 'string' ? value.padEnd(size) : String(value).padStart(size, '0').slice(-size);
    alphanumericBytes(text).copy(this.bytes, start, 0, size);
    mark(byteExtent(this.bytes, start, end));
  }

  /**
   * communication-description/queue-selection: a level left out above one that is given, like a name that is no
   * system-name, makes a path that no queue has.
   */
  readQueue(): string {
    const names = QUEUE_FIELDS.map((field) => this.read(field));
    if (names.some((name) => name.includes(QUEUE_SEPARATOR))) return '';
    return names.slice(0, names.findLastIndex((name) => name !== '') + 1).join(QUEUE_SEPARATOR);
  }

  writeQueue(path: string): void {
    const names = path.split(QUEUE_SEPARATOR);
    QUEUE_FIELDS.forEach((field, level) => this.write(field, names.at(level) ?? ''));
  }

  /**
   * communication-description/scheduled-terminal-fixed, communication-description/chosen-terminal-fixed: once the name
   * has been changed, it is that of no terminal.
   */
  readTerminal(): string {
    const name = this.read('terminal');
    this.terminal ??= name;
    return name === this.terminal ? name : '';
  }

  /**
   * communication-description/destination-count, communication-description/output-status-key,
   * communication-description/error-keys-updated: acts on each destination, and sets the status key and the error keys.
   * With a `refusal`, which is a fault of the statement as a whole, nothing is done.
   */
  forEachDestination(act: (destination: Destination, name: string) => Outcome, refusal?: Status): void {
    const isOutput = this.cd.format === 'OUTPUT';
    const count = isOutput ? this.readInteger('destinationCount') : 1;
    if (!(count >= 1 && count <= this.cd.destinations)) return this.write('statusKey', STATUS.invalidCount);
    const outcomes = Array.from({ length: count }, (_, occurrence): Outcome => {
      const name = isOutput ? this.read('destination', occurrence) : this.readTerminal();
      const destination = this.system.destinations.get(name);
      return !destination ? 'unknown' : refusal ? 'completed' : act(destination, name);
    });
    if (isOutput) outcomes.forEach((outcome, occurrence) => this.write('errorKey', ERROR_KEYS[outcome], occurrence));
    this.write('statusKey', refusal ?? statusOf(outcomes));
  }

  /** The whole area, for 1985's DEBUG-CONTENTS. */
  contents(): string {
    return alphanumericText(this.bytes);
  }

  private extentOf(field: CdField, occurrence = 0): [start: number, end: number] {
    const { offset = 0, size = 0 } = this.fields.get(field) ?? {};
    const start = offset + occurrence * this.stride;
    return [start, start + size];
  }
}
