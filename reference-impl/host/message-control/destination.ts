import type { Placement, Segment } from './device.js';
import { INDICATORS, type Indicator, type Outcome } from './status.js';

export interface OutgoingMessage {
  readonly segments: readonly Segment[];
  readonly end: 'EMI' | 'EGI';
}

/** The output queue of one symbolic destination. */
export class Destination {
  /** The partial message: its whole segments, and the portions that follow them. */
  private segments: Segment[] = [];
  private portions = '';
  private readonly waiting: OutgoingMessage[] = [];

  constructor(
    private enabled: boolean,
    private readonly capacity: number,
    private readonly transmit: (message: OutgoingMessage) => void,
  ) {}

  get isEnabled(): boolean {
    return this.enabled;
  }

  /**
   * send/one-release-at-a-time, send/portion-ignores-phrases: nothing is transmitted until the message is complete, and
   * a portion has no placement.
   */
  send(text: string, indicator: Indicator, placement: Placement): Outcome {
    if (!this.enabled && this.waiting.length >= this.capacity) return 'full';
    this.portions += text;
    // send/indicator-hierarchy: an EMI or EGI by itself takes the place of the ESI before it.
    const onlyEnds =
      indicator > INDICATORS.ESI && this.portions === '' && this.segments.length > 0 && !placement.advancing;
    if (indicator !== INDICATORS.none && !onlyEnds) {
      this.segments.push({ text: this.portions, ...placement });
      this.portions = '';
    }
    if (indicator > INDICATORS.ESI) {
      this.waiting.push({ segments: this.segments, end: indicator === INDICATORS.EGI ? 'EGI' : 'EMI' });
      this.segments = [];
    }
    this.drain();
    return this.enabled ? 'completed' : 'disabled';
  }

  // A.2.4.3
  purge(): Outcome {
    if (this.segments.length === 0 && this.portions === '') return 'noPortion';
    this.segments = [];
    this.portions = '';
    return this.enabled ? 'completed' : 'disabled';
  }

  // disable/output-destinations, enable/output-destinations
  connect(enabled: boolean): Outcome {
    if (this.enabled === enabled) return 'already';
    this.enabled = enabled;
    this.drain();
    return 'completed';
  }

  private drain(): void {
    if (this.enabled) for (const message of this.waiting.splice(0)) this.transmit(message);
  }
}
