import { commonClass } from '../../semantics/functions/argument-types.js';
import { compareText } from '../storage/collating.js';
import { compileLocaleComparer } from '../locales/identification.js';
import type { Call } from './call.js';
import type { Implementation } from './implementation.js';

/** By the program collating sequence (8.8.4.1.1). */
function compileTextComparer({ national, context }: Call): (one: string, other: string) => number {
  const { ranks, locale } = context.configuration[national ? 'nationalSequence' : 'alphanumericSequence'];
  const comparer = locale && compileLocaleComparer(locale, context);
  return comparer ? (one, other) => comparer()(one, other) : (one, other) => compareText(one, other, ' ', ranks);
}

/** 15.47, 15.51, 15.58, 15.59: of equal arguments, the leftmost is selected. */
function selection(direction: 1 | -1, result: 'content' | 'ordinal'): Implementation {
  const select =
    <Value>(read: () => Value[], compare: (one: Value, other: Value) => number) =>
    (): Value | number => {
      const values = read();
      let best = 0;
      for (let at = 1; at < values.length; at++) if (direction * compare(values[at], values[best]) > 0) best = at;
      return result === 'content' ? values[best] : best + 1;
    };
  return (call) => {
    if (['numeric', 'index'].includes(commonClass(call.operands))) {
      return select(call.numbers(), (one, other) => one.compare(other));
    }
    const read = call.all((position) => call.text(position));
    return select(read, compileTextComparer(call));
  };
}

export const SELECTION_FUNCTIONS = {
  MAX: selection(1, 'content'),
  MIN: selection(-1, 'content'),
  'ORD-MAX': selection(1, 'ordinal'),
  'ORD-MIN': selection(-1, 'ordinal'),
} satisfies Record<string, Implementation>;
