import { Decimal } from '../../numbers/decimal.js';
import type { Call } from './call.js';

/** Gives what evaluates one function-identifier: to a string if the function is alphanumeric, boolean or national. */
export type Implementation = (call: Call) => () => Decimal | number | string;

/**
 * The value of an argument breaks an argument rule (intrinsic-function/incorrect-argument-value). It needs no stack, so
 * it is no `Error`.
 */
export class IncorrectArgument {
  constructor(
    readonly message: string,
    /** What the function then returns, where a rule says so. */
    readonly result?: string,
  ) {}
}

export function incorrect(message: string, result?: string): never {
  throw new IncorrectArgument(message, result);
}
