import { hierarchyOf, type ExceptionName } from '../../standard/exception-names.js';
import { selects, type Declarative, type Selector } from '../../semantics/statements/use.js';
import type { FileName } from '../../semantics/names/symbols.js';
import type { Context } from '../context.js';
import type { RuntimeElement } from '../runtime-element.js';
import { AbnormalTermination, type Transfer } from './transfers.js';

export interface DeclarativeOutcome {
  /** Absent if the declarative completed normally (14.5.12.1.1). */
  readonly transfer: Transfer | undefined;
}

/**
 * use/select-by-exception-and-file to use/select-ec-all: what a USE statement may name to be selected for a condition,
 * in order of precedence.
 */
export function selectorsFor(name: ExceptionName, file?: FileName): Selector[] {
  const general = hierarchyOf(name).map((exceptionName) => ({ exceptionName }));
  return file ? [...general.map((selector) => ({ ...selector, file })), ...general] : general;
}

/**
 * use/selection-order, use/nested-programs: runs the first declarative that one of the selectors, in their order,
 * finds.
 */
export function runDeclarative(selectors: readonly Selector[], context: Context): DeclarativeOutcome | undefined {
  for (let element: RuntimeElement | undefined = context.element; element; element = element.container) {
    const local = element === context.element;
    const eligible = element.source.body.declaratives.filter(({ global }) => local || global);
    for (const selector of selectors) {
      const declarative = eligible.find((candidate) => selects(candidate, selector));
      if (declarative) return { transfer: execute(declarative, element, context) };
    }
  }
  return undefined;
}

function execute(declarative: Declarative, element: RuntimeElement, context: Context): Transfer | undefined {
  const { activeDeclaratives } = element;
  // use/procedure-already-active
  if (activeDeclaratives.has(declarative)) {
    const message = 'a USE procedure is needed again before it has returned';
    if (context.runUnit.lastException?.name === 'EC-FLOW-USE')
      throw new AbnormalTermination(context.verb, message, 'EC-FLOW-USE');
    context.fatalException('EC-FLOW-USE')(message);
  }
  activeDeclaratives.add(declarative);
  try {
    return element.procedures.perform(declarative.range);
  } finally {
    activeDeclaratives.delete(declarative);
  }
}
