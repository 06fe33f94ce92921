// The limit on the reference's memory. V8 limits a thread's heap, but not the buffers that hold storage and files. Those
// show only in the size of the whole process, so a job is blamed for its growth only when it is the only one running.
import { MEGABYTE, WATCH_MILLISECONDS } from './memory.js';

type Work<Result> = (signal: AbortSignal) => Promise<Result>;

const sharing = new Set<Promise<unknown>>();
let started = 0;
let lastAlone: Promise<unknown> = Promise.resolve();

async function watched<Result>(megabytes: number, work: Work<Result>): Promise<Result | undefined> {
  const excess = new AbortController();
  let least = process.memoryUsage.rss();
  const timer = setInterval(() => {
    const size = process.memoryUsage.rss();
    least = Math.min(least, size);
    if (size - least > megabytes * MEGABYTE) excess.abort();
  }, WATCH_MILLISECONDS);
  try {
    return await work(excess.signal);
  } catch (error) {
    if (excess.signal.aborted || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') return undefined;
    throw error;
  } finally {
    clearInterval(timer);
  }
}

/** Does work in a thread, which must stop at the signal. Undefined if it takes too much. If it had company then, it is first done again alone. */
export async function withinMemory<Result>(megabytes: number, work: Work<Result>): Promise<Result | undefined> {
  for (let awaited; awaited !== lastAlone;) await (awaited = lastAlone);
  const [number, startsAlone] = [++started, sharing.size === 0];
  const shared = watched(megabytes, work);
  sharing.add(shared);
  const result = await shared.finally(() => sharing.delete(shared));
  if (result !== undefined || (startsAlone && started === number)) return result;
  const alone = lastAlone.then(() => Promise.allSettled(sharing)).then(() => watched(megabytes, work));
  lastAlone = Promise.allSettled([alone]);
  return alone;
}
