import { isStackOverflow } from '../../limits.js';
import { MOST_ACTIVATION_BYTES, MOST_ACTIVATIONS } from '../../standard/choices.js';
import type { Place } from '../../diagnostics.js';
import type { DataItem } from '../../semantics/data/data-item.js';
import type { Activation } from '../../semantics/programs/arguments.js';
import type { Signature } from '../../semantics/programs/signature.js';
import type { Context } from '../context.js';
import type { RuntimeElement } from '../runtime-element.js';
import { Field, unitBits } from '../storage/field.js';
import { alignText } from '../storage/text.js';
import { AbnormalTermination, type Transfer } from '../control/transfers.js';
import { allocateActual, compileArgument, compileReference, copyContent, type Actual } from './arguments.js';
import { trackingCopy } from '../undefined/moves.js';

/** What one activation is given. It is a value, so a recursive activation cannot disturb it. */
export interface Frame {
  readonly using: readonly (Actual | undefined)[];
  /** The item that is to receive the result. */
  readonly receiver?: Actual;
}

/** Evaluates the arguments and identifies the returning item. `signature` is given where the activating element knows it. */
export function compileFrame(
  { using, returning }: Activation,
  signature: Signature | undefined,
  context: Context,
): () => Frame {
  const passings = using.map((argument, index) => compileArgument(argument, signature?.parameters[index], context));
  const identify = returning && compileReference(returning, context);
  return () => ({ using: passings.map((pass) => pass()), receiver: identify?.() });
}

export const NO_RESOURCES = 'too many programs, functions and methods are active: is there a recursion without end?';

/** call/resources-unavailable, function-identifier/no-resources */
export function hasResources({ runUnit, activations }: RuntimeElement): boolean {
  return (
    runUnit.active.length < MOST_ACTIVATIONS && (activations === 0 || runUnit.activationBytes < MOST_ACTIVATION_BYTES)
  );
}

export interface Return {
  /** 14.5.5 */
  readonly result?: Actual;
  readonly ending: Transfer;
}

/** Runs an element for a CALL, a function-identifier or an invocation that stands at `place`. */
export function activate(element: RuntimeElement, { using, receiver }: Frame, place: Place): Return {
  const returning = element.source.header.signature?.returning;
  const result = returning && allocateResult(returning, receiver, element);
  const { variableArguments } = element.runUnit;
  try {
    const ending = variableArguments
      ? variableArguments.activate(element, using, result, place)
      : element.activate(using, result);
    return { result, ending };
  } catch (thrown) {
    throw isStackOverflow(thrown) ? new AbnormalTermination(place, NO_RESOURCES, 'EC-PROGRAM-RESOURCES') : thrown;
  }
}

/**
 * The content is undefined (procedure-division/returning-item-starts-undefined), and starts as that of an item without
 * a VALUE clause.
 */
function allocateResult(
  { clauses, area, description }: DataItem,
  receiver: Actual | undefined,
  { runUnit }: RuntimeElement,
): Actual {
  if (!clauses.anyLength) {
    const result = allocateActual(description.bits, description);
    runUnit.initialize(area, result.allocation);
    return result;
  }
  const result = allocateActual(receiver?.bits ?? 0);
  alignText(new Field(description, result.allocation, 0, result.bits / unitBits(description)), '');
  return result;
}

/** 14.5.5: places a result in the returning item of the activating statement. */
export function compileDelivery(
  { returning }: Activation,
  context: Context,
): (result: Actual | undefined, frame: Frame) => void {
  if (!returning) return () => undefined;
  const [from, to] = [new Field(returning.description), new Field(returning.description)];
  const unit = unitBits(returning.description);
  const copy = trackingCopy(copyContent, context);
  const { variableArguments } = context.runUnit;
  return (result, { receiver }) => {
    if (!result || !receiver) return;
    if (variableArguments?.deliver(result, receiver, context)) return;
    const size = Math.floor(Math.min(result.bits, receiver.bits) / unit);
    from.place(result.allocation, 0, size);
    to.place(receiver.allocation, (receiver.origin * 8) / unit, size);
    copy(from, to);
  };
}
