import type { OpenFile } from '../../host/host.js';

export const PAGE_BYTES = 4096;

/** The bytes of a file as a unit of work sees them: the pages that it has written, over those on the host. */
export class Image implements OpenFile {
  readonly pages = new Map<number, Buffer>();
  private length: number;

  /** Without `base`, it is a new file. */
  constructor(private base?: OpenFile) {
    this.length = base?.size() ?? 0;
  }

  get isNew(): boolean {
    return !this.base;
  }

  size(): number {
    return this.length;
  }

  read(target: Uint8Array, position: number): number {
    const wanted = target.subarray(0, Math.max(this.length - position, 0));
    wanted.fill(0, this.base?.read(wanted, position) ?? 0);
    eachPage(position, wanted.length, (number, start, at, size) => {
      this.pages.get(number)?.copy(wanted, at, start, start + size);
    });
    return wanted.length;
  }

  write(source: Uint8Array, position: number): void {
    eachPage(position, source.length, (number, start, at, size) => {
      let page = this.pages.get(number);
      if (!page) {
        this.pages.set(number, (page = Buffer.alloc(PAGE_BYTES)));
        this.base?.read(page, number * PAGE_BYTES);
      }
      page.set(source.subarray(at, at + size), start);
    });
    this.length = Math.max(this.length, position + source.length);
  }

  /** It outlasts each file connector that has it open. */
  close(): void {}

  /** Once its pages are in `stored`; or, with none, when it is no longer needed. */
  rebase(stored?: OpenFile): void {
    this.base?.close();
    this.base = stored;
    if (stored) this.pages.clear();
  }
}

/** `start` is a position in the page, and `at` one in the stretch. */
function eachPage(
  position: number,
  length: number,
  visit: (number: number, start: number, at: number, size: number) => void,
): void {
  for (let at = 0; at < length;) {
    const start = (position + at) % PAGE_BYTES;
    const size = Math.min(PAGE_BYTES - start, length - at);
    visit(Math.floor((position + at) / PAGE_BYTES), start, at, size);
    at += size;
  }
}
