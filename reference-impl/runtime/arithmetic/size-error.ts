import { SIZE_ERROR_CAUSES, SizeError, type SizeExceptionName } from '../../numbers/arithmetic.js';
import type { BoundPhrases } from '../../semantics/control/statement-lists.js';
import type { Context } from '../context.js';
import { compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';

/** How an operation or a store ended: with the size error that it met, if any. */
export type Outcome = SizeExceptionName | 'EC-SIZE-TRUNCATION' | undefined;

const CAUSES = { ...SIZE_ERROR_CAUSES, 'EC-SIZE-TRUNCATION': 'the result is too large for its receiving item' };

export function outcomeOf(thrown: unknown): Outcome {
  if (thrown instanceof SizeError) return thrown.exceptionName;
  throw thrown;
}

/**
 * Whether a result that is too large leaves its receiver unchanged. Where the program does not look for size errors the
 * effect is ours to choose (fatal-exception/unchecked), and the result loses its leading digits, as in a MOVE.
 */
export function isGuarded({ on, notOn }: BoundPhrases, context: Context): boolean {
  return on !== undefined || notOn !== undefined || context.heeds('EC-SIZE-TRUNCATION');
}

/** 14.6.4: does a statement's work, and then whatever its outcome calls for. */
export function withSizeErrorPhrases(work: () => Outcome, phrases: BoundPhrases, context: Context): Action {
  const names = (Object.keys(CAUSES) as (keyof typeof CAUSES)[]).filter((name) => context.looksFor(name));
  if (names.length === 0 && !phrases.on && !phrases.notOn) return () => void work();
  const { on, notOn } = compilePhrases(phrases, context);
  const handlers = new Map(names.map((name) => [name, on ? context.handledException(name) : context.exception(name)]));
  return () => {
    const outcome = work();
    if (outcome === undefined) return notOn();
    handlers.get(outcome)?.(CAUSES[outcome]);
    return on?.();
  };
}
