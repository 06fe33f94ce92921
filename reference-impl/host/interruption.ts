import { fstatSync, read, readSync } from 'node:fs';

// A run is synchronous, so no handler of a signal can run on its thread. The main thread takes the signal, and tells
// the run through shared memory. It also does the run's reading of a pipe or a keyboard, which nothing could cut short.

const SLOT = { interrupted: 0, inputSize: 1 };
const INPUT = { awaited: -1, failed: -2 };
const SLOTS_SIZE = 8;
const INPUT_SIZE = 64 * 1024;
const STDIN = 0;

/** Thrown, once, on the thread of a run that has been interrupted. */
export class Interrupted {}

function viewsOf(memory: SharedArrayBuffer): { slots: Int32Array; input: Uint8Array } {
  return { slots: new Int32Array(memory, 0, SLOTS_SIZE / 4), input: new Uint8Array(memory, SLOTS_SIZE) };
}

/** The main thread's side. */
export class Interrupter {
  readonly memory = new SharedArrayBuffer(SLOTS_SIZE + INPUT_SIZE);
  private readonly views = viewsOf(this.memory);

  interrupt(): void {
    this.tell(SLOT.interrupted, 1);
    this.tell(SLOT.inputSize, INPUT.failed);
  }

  /** Answers the run's request for input. */
  readInput(): void {
    read(STDIN, this.views.input, 0, INPUT_SIZE, null, (error, size) =>
      this.tell(SLOT.inputSize, error ? INPUT.failed : size),
    );
  }

  private tell(slot: number, value: number): void {
    Atomics.store(this.views.slots, slot, value);
    Atomics.notify(this.views.slots, slot);
  }
}

let { slots, input } = viewsOf(new SharedArrayBuffer(SLOTS_SIZE));
let requestInput: (() => void) | undefined;
let heeded = false;

/** Lets the owner of `memory` interrupt this thread. `request` must lead to its `readInput`. */
export function allowInterruption(memory: SharedArrayBuffer, request: () => void): void {
  ({ slots, input } = viewsOf(memory));
  if (!fstatSync(STDIN).isFile()) requestInput = request;
}

/** Every loop of a run calls this, at a point where its files may be closed. */
export function heedInterruption(): void {
  if (slots[SLOT.interrupted] === 0 || heeded) return;
  heeded = true;
  throw new Interrupted();
}

export function sleep(milliseconds: number): void {
  Atomics.wait(slots, SLOT.interrupted, heeded ? 1 : 0, milliseconds);
  heedInterruption();
}

/** What has come on standard input: nothing at its end. The bytes are good until the next call. */
export function readInput(): Uint8Array {
  if (requestInput) {
    Atomics.store(slots, SLOT.inputSize, INPUT.awaited);
    heedInterruption();
    requestInput();
    Atomics.wait(slots, SLOT.inputSize, INPUT.awaited);
    heedInterruption();
    const size = Atomics.load(slots, SLOT.inputSize);
    if (size !== INPUT.failed) return input.subarray(0, size);
  }
  // After a failure this throws the same error, without waiting.
  const chunk = Buffer.allocUnsafe(INPUT_SIZE);
  return chunk.subarray(0, readSync(STDIN, chunk));
}
