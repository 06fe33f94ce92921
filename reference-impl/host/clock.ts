import type { Clock } from './host.js';
import { sleep } from './interruption.js';

export const systemClock: Clock = {
  now() {
    const date = new Date();
    return { epochMilliseconds: date.getTime(), offsetMinutes: 0 - date.getTimezoneOffset() };
  },
  wait: sleep,
};

/** The least time that COBOL can tell. */
const TICK_MILLISECONDS = 10;

/** A clock that starts at a local time, and moves only when it is read or waited on. No real time passes. */
export function simulatedClock(start: string): Clock {
  let epochMilliseconds = Date.parse(`${start}Z`) - TICK_MILLISECONDS;
  return {
    now: () => ({ epochMilliseconds: (epochMilliseconds += TICK_MILLISECONDS), offsetMinutes: 0 }),
    wait: (milliseconds) => void (epochMilliseconds += milliseconds),
  };
}
