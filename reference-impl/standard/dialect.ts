import type { Correction } from './corrections.js';
import type { Edition } from './editions.js';
import { has } from './features/index.js';

/** The reading of the standard that a compilation follows. */
export interface Dialect {
  readonly edition: Edition;
  readonly corrections: readonly Correction[];
  /** 3.1.1: false keeps the rules of conformance (14.7, 9.3.7.1.2) from being checked at compile time. */
  readonly conformance?: boolean;
}

export function isCorrected({ edition, corrections }: Dialect, correction: Correction): boolean {
  return corrections.includes(correction) || has(edition, 'corrected-text');
}
