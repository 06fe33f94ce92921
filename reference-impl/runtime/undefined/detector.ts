import type { Place } from '../../diagnostics.js';
import type { Terminal } from '../../host/host.js';
import type { UndefinedBehaviour } from '../../options.js';
import type { BoundBody } from '../../semantics/statements/index.js';
import type { Edition } from '../../standard/editions.js';
import { numberOf } from '../../standard/rules.js';
import type { Context } from '../context.js';
import { AbnormalTermination } from '../control/transfers.js';
import type { Cause, ContentCause } from './causes.js';
import { Detection } from './detection.js';
import { Pointers } from './pointers.js';
import { causeIn, forgetOrder, type Extent } from './shadow.js';
import { WrittenFiles } from './written-files.js';

export class UndefinedTermination extends AbnormalTermination {
  constructor(
    place: Place,
    message: string,
    readonly behaviour: UndefinedBehaviour,
  ) {
    super(place, message);
  }
}

export interface Execution {
  readonly body: BoundBody;
  readonly context: Context;
}

/** Finds the undefined behaviour of one run. A run that ignores it has no detector, and none of its wrappers. */
export class Detector {
  readonly files = new WrittenFiles();
  readonly pointers = new Pointers(this);
  /** The innermost statement that is being executed. */
  current?: Execution;
  private readonly reported = new Set<string>();

  constructor(
    private readonly action: 'stop' | 'warn',
    private readonly terminal: Terminal,
    private readonly edition: Edition,
    private readonly tolerated: readonly string[] = [],
  ) {}

  watch(context: Context): Detection {
    return new Detection(this, context);
  }

  report({ item: listed, rule: name }: Cause, place: Place, what: string): void {
    const rule = numberOf(name, this.edition) ?? name;
    const where = `${place.file.path}:${place.line}:${place.column}`;
    if (this.reported.has(where) || this.tolerated.some((id) => `${id}.`.startsWith(`${rule}.`))) return;
    const [list, number] = (listed && numberOf(listed, this.edition)?.split(' R')) ?? [];
    const item = number ? Number.parseInt(number) : undefined;
    const message = `undefined behaviour: ${what} [${item ? `${list} item ${number}, ` : ''}${rule}]`;
    if (this.action === 'stop') throw new UndefinedTermination(place, message, { item, rule });
    this.reported.add(where);
    this.terminal.write('stderr', `${`${where}: warning: ${message}`.replace(/\p{Cc}/gu, '?')}\n`);
  }

  reportContent(cause: ContentCause, place: Place, label: string): void {
    this.report(cause, place, `the content of ${label} is undefined: ${cause.reason}`);
  }

  /** Reports the use of undefined content, and tells whether there is any. `shown` if it is output. */
  use(extent: Extent, place: Place, label: string, shown = false): boolean {
    let cause = causeIn(extent);
    if (cause?.ofOrder && !shown) {
      forgetOrder(extent.bytes);
      cause = causeIn(extent);
    }
    if (cause) this.reportContent(cause, place, label);
    return cause !== undefined;
  }
}
