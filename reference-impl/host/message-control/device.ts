import type { Host, OpenFile } from '../host.js';
import type { TerminalDescription } from './network.js';

/** The ADVANCING and REPLACING phrases of a SEND statement. */
export interface Placement {
  readonly advancing?: { readonly before: boolean; readonly by: number | 'page' };
  readonly replacing?: boolean;
}

export interface Segment extends Placement {
  readonly text: string;
}

/** send/default-advancing */
const AUTOMATIC = { before: false, by: 1 };

/** A communication device (A.2.6.3). It starts above its first line, so that advancing one line reaches that. */
export class Device {
  private file?: OpenFile;
  /** The size of the lines of the file that the device has left behind. */
  private settled = 0;
  /** What stands on the line at which the device is. Undefined above the first. */
  private line?: string;
  private startsPage = false;

  /** Throws a `FileError` if its file cannot be made. */
  constructor(
    private readonly name: string,
    private readonly description: TerminalDescription,
    private readonly host: Host,
  ) {
    if (description.file !== undefined) this.file = host.files.open(description.file, 'create');
  }

  show({ text, advancing = AUTOMATIC, replacing = false }: Segment): void {
    const { width, positioning } = this.description;
    // send/advancing-applicability
    const { before, by } = positioning === 'none' ? AUTOMATIC : advancing;
    if (positioning === 'none' && width === undefined) return this.append(text);
    if (!before) this.advance(by);
    // send/fixed-line-device
    this.put(text.slice(0, width), replacing);
    for (let start = width ?? Infinity; width && start < text.length; start += width) {
      this.advance(1);
      this.put(text.slice(start, start + width), replacing);
    }
    if (before) this.advance(by);
  }

  close(): void {
    this.file?.close();
  }

  // send/variable-length-device
  private append(text: string): void {
    this.line = (this.line ?? '') + text;
    this.present(text);
  }

  // send/advancing
  private advance(by: number | 'page'): void {
    if (by === 0) return;
    const startsPage = by === 'page' && this.description.positioning !== 'lines';
    const blankLines = '\n'.repeat(by === 'page' ? 0 : by - 1);
    const passed = this.line === undefined ? blankLines : `${this.image()}\n${blankLines}`;
    this.write(passed);
    this.settled += passed.length;
    this.line = '';
    this.startsPage = startsPage;
  }

  /**
   * send/replace-or-superimpose to send/device-cannot-superimpose. Text cannot hold two characters in one place, so the
   * later one shows, unless it is a space.
   */
  private put(text: string, replacing: boolean): void {
    const { overprint = 'either' } = this.description;
    const under = overprint === 'replace' || (overprint === 'either' && replacing) ? '' : (this.line ?? '');
    this.line = text.replace(/ /g, (space, column: number) => under[column] ?? space) + under.slice(text.length);
    this.present(this.line);
  }

  private present(text: string): void {
    if (this.file) this.write(`${this.image()}\n`);
    else this.host.terminal.write('stdout', `${this.name}: ${text}\n`);
  }

  private image(): string {
    return (this.startsPage ? '\f' : '') + (this.line ?? '').replace(/(?<! ) +$/, '');
  }

  /** The line at which the device is may yet change, and even shrink, so the file is cut off before it. */
  private write(text: string): void {
    const { file: path } = this.description;
    if (!this.file || path === undefined) return;
    if (this.file.size() > this.settled + text.length) {
      const kept = new Uint8Array(this.settled);
      this.file.read(kept, 0);
      this.file.close();
      this.file = this.host.files.open(path, 'create');
      this.file.write(kept, 0);
    }
    this.file.write(Buffer.from(text, 'latin1'), this.settled);
  }
}
