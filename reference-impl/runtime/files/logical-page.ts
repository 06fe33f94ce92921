/** The ADVANCING phrase (write/advancing). */
export interface Advancing {
  readonly before: boolean;
  readonly lines: number | 'PAGE';
}

/** The values of a LINAGE clause. */
export interface Linage {
  readonly size: number;
  readonly footing?: number;
  readonly top: number;
  readonly bottom: number;
}

/** Where the printer stands on the logical page of a file with a LINAGE clause (13.16.32.3). */
export class LogicalPage {
  /**
   * LINAGE-COUNTER. It is 0 for good once the clause has had values that make no page (linage/values-for-each-page).
   */
  counter = 0;
  /** The end-of-page condition that the last WRITE caused (write/end-of-page-condition). */
  condition?: 'footing' | 'overflow';
  /** The clause as the program that writes sees it. */
  evaluate: () => Linage;
  private linage: Linage;
  private topMarginOwed: number;

  constructor(evaluate: () => Linage) {
    this.evaluate = evaluate;
    this.linage = this.beginPage();
    this.topMarginOwed = this.linage.top;
  }

  /** The lines to pass before the first record, once. */
  takeTopMargin(): number {
    const lines = this.topMarginOwed;
    this.topMarginOwed = 0;
    return lines;
  }

  /** Gives the number of lines by which the paper moves. */
  advance(lines: Advancing['lines']): number {
    const { size, footing, bottom } = this.linage;
    if (lines !== 'PAGE' && this.counter + lines <= size) {
      this.counter += lines;
      this.condition = footing !== undefined && this.counter >= footing ? 'footing' : undefined;
      return lines;
    }
    const rest = size - this.counter + bottom;
    this.condition = lines === 'PAGE' ? undefined : 'overflow';
    this.linage = this.beginPage();
    return rest + this.linage.top + 1;
  }

  private beginPage(): Linage {
    const linage = this.evaluate();
    const { size, footing = size } = linage;
    this.counter = footing > 0 && footing <= size ? 1 : 0;
    return linage;
  }
}
