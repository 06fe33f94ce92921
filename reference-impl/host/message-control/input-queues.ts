import type { Clock, Moment } from '../host.js';
import { isWithinQueue, type Network, type ScriptedMessage } from './network.js';
import { INDICATORS, STATUS, type Indicator, type Status } from './status.js';

/** In place of a queue: the way from a source straight to a program's input-output CD. */
const DIRECT = '';
const UNKNOWN_SOURCE = '';

/** Where a RECEIVE statement looks. */
export type Origin = { readonly queue: string } | { readonly terminal: string };

export interface Arrival {
  readonly queue: string;
  readonly source: string;
  /** When the message was complete. */
  readonly moment: Moment;
}

interface Message extends Arrival {
  /** What is yet to be received. */
  readonly segments: string[];
  readonly end: Indicator;
  begun: boolean;
}

export interface Receipt extends Arrival {
  readonly text: string;
  readonly end: Indicator;
}

/** The input side of a message control system: the sources, the queues, and the logical paths between them. */
export class InputQueues {
  /** The message for which the program is run, if there is one. */
  readonly scheduling?: Arrival;
  private readonly queues = new Map<string, Message[]>();
  /** For each source, the queues to which its path is not active. */
  private readonly inactive = new Map<string, Set<string>>();
  private readonly started: Moment;
  private script: ScriptedMessage[];

  constructor(
    { queues = [], terminals = {}, disabled = {}, messages = [], scheduled }: Network,
    private readonly clock: Clock,
  ) {
    this.started = clock.now();
    for (const queue of [...queues, DIRECT]) this.queues.set(queue, []);
    const closed = (disabled.queues ?? []).flatMap((path) => this.queuesWithin(path));
    for (const source of [...Object.keys(terminals), UNKNOWN_SOURCE]) {
      this.inactive.set(source, new Set(disabled.sources?.includes(source) ? this.queues.keys() : closed));
    }
    if (scheduled && messages.length > 0) this.scheduling = this.enqueue(messages[0], this.started);
    this.script = messages.slice(this.scheduling ? 1 : 0).sort((one, other) => this.dueOf(one) - this.dueOf(other));
  }

  /** The status for an origin that is not known, if it is not. */
  faultOf(origin: Origin): Status | undefined {
    if ('queue' in origin) return this.queuesWithin(origin.queue).length > 0 ? undefined : STATUS.unknown;
    return origin.terminal !== UNKNOWN_SOURCE && this.inactive.has(origin.terminal) ? undefined : STATUS.unknownSource;
  }

  /** accept-message-count/counts-complete-messages: a message of which a portion has been received is not complete. */
  count(queue: string): number {
    this.admitDue();
    return this.messagesAt({ queue }).filter(({ begun }) => !begun).length;
  }

  /**
   * receive/one-message-at-most to receive/segment-phrase: at most `size` characters of the next message or segment, if
   * there is one.
   */
  receive(origin: Origin, unit: 'message' | 'segment', size: number): Receipt | undefined {
    this.admitDue();
    const messages = this.messagesAt(origin);
    const message = messages.find(({ begun }) => begun) ?? messages.at(0);
    if (!message) return undefined;
    const { segments } = message;
    let text = '';
    let endsSegment: boolean;
    do {
      const portion = segments[0].slice(0, size - text.length);
      text += portion;
      segments[0] = segments[0].slice(portion.length);
      endsSegment = segments[0] === '';
      if (endsSegment) segments.shift();
    } while (unit === 'message' && endsSegment && segments.length > 0);
    message.begun = true;
    const { queue, source, moment } = message;
    const waiting = this.queues.get(queue) ?? [];
    if (segments.length === 0) waiting.splice(waiting.indexOf(message), 1);
    const end =
      segments.length === 0 ? message.end : endsSegment && unit === 'segment' ? INDICATORS.ESI : INDICATORS.none;
    return { queue, source, moment, text, end };
  }

  /** receive/waits-for-data: lets time pass until a message is due at an origin. False if none will ever be. */
  awaitMessage(origin: Origin): boolean {
    const next = this.script.find((message) => {
      const { from = UNKNOWN_SOURCE, to = DIRECT } = message;
      const isMeant = 'queue' in origin ? isWithinQueue(to, origin.queue) : to === DIRECT && from === origin.terminal;
      return isMeant && this.isActive(from, to);
    });
    if (next) this.clock.wait(Math.max(0, this.dueOf(next) - this.clock.now().epochMilliseconds));
    return next !== undefined;
  }

  /** disable/input-queues, enable/input-queues: the paths from all sources to a queue and its sub-queues. */
  connectQueue(path: string, active: boolean): Status {
    const sources = [...this.inactive.keys()];
    const queues = this.queuesWithin(path);
    const already = queues.some((queue) => sources.every((source) => this.isActive(source, queue) === active));
    this.connect(sources, queues, active);
    return already ? STATUS.already : STATUS.completed;
  }

  /**
   * disable/input-terminal, disable/i-o-terminal, enable/input-terminal, enable/i-o-terminal: the paths from a source
   * to all queues, or to the program.
   */
  connectSource(source: string, to: 'queues' | 'program', active: boolean): Status {
    const queues = [...this.queues.keys()].filter((queue) => (queue === DIRECT) === (to === 'program'));
    const already = queues.every((queue) => this.isActive(source, queue) === active);
    this.connect([source], queues, active);
    return already ? STATUS.already : STATUS.completed;
  }

  reachesProgram(source: string): boolean {
    return this.isActive(source, DIRECT);
  }

  /** A message that a destination passes on. It waits like any other until its path is active. */
  submit(message: ScriptedMessage): void {
    const after = (this.admitDue().epochMilliseconds - this.started.epochMilliseconds) / 1000;
    const later = this.script.findIndex((other) => (other.after ?? 0) > after);
    this.script.splice(later < 0 ? this.script.length : later, 0, { ...message, after });
  }

  private connect(sources: readonly string[], queues: readonly string[], active: boolean): void {
    const now = this.admitDue();
    for (const source of sources)
      for (const queue of queues) this.inactive.get(source)?.[active ? 'delete' : 'add'](queue);
    this.admit(now, now.epochMilliseconds);
  }

  private admitDue(): Moment {
    const now = this.clock.now();
    this.admit(now, -Infinity);
    return now;
  }

  /** Queues what is due and has an active path. Nothing was complete before `earliest`. */
  private admit(now: Moment, earliest: number): void {
    this.script = this.script.filter((message) => {
      const due = this.dueOf(message);
      if (due > now.epochMilliseconds || !this.isActive(message.from ?? UNKNOWN_SOURCE, message.to ?? DIRECT))
        return true;
      this.enqueue(message, { ...now, epochMilliseconds: Math.max(due, earliest) });
      return false;
    });
  }

  private enqueue({ text, from = UNKNOWN_SOURCE, to = DIRECT, end = 'EMI' }: ScriptedMessage, moment: Moment): Message {
    const message = { queue: to, source: from, moment, segments: [...text], end: INDICATORS[end], begun: false };
    this.queues.get(to)?.push(message);
    return message;
  }

  private dueOf({ after = 0 }: ScriptedMessage): number {
    return this.started.epochMilliseconds + Math.round(after * 1000);
  }

  private isActive(source: string, queue: string): boolean {
    return !this.inactive.get(source)?.has(queue);
  }

  private queuesWithin(path: string): string[] {
    return [...this.queues.keys()].filter((queue) => queue !== DIRECT && isWithinQueue(queue, path));
  }

  private messagesAt(origin: Origin): Message[] {
    if ('queue' in origin) return this.queuesWithin(origin.queue).flatMap((queue) => this.queues.get(queue) ?? []);
    return (this.queues.get(DIRECT) ?? []).filter(({ source }) => source === origin.terminal);
  }
}
