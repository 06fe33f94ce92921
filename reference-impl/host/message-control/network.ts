/** The symbolic queue and up to three sub-queues are written with this between them: `ORDERS/EAST`. */
export const QUEUE_SEPARATOR = '/';

/** What a message control system (Annex A) knows before a run, as plain data. See docs/communications.md. */
export interface Network {
  /** The queues that hold messages, by their whole paths. An earlier one is served first. */
  readonly queues?: readonly string[];
  readonly terminals?: Readonly<Record<string, TerminalDescription>>;
  /** The paths that are not active when the run starts. */
  readonly disabled?: {
    readonly queues?: readonly string[];
    readonly sources?: readonly string[];
    readonly destinations?: readonly string[];
  };
  readonly messages?: readonly ScriptedMessage[];
  /**
   * Whether the first message is why the program is run (communication-description/initial-input,
   * communication-description/scheduling-message).
   */
  readonly scheduled?: boolean;
  /** What 1985's KEY phrase must match. If there is none, every key does. */
  readonly password?: string;
  /** The local time, as `2002-12-01T09:00:00`, at which a simulated clock starts. */
  readonly clock?: string;
}

/** A source and a destination. */
export interface TerminalDescription {
  /** Gets all that the device has shown. Without it, the lines go to standard output. */
  readonly file?: string;
  /** The queue that gets what is sent to it, in place of a device. */
  readonly forward?: string;
  /** The size of a physical line, if that is fixed. */
  readonly width?: number;
  /** The vertical positioning that the device has: by default, `pages`. */
  readonly positioning?: 'pages' | 'lines' | 'none';
  /** What it can do with a second text on one line: by default, `either`. */
  readonly overprint?: 'either' | 'superimpose' | 'replace';
  /** How many messages may wait for it while it is disabled. */
  readonly capacity?: number;
}

export interface ScriptedMessage {
  /** Its segments. */
  readonly text: readonly string[];
  /** Absent if the source is not known. */
  readonly from?: string;
  /** Absent if it is for an input-output CD. */
  readonly to?: string;
  readonly end?: 'EMI' | 'EGI';
  /** The seconds from the start of the run until its source tries to send it. */
  readonly after?: number;
}

/** Whether `queue` is the queue that `path` names, or a sub-queue of it. */
export function isWithinQueue(queue: string, path: string): boolean {
  return queue === path || queue.startsWith(path + QUEUE_SEPARATOR);
}
