import { ENTRY_CONVENTION } from '../standard/choices.js';
import type { OptionsParagraph } from '../syntax/options-paragraph.js';
import type { Binder } from './binder.js';

// options/inherited-by-contained: what the paragraph leaves out is as in the containing element.
export function bindOptionsParagraph({ arithmetic, entryConvention }: OptionsParagraph, binder: Binder): void {
  const { element } = binder;
  element.arithmetic = arithmetic ?? element.arithmetic;
  if (!entryConvention) return;
  if (element.container) {
    binder.violation(
      entryConvention,
      'entry-convention/where-allowed',
      'a contained source element cannot have an entry convention',
    );
  } else if (entryConvention.text !== ENTRY_CONVENTION) {
    binder.diagnostics.unsupported(entryConvention, `entry conventions other than ${ENTRY_CONVENTION}`);
  }
}
