import { describe } from './data/description.js';
import type { DataOperand, Operand } from './operands.js';

/** One counter of a VARYING clause, in a report or for VALIDATE. */
export interface Varying {
  readonly counter: DataOperand;
  readonly from?: Operand;
  readonly by?: Operand;
}

// varying-clause/counter
export const VARYING_COUNTER = describe('numeric', 'display', 8 * 31, { digits: 31, signed: true });
