import { simulatedClock } from '../clock.js';
import type { Host } from '../host.js';
import { Destination, type OutgoingMessage } from './destination.js';
import { Device } from './device.js';
import { InputQueues } from './input-queues.js';
import type { Network, TerminalDescription } from './network.js';

/** The message control system of Annex A, for one run unit. */
export class MessageControlSystem {
  readonly input: InputQueues;
  readonly destinations = new Map<string, Destination>();
  private readonly devices: Device[] = [];

  /** Throws a `FileError` if the file of a terminal cannot be made. */
  constructor(
    private readonly network: Network,
    host: Host,
  ) {
    this.input = new InputQueues(network, host.clock);
    for (const [name, terminal] of Object.entries(network.terminals ?? {})) {
      const enabled = !network.disabled?.destinations?.includes(name);
      const transmit = this.transmitterFor(name, terminal, host);
      this.destinations.set(name, new Destination(enabled, terminal.capacity ?? Infinity, transmit));
    }
  }

  /** Spaces at the end of a key do not count, as in a comparison. */
  accepts(key: string): boolean {
    const { password = key } = this.network;
    return password.padEnd(key.length) === key.padEnd(password.length);
  }

  /** run-unit/termination-purges-messages: partial messages, sent or received, end with it. */
  close(): void {
    for (const device of this.devices.splice(0)) device.close();
  }

  private transmitterFor(name: string, terminal: TerminalDescription, host: Host): (message: OutgoingMessage) => void {
    const { forward: to } = terminal;
    if (to !== undefined) {
      return ({ segments, end }) => this.input.submit({ from: name, to, end, text: segments.map(({ text }) => text) });
    }
    const device = new Device(name, terminal, host);
    this.devices.push(device);
    return ({ segments }) => segments.forEach((segment) => device.show(segment));
  }
}

/** The same machine with a message control system, for one run. Throws a `FileError` as that does. */
export function withMessageControl(host: Host, network: Network): Host {
  const timed = network.clock === undefined ? host : { ...host, clock: simulatedClock(network.clock) };
  return { ...timed, messageControl: new MessageControlSystem(network, timed) };
}
