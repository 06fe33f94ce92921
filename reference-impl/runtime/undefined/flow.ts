import type { Range } from '../../semantics/control/procedure-names.js';
import type { Token } from '../../syntax/token.js';
import type { Instrument } from '../instruments/instrument.js';
import type { RuntimeElement } from '../runtime-element.js';
import { EXIT_PARAGRAPH } from '../control/transfers.js';
import { OPERATION } from './causes.js';
import type { Detector } from './detector.js';

/** A range that has not ended. That of a whole activation has no last paragraph. */
interface ActiveRange extends Range {
  /** Absent unless a PERFORM statement controls it. */
  readonly perform?: Token;
}

/** Follows the active ranges of an element, for the flows of control that are undefined. */
export function flowWatcher(element: RuntimeElement, detector: Detector): Omit<Instrument, 'statement'> {
  const { paragraphs } = element.source.body;
  const active: ActiveRange[] = [];
  let starting: Token | undefined;

  // perform/passing-outer-exit
  const passExit = (position: number, inner: Token): void => {
    for (let level = active.length - 2; level >= 0 && active[level].last >= 0; level--) {
      const { last, perform } = active[level];
      if (last !== position || !perform) continue;
      const what = `this PERFORM passes through the exit of the one on line ${perform.line}, which has not ended`;
      return detector.report(OPERATION.performExit, inner, what);
    }
  };
  return {
    range: (action, { verb }, phrase) => (phrase ? action : () => ((starting = verb), action())),
    perform: (perform) => (range) => {
      if (range.last < 0) detector.pointers.activated(element);
      active.push({ first: range.first, last: range.last, perform: starting });
      starting = undefined;
      try {
        return perform(range);
      } finally {
        active.pop();
      }
    },
    paragraph: (position, action) => {
      const { section, sectionRange } = paragraphs[position].procedure;
      const endsDeclarative = section.declarative && sectionRange.last === position;
      return () => {
        const transfer = action();
        const { last, perform } = active[active.length - 1];
        if (last === position || (transfer !== undefined && transfer !== EXIT_PARAGRAPH)) return transfer;
        // 14.5.3
        if (endsDeclarative) {
          const what = 'control passes beyond the end of a declarative section';
          detector.report(OPERATION.endOfDeclarative, perform ?? element.source.place, what);
        }
        if (perform) passExit(position, perform);
        return transfer;
      };
    },
  };
}
