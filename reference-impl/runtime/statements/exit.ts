import type { BoundRaising } from '../../semantics/control/raising.js';
import { isNumeric } from '../../semantics/data/description.js';
import type { Operand } from '../../semantics/operands/operands.js';
import {
  type BoundExit,
  type BoundGoback,
  type BoundStop,
  type BoundContinue,
} from '../../semantics/statements/exit.js';
import type { ExceptionName } from '../../standard/exception-names.js';
import type { Context } from '../context.js';
import { raisingTransfer, inRangeOfGlobalDeclarative, raisingLast } from '../control/raising.js';
import {
  CONTINUE,
  EXIT_CYCLE,
  EXIT_PARAGRAPH,
  EXIT_PERFORM,
  goTo,
  NormalTermination,
  GOBACK,
  type Action,
  type Transfer,
} from '../control/transfers.js';
import { raisingObject } from '../objects/exception-objects.js';
import { compileObject } from '../objects/object-operands.js';
import { compileCharacters } from '../operands/characters.js';
import { compileDecimal } from '../operands/numbers.js';
import { LONGEST_PAUSE_MILLISECONDS } from '../../standard/choices.js';

export function compileExit({ from, endOfSection, raising }: BoundExit, context: Context): Action {
  if (from === 'program' || from === 'method' || from === 'function') {
    const leave = compileReturn(raising, 'EC-FLOW-GLOBAL-EXIT', context);
    // exit/program-not-called: in a program that nothing called, EXIT PROGRAM is CONTINUE.
    return () => (isInMainProgram(context) ? undefined : leave());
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

function isInMainProgram({ element, runUnit }: Context): boolean {
  return element === runUnit.elements[0] && element.activations === 1;
}

// 14.8.17.3
export function compileGoback({ raising, stop }: BoundGoback, context: Context): Action {
  const leave = compileReturn(raising, 'EC-FLOW-GLOBAL-GOBACK', context);
  if (!stop) return leave;
  const end = compileStop(stop, context);
  return () => {
    const transfer = leave();
    // goback/main-program: only there does the status count.
    return isInMainProgram(context) ? end() : transfer;
  };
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

// continue/no-effect, continue/after
export function compileContinue({ seconds }: BoundContinue, context: Context): Action {
  if (!seconds) return CONTINUE;
  const { clock, terminal } = context.runUnit.host;
  const evaluate = compileDecimal(seconds, context);
  const raise = context.exception('EC-CONTINUE-LESS-THAN-ZERO');
  return () => {
    const pause = evaluate();
    if (pause.sign < 0) return void raise(`a pause cannot last ${pause} seconds`);
    terminal.flush();
    clock.wait(Math.min(Number(pause.truncatedTo(3)), LONGEST_PAUSE_MILLISECONDS));
    return undefined;
  };
}

/**
 * exit/during-global-declarative, exit/raising: the transfer by which EXIT or GOBACK leaves the runtime element.
 * `inGlobalDeclarative` is the
 * condition for doing so in the range of one of its own global declaratives.
 */
function compileReturn(
  raising: BoundRaising | undefined,
  inGlobalDeclarative: ExceptionName,
  context: Context,
): () => Transfer {
  const { element } = context;
  const leave = compileLeaving(raising, context);
  if (!element.source.body.declaratives.some(({ global }) => global)) return leave;
  const raise = context.fatalException(inGlobalDeclarative);
  return () =>
    inRangeOfGlobalDeclarative(element)
      ? raise(`${context.verb.text} is in the range of a global declarative`)
      : leave();
}

function compileLeaving(raising: BoundRaising | undefined, context: Context): () => Transfer {
  const { element } = context;
  if (raising?.kind === 'last') return () => raisingLast(element);
  if (raising?.kind === 'exception-object') {
    const evaluate = compileObject(raising.object, context);
    return () => raisingObject(evaluate(), element);
  }
  const transfer = raising ? raisingTransfer(raising.name) : GOBACK;
  return () => transfer;
}
