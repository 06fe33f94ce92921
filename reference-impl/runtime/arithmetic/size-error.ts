import { SIZE_ERROR_CAUSES, SizeError, type SizeExceptionName } from '../../numbers/rounding.js';
import type { BoundPhrases } from '../../semantics/control/statement-lists.js';
import type { Context } from '../context.js';
import { compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';

export const CAUSES = {
  ...SIZE_ERROR_CAUSES,
  'too-large': 'the result is too large for its receiving item',
  'too-small': 'the result is too close to zero for its receiving item',
};

/** How an operation or a store ended: with the size error that it met, if any. */
export type Outcome = keyof typeof CAUSES | undefined;

function exceptionNameOf(outcome: keyof typeof CAUSES): SizeExceptionName {
  return outcome === 'too-large' || outcome === 'too-small' ? 'EC-SIZE-TRUNCATION' : outcome;
}

export function outcomeOf(thrown: unknown): Outcome {
  if (thrown instanceof SizeError) return thrown.exceptionName;
  throw thrown;
}

export function attempt(work: () => Outcome): Outcome {
  try {
    return work();
  } catch (thrown) {
    return outcomeOf(thrown);
  }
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
  const names = (Object.keys(SIZE_ERROR_CAUSES) as SizeExceptionName[]).filter((name) => context.looksFor(name));
  if (names.length === 0 && !phrases.on && !phrases.notOn) return () => void work();
  const { on, notOn } = compilePhrases(phrases, context);
  const handlers = new Map(names.map((name) => [name, on ? context.handledException(name) : context.exception(name)]));
  return () => {
    const outcome = work();
    if (outcome === undefined) return notOn();
    handlers.get(exceptionNameOf(outcome))?.(CAUSES[outcome]);
    return on?.();
  };
}
