import type { ExceptionName } from '../../standard/exception-names.js';
import type { Colors, Position, Screen } from '../../host/screen.js';
import type { BoundPhrases } from '../../semantics/control/statement-lists.js';
import type { Context } from '../context.js';
import type { RunUnit } from '../run-unit.js';
import { compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import type { Start } from './layout.js';

/** The run unit's terminal, from its first screen statement on. */
export interface ScreenState {
  readonly screen: Screen;
  /** blank/default-background, blank/default-foreground */
  defaults: Colors;
}

/** Of several that exist and are checked for, the first is raised. */
const CONDITIONS = {
  'EC-DATA-INCOMPATIBLE': 'what was keyed into a field does not suit its picture',
  'EC-SCREEN-LINE-NUMBER': 'a screen item is on a line that the terminal does not have',
  'EC-SCREEN-STARTING-COLUMN': 'a screen item starts in a column that the terminal does not have',
  'EC-SCREEN-ITEM-TRUNCATED': 'a screen item goes past the end of its line',
  'EC-SCREEN-FIELD-OVERLAP': 'two screen items overlap',
} satisfies Partial<Record<ExceptionName, string>>;
type Condition = keyof typeof CONDITIONS;

/** One execution of a screen statement. */
export class Operation {
  readonly conditions = new Set<Condition>();
  private readonly occupied = new Set<number>();

  constructor(readonly state: ScreenState) {}

  /** How many columns of an item show. Undefined if it takes no part (column/past-screen-edge, line/off-the-screen). */
  fit({ line, column, adjusted }: Start, size: number): number | undefined {
    const { lines, columns } = this.state.screen;
    const offLine = !(line >= 1 && line <= lines);
    const room = columns - column + 1;
    if (offLine) this.conditions.add('EC-SCREEN-LINE-NUMBER');
    if (adjusted || !(room >= 1)) this.conditions.add('EC-SCREEN-STARTING-COLUMN');
    if (offLine || !(room >= 1)) return undefined;
    if (size > room) this.conditions.add('EC-SCREEN-ITEM-TRUNCATED');
    return Math.min(size, room);
  }

  // accept/screen-transfer, display/screen-transfer
  occupy({ line, column }: Position, width: number): void {
    const { occupied } = this;
    const first = line * this.state.screen.columns + column;
    const before = occupied.size;
    for (let at = 0; at < width; at++) occupied.add(first + at);
    if (occupied.size < before + width) this.conditions.add('EC-SCREEN-FIELD-OVERLAP');
  }
}

function stateOf(runUnit: RunUnit): ScreenState | undefined {
  if (runUnit.screen) return runUnit.screen;
  const screen = runUnit.host.openScreen?.();
  if (!screen) return undefined;
  runUnit.onTermination.add(() => screen.close());
  return (runUnit.screen = { screen, defaults: {} });
}

export interface Work {
  /** Tells whether it ended normally, exception conditions apart. */
  readonly perform: (operation: Operation) => boolean;
  readonly withoutTerminal?: () => void;
}

/**
 * accept/normal-completion, accept/exception-completion; display/screen-success to display/screen-exceptions: does a
 * statement's work, and then what its outcome calls for.
 */
export function compileOperation({ perform, withoutTerminal }: Work, phrases: BoundPhrases, context: Context): Action {
  const { on, notOn } = compilePhrases(phrases, context);
  const handlers = (Object.keys(CONDITIONS) as Condition[])
    .filter((name) => context.checks(name))
    .map((name) => ({ name, raise: on ? context.handledException(name) : context.exception(name) }));
  const noTerminal = on ? context.handledException('EC-SCREEN-IMP') : context.fatalException('EC-SCREEN-IMP');
  return () => {
    const state = stateOf(context.runUnit);
    if (!state) {
      withoutTerminal?.();
      noTerminal(`${context.verb.text} of a screen needs a terminal, and standard output is none`);
      return on?.();
    }
    const operation = new Operation(state);
    let normal: boolean;
    try {
      normal = perform(operation);
    } finally {
      state.screen.release();
    }
    if (normal && operation.conditions.size === 0) return notOn();
    const handler = handlers.find(({ name }) => operation.conditions.has(name));
    handler?.raise(CONDITIONS[handler.name]);
    return on?.();
  };
}
