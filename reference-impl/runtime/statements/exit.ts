import type { BoundExit } from '../../semantics/statements/exit.js';
import type { Context } from '../context.js';
import { compileReturn } from '../raising.js';
import { EXIT_CYCLE, EXIT_PARAGRAPH, EXIT_PERFORM, goTo, type Action } from '../transfers.js';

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
