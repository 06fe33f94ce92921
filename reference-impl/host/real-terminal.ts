import { fstatSync, writeSync } from 'node:fs';
import { decodeStream } from '../encodings.js';
import { guarded, type Terminal } from './host.js';
import { readInput, sleep } from './interruption.js';

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const NAMES = { stdout: 'standard output', stderr: 'standard error' };
const BUFFER_SIZE = 16 * 1024;
const LINE_FEED = 0x0a;
const RETRY_MILLISECONDS = { first: 0.05, longest: 5 };

/** Waits on a descriptor that is non-blocking. */
function blocking<Result>(transfer: () => Result, atEnd: Result): Result {
  for (let pause = RETRY_MILLISECONDS.first; ; pause = Math.min(2 * pause, RETRY_MILLISECONDS.longest)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return atEnd;
      if (code !== 'EAGAIN') throw error;
      sleep(pause);
    }
  }
}

function writeAll(stream: 'stdout' | 'stderr', text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  const write = (): number => writeSync(DESCRIPTORS[stream], bytes, written);
  while (written < bytes.length) written += guarded(NAMES[stream], () => blocking(write, 0));
}

/** Uses the descriptors and not `process.stdout`, so that it is synchronous in a worker thread too. */
export class RealTerminal implements Terminal {
  // Only a file is buffered: someone may be waiting at the far end of a terminal or a pipe.
  private readonly buffered = fstatSync(DESCRIPTORS.stdout).isFile();
  private pending = '';
  private unread = Buffer.alloc(0);

  write(stream: 'stdout' | 'stderr', text: string): void {
    if (stream === 'stdout') this.pending += text;
    if (stream === 'stderr' || !this.buffered || this.pending.length > BUFFER_SIZE) this.flush();
    if (stream === 'stderr') writeAll('stderr', text);
  }

  readLine(): string | undefined {
    let end = this.unread.indexOf(LINE_FEED);
    while (end < 0 && this.readMore()) end = this.unread.indexOf(LINE_FEED);
    if (this.unread.length === 0) return undefined;
    const line = end < 0 ? this.unread : this.unread.subarray(0, end);
    this.unread = this.unread.subarray(line.length + 1);
    return decodeStream(line).replace(/\r$/, '');
  }

  /** Whatever input has come, for which it waits. Undefined when there is no more. */
  readAvailable(): string | undefined {
    if (this.unread.length === 0 && !this.readMore()) return undefined;
    const bytes = this.unread;
    this.unread = Buffer.alloc(0);
    return decodeStream(bytes);
  }

  giveBack(text: string): void {
    this.unread = Buffer.concat([Buffer.from(text), this.unread]);
  }

  flush(): void {
    const text = this.pending;
    this.pending = '';
    writeAll('stdout', text);
  }

  private readMore(): boolean {
    this.flush();
    const chunk = guarded('standard input', () => blocking(readInput, new Uint8Array()));
    this.unread = Buffer.concat([this.unread, chunk]);
    return chunk.length > 0;
  }
}
