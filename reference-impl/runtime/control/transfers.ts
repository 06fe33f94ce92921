import type { Place } from '../../diagnostics.js';
import type { ExceptionName } from '../../standard/exception-names.js';
import type { RuntimeObject } from '../objects/runtime-class.js';

/** An explicit transfer of control (14.5.3). A statement returns it, and so on outwards to what it is meant for. */
export interface Transfer {
  readonly kind:
    | 'go-to'
    | 'next-sentence'
    | 'exit-perform'
    | 'exit-cycle'
    | 'exit-paragraph'
    | 'goback'
    | 'resume-next'
    | 'resume-at';
  /** The position of the paragraph to go to. */
  readonly target: number;
  /** The condition that an EXIT or GOBACK raises in the activating runtime element. */
  readonly raising?: ExceptionName;
  /** Or the exception object. */
  readonly object?: RuntimeObject;
}

/** A bound statement. It gives undefined when control passes to the next one. */
export type Action = () => Transfer | undefined;

export const NEXT_SENTENCE: Transfer = { kind: 'next-sentence', target: 0 };
export const EXIT_PERFORM: Transfer = { kind: 'exit-perform', target: 0 };
export const EXIT_CYCLE: Transfer = { kind: 'exit-cycle', target: 0 };
export const EXIT_PARAGRAPH: Transfer = { kind: 'exit-paragraph', target: 0 };
export const GOBACK: Transfer = { kind: 'goback', target: 0 };
export const RESUME_NEXT: Transfer = { kind: 'resume-next', target: 0 };

export function goTo(target: number): Transfer {
  return { kind: 'go-to', target };
}

/**
 * resume/next-statement, resume/at-procedure: what a transfer out of a declarative means for the statement that led to
 * the declarative.
 */
export function resumed(transfer: Transfer | undefined): Transfer | undefined {
  if (transfer === RESUME_NEXT) return undefined;
  return transfer?.kind === 'resume-at' ? goTo(transfer.target) : transfer;
}

export const CONTINUE: Action = () => undefined;

// The three ways out that can start in the middle of an expression are thrown. None is an Error: none needs a stack.

/** Abandons the statement that raised an exception condition, which then yields `transfer`. */
export class Interruption {
  constructor(readonly transfer: Transfer | undefined) {}
}

/** 14.5.10 */
export class NormalTermination {
  constructor(readonly status: number) {}
}

/** 14.5.11 */
export class AbnormalTermination {
  constructor(
    readonly place: Place,
    readonly message: string,
    readonly exception?: ExceptionName,
  ) {}
}
