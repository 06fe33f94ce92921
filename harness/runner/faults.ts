import { type Fault, OUTPUT_LIMIT } from './implementation.js';

// These reasons lack a subject, which `blaming` gives them.

export function timedOut(seconds: number): Fault {
  return { verdict: 'timeout', reason: `was stopped after ${seconds} s` };
}

export function outOfMemory(megabytes: number): Fault {
  return { verdict: 'timeout', reason: `was stopped for taking more than ${megabytes} MB of memory` };
}

/** Endless output is a loop that has shown itself before its time was up. */
export function flooded(): Fault {
  return { verdict: 'timeout', reason: `was stopped after printing ${OUTPUT_LIMIT / 2 ** 20} MB` };
}

export function blaming(subject: 'compiler' | 'program' | 'reference', { verdict, reason }: Fault): Fault {
  return { verdict, reason: `the ${subject} ${reason}` };
}
