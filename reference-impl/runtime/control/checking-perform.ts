import { memoized } from '../../memo.js';
import type { BoundCheckingPerform, Handlers } from '../../semantics/statements/checking-perform.js';
import { selects, type Selector } from '../../semantics/statements/use.js';
import type { Context } from '../context.js';
import type { DeclarativeOutcome } from './declaratives.js';
import { EXIT_PERFORM, type Action, type Transfer } from './transfers.js';

/**
 * EXIT PERFORM in a WHEN phrase comes out of the statement that raised the exception, so it must pass any loop that
 * is around that statement.
 */
const exitFromWhen = memoized<Handlers, Transfer>(() => ({ ...EXIT_PERFORM }));

// perform/checked-statements, perform/finally, exit/exception-checking-perform
export function compileCheckingPerform({ checked, handlers, final }: BoundCheckingPerform, context: Context): Action {
  const { procedures } = context.element;
  const [run, finish] = [checked, final].map((statements) => procedures.compileStatements(statements));
  const exit = exitFromWhen(handlers);
  return () => {
    let transfer = run();
    if (transfer === undefined || transfer === EXIT_PERFORM || transfer === exit) transfer = finish();
    return transfer === EXIT_PERFORM ? undefined : transfer;
  };
}

/**
 * perform/when, perform/when-other, perform/when-common: for a statement that has met an exception, runs the phrases of
 * the nearest PERFORM that takes it. WHEN OTHER takes only a condition that is `checked`.
 */
export function runWhenPhrase(
  selectors: readonly Selector[],
  checked: boolean,
  { enclosures, element: { procedures } }: Context,
): DeclarativeOutcome | undefined {
  for (const enclosure of enclosures.toReversed()) {
    if (enclosure.part !== 'checked') continue;
    const { whens, other, common } = enclosure.handlers;
    const [named] = selectors.flatMap((selector) => whens.filter((when) => selects(when, selector)));
    const statements = named?.statements ?? (checked ? other : undefined);
    if (!statements) continue;
    const transfer = procedures.compileStatements([...statements, ...common])();
    return { transfer: transfer === EXIT_PERFORM ? exitFromWhen(enclosure.handlers) : transfer };
  }
  return undefined;
}
