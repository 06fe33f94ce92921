import { isatty, ReadStream, WriteStream } from 'node:tty';
import { CLEAR, decodeKey, moveTo, rendered } from './escape-sequences.js';
import { guarded } from './host.js';
import { sleep } from './interruption.js';
import type { RealTerminal } from './real-terminal.js';
import { USUAL_SCREEN_SIZE, type Key, type Position, type Rendition, type Screen } from './screen.js';

const CONTROL_C = '\x03';

/** What a screen needs of the terminal device. */
export interface Device {
  readonly lines: number;
  readonly columns: number;
  write(text: string): void;
  /** Waits for input. Undefined at its end. */
  read(): string | undefined;
  /** Gives back input that was not used. */
  unread(text: string): void;
  setRaw(raw: boolean): void;
  interrupt(): void;
}

/** Undefined unless standard output is a terminal that can place its cursor. */
export function openDevice(terminal: RealTerminal): Device | undefined {
  if (!isatty(1) || process.env.TERM === 'dumb') return undefined;
  const [columns, lines] = new WriteStream(1).getWindowSize();
  const keyboard = isatty(0) ? new ReadStream(0) : undefined;
  return {
    lines: lines || USUAL_SCREEN_SIZE.lines,
    columns: columns || USUAL_SCREEN_SIZE.columns,
    write: (text) => terminal.write('stdout', text),
    read: () => terminal.readAvailable(),
    unread: (text) => terminal.giveBack(text),
    setRaw: (raw) => void guarded('standard input', () => keyboard?.setRawMode(raw)),
    interrupt() {
      process.kill(process.pid, 'SIGINT');
      sleep(Infinity);
    },
  };
}

/** Between statements the terminal is in its ordinary modes. */
export class RealScreen implements Screen {
  readonly lines: number;
  readonly columns: number;
  private output = CLEAR;
  private input = '';
  private raw = false;
  private readonly usedLines = new Set<number>();

  constructor(private readonly device: Device) {
    this.lines = device.lines;
    this.columns = device.columns;
  }

  write(at: Position, text: string, rendition: Rendition): void {
    this.output += moveTo(at) + rendered(text, rendition);
    if (text.length === this.columns && text.trim() === '') this.usedLines.delete(at.line);
    else this.usedLines.add(at.line);
  }

  bell(): void {
    this.output += '\x07';
  }

  readKey(cursor: Position): Key | undefined {
    this.setRaw(true);
    this.flush(cursor);
    while (!this.input.startsWith(CONTROL_C)) {
      const stroke = decodeKey(this.input);
      const input = stroke ? this.input.slice(stroke.length) : this.device.read();
      if (input === undefined) return undefined;
      this.input = stroke ? input : this.input + input;
      if (stroke?.key) return stroke.key;
    }
    this.release();
    this.close();
    this.device.interrupt();
    return undefined;
  }

  /** The cursor waits below what is shown, where a line of output or the shell's prompt does no harm. */
  release(): void {
    const { lines, columns } = this;
    const line = Math.max(0, ...this.usedLines) + 1;
    this.flush(line > lines ? { line: lines, column: columns } : { line, column: 1 });
    this.setRaw(false);
    this.device.unread(this.input);
    this.input = '';
  }

  close(): void {
    // A signal may end the run while it waits for a key.
    if (this.raw) this.release();
    if (this.usedLines.delete(this.lines)) this.device.write('\r\n');
  }

  private flush(cursor: Position): void {
    const text = this.output + moveTo(cursor);
    this.output = '';
    this.device.write(text);
  }

  private setRaw(raw: boolean): void {
    if (raw !== this.raw) this.device.setRaw(raw);
    this.raw = raw;
  }
}
