import { labelOf, type Operand } from '../../semantics/operands.js';
import type { Context } from '../context.js';
import type { Field } from '../storage/field.js';
import { OPERATION, type Cause } from './causes.js';
import type { Detection } from './detection.js';
import { byteExtent } from './shadow.js';

/** send/control-characters. `text` is the part of the field that SEND sends. */
export function useMessage(field: Field, text: string, detection: Detection): void {
  detection.use(field, byteExtent(field.bytes, field.offset, field.offset + text.length));
  if (/\p{Cc}/u.test(text)) detection.report(OPERATION.controlCharacter, 'the message holds a control character');
}

/** Wraps the number of lines in an ADVANCING phrase, which must not be negative. */
export function watchingSign(count: () => number, lines: Operand, cause: Cause, { detection }: Context): () => number {
  if (!detection) return count;
  return () => {
    const value = count();
    if (value < 0) detection.report(cause, `${labelOf(lines)} asks to advance ${value} lines`, lines.place);
    return value;
  };
}
