import { independentSegment } from '../../semantics/control/segmentation.js';
import { isAlterable } from '../../semantics/statements/go-to.js';
import type { RuntimeElement } from '../runtime-element.js';
import type { Action } from '../control/transfers.js';
import type { Instrument } from './instrument.js';

/**
 * 1985's segmentation module: an independent segment is in its initial state, with no GO TO altered, when control
 * enters it from another segment. It is not when control comes back to a statement of it, or a PERFORM repeats.
 */
export function segmentTracker(element: RuntimeElement): Instrument | undefined {
  const { paragraphs } = element.source.body;
  const segments = paragraphs.map(({ procedure }) => independentSegment(procedure));
  if (!paragraphs.some(({ procedure }, position) => segments[position] && isAlterable(procedure))) return undefined;
  let current: number | undefined;
  const returning =
    (action: Action): Action =>
    () => {
      const own = current;
      const transfer = action();
      current = own;
      return transfer;
    };
  return {
    paragraph: (position, action) => () => {
      if (segments[position] !== current) {
        current = segments[position];
        const { alterations } = element.procedures;
        for (const altered of alterations.keys())
          if (current && segments[altered] === current) alterations.delete(altered);
      }
      return action();
    },
    statement: (_body, _context, compile) => returning(compile()),
    range: (action, _context, phrase) => (phrase ? returning(action) : action),
  };
}
