import type { ExceptionName } from '../standard/exception-names.js';
import type { Context } from './context.js';
import type { Action } from './transfers.js';

/** 14.5.12.1.3: sets a non-fatal condition to exist. The statement's conditional phrase comes before any declarative. */
export function compileFailure(
  name: ExceptionName,
  message: string,
  phrase: Action | undefined,
  context: Context,
): Action {
  if (!phrase) {
    const raise = context.exception(name);
    return () => void raise(message);
  }
  if (!context.checks(name)) return phrase;
  const note = context.handledException(name);
  return () => {
    note();
    return phrase();
  };
}
