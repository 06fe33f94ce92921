import { CommanderError } from 'commander';
import { FileError } from '../../reference-impl/host/host.js';
import { InputError } from '../input/input-error.js';
import { printable } from '../text.js';

/** A command sets `process.exitCode` to one of these, or throws. */
export const EXIT = {
  ok: 0,
  findings: 1,
  couldNotRun: 2,
  abnormalRun: 3,
  internalFault: 70,
  interrupted: 130,
} as const;

const FAULT_ADVICE = 'This is a bug in cobconform, not in your input. Set COBCONFORM_TRACE=1 to see where it arose.';

export function describeError(error: unknown): { status: number; text: string } {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return { status: error.exitCode === 0 ? EXIT.ok : EXIT.couldNotRun, text: '' };
  const { code, syscall, name, message = String(error), stack } = (error ?? {}) as NodeJS.ErrnoException;
  // The reader has all it wants, as with `| head`.
  if (code === 'EPIPE') return { status: Number(process.exitCode ?? EXIT.ok), text: '' };
  if (name === 'AbortError') return { status: EXIT.interrupted, text: 'cobconform: interrupted\n' };
  if (error instanceof InputError || error instanceof FileError || syscall !== undefined) {
    const hasPlace = error instanceof InputError && error.problems.every(({ line }) => line !== undefined);
    return { status: EXIT.couldNotRun, text: `${hasPlace ? '' : 'cobconform: '}${printable(message)}\n` };
  }
  const detail = process.env.COBCONFORM_TRACE ? stack : FAULT_ADVICE;
  return { status: EXIT.internalFault, text: printable(`cobconform: internal fault: ${message}\n${detail}\n`) };
}

function report(error: unknown): number {
  const { status, text } = describeError(error);
  if (text) process.stderr.write(text);
  return status;
}

/** The one place where an error becomes a message and an exit status. */
export async function handleErrors(main: () => Promise<unknown>): Promise<void> {
  process.on('uncaughtException', (error) => process.exit(report(error)));
  try {
    await main();
  } catch (error) {
    process.exitCode = report(error);
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The first Ctrl-C asks the work to stop and tidy up. The second does not wait for it. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const interrupt = (): void => (controller.signal.aborted ? process.exit(EXIT.interrupted) : controller.abort());
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}
