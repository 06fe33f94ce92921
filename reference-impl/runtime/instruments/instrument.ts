import type { BoundBody } from '../../semantics/statements/index.js';
import type { Context } from '../context.js';
import { propertySetter } from '../objects/properties.js';
import type { RuntimeElement } from '../runtime-element.js';
import type { Action } from '../control/transfers.js';
import { Debugger } from './debugger.js';
import { segmentTracker } from './segments.js';
import type { Procedures } from '../control/procedures.js';
import { undefinedWatcher } from '../undefined/instrument.js';

/**
 * Follows the flow of control through a program, by wrapping its closures as they are made. A program that needs no
 * instrument has no wrappers, and so pays nothing.
 */
export interface Instrument {
  readonly paragraph: (position: number, action: Action) => Action;
  readonly statement: (body: BoundBody, context: Context, compile: () => Action) => Action;
  /** One execution of the procedures that a statement names. `phrase` is INPUT or OUTPUT in a SORT or MERGE. */
  readonly range: (action: Action, context: Context, phrase?: string) => Action;
  /** Every execution of a range: also a declarative's, and a whole activation's. */
  readonly perform?: (perform: Procedures['perform']) => Procedures['perform'];
}

export function instrumentsFor(element: RuntimeElement): Instrument[] {
  const { debugging } = element.source.body;
  const instruments = [
    debugging && element.runUnit.options.debug ? new Debugger(debugging, element) : undefined,
    segmentTracker(element),
    propertySetter(element),
    undefinedWatcher(element),
  ];
  return instruments.filter((instrument) => instrument !== undefined);
}
