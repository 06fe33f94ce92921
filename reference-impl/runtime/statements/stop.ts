import { isNumeric } from '../../semantics/data/description.js';
import type { Operand } from '../../semantics/operands.js';
import type { BoundStop } from '../../semantics/statements/stop.js';
import { compileCharacters } from '../characters.js';
import type { Context } from '../context.js';
import { compileDecimal } from '../numbers.js';
import { NormalTermination, type Action } from '../transfers.js';

/**
 * stop/error-status to stop/status-value-passed: the exit status is the value given, or else 1 for ERROR and 0 for
 * NORMAL.
 */
export function compileStop({ error, status }: BoundStop, context: Context): Action {
  const evaluate = status && compileStatus(status, context);
  return () => {
    throw new NormalTermination(evaluate?.() ?? (error ? 1 : 0));
  };
}

/** A number gives its low-order byte, which is all that every system passes on. Other text goes to the operator. */
function compileStatus(status: Operand, context: Context): () => number | undefined {
  const lowByte = (value: bigint): number => Number(BigInt.asUintN(8, value));
  if (isNumeric(status.description)) {
    const evaluate = compileDecimal(status, context);
    return () => lowByte(evaluate().truncatedTo(0));
  }
  const read = compileCharacters(status, context);
  return () => {
    const text = read().trim();
    if (/^\d+$/.test(text)) return lowByte(BigInt(text));
    context.runUnit.host.terminal.write('stderr', `${text}\n`);
    return undefined;
  };
}
