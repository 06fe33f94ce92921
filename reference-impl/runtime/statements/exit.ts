import { isNumeric } from '../../semantics/data/description.js';
import type { Operand } from '../../semantics/operands/operands.js';
import type { BoundExit, BoundGoback, BoundStop } from '../../semantics/statements/exit.js';
import type { Context } from '../context.js';
import { compileReturn } from '../control/raising.js';
import {
  type Action,
  CONTINUE,
  EXIT_CYCLE,
  EXIT_PARAGRAPH,
  EXIT_PERFORM,
  goTo,
  NormalTermination,
} from '../control/transfers.js';
import { compileCharacters } from '../operands/characters.js';
import { compileDecimal } from '../operands/numbers.js';

export function compileExit({ from, endOfSection, raising }: BoundExit, context: Context): Action {
  if (from === 'program' || from === 'method' || from === 'function') {
    const { element, runUnit } = context;
    const leave = compileReturn(raising, 'EC-FLOW-GLOBAL-EXIT', context);
    // exit/program-not-called: in a program that nothing called, EXIT PROGRAM is CONTINUE.
    return () => (element === runUnit.elements[0] && element.activations === 1 ? undefined : leave());
  }
  const transfer = {
    nothing: undefined,
    perform: EXIT_PERFORM,
    cycle: EXIT_CYCLE,
    paragraph: EXIT_PARAGRAPH,
    section: goTo(endOfSection),
  }[from];
  return () => transfer;
}

// 14.8.17.3
export function compileGoback({ raising }: BoundGoback, context: Context): Action {
  return compileReturn(raising, 'EC-FLOW-GLOBAL-GOBACK', context);
}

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

// continue/no-effect
export function compileContinue(): Action {
  return CONTINUE;
}
