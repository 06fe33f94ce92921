import type { DataItem } from '../../semantics/data/data-item.js';
import type { DebugItem } from '../../semantics/debugging/debug-item.js';
import { debugNameOf, type Debugging, type Monitor } from '../../semantics/debugging/debugging-sections.js';
import { itemOperand } from '../../semantics/operands/operands.js';
import type { BoundBody } from '../../semantics/statements/index.js';
import { isDebuggingSection } from '../../syntax/control/procedure-division.js';
import { Context } from '../context.js';
import { Interruption, type Action } from '../control/transfers.js';
import { integerReceiver } from '../moves/receivers.js';
import { compileUncheckedField } from '../operands/fields.js';
import type { RuntimeElement } from '../runtime-element.js';
import type { Field } from '../storage/field.js';
import { alignText, positionsIn } from '../storage/text.js';
import type { Instrument } from './instrument.js';
import { StatementWatch } from './statement-watch.js';

/** 1985's debug module, with both its switches on: executes the debugging sections. */
export class Debugger implements Instrument {
  /** Whether a debugging section is running. Its statements bring about no other. */
  active = false;
  /** The line of the statement that was last begun. */
  private line = 0;
  /** DEBUG-CONTENTS for the procedure to which a statement is transferring control. */
  private cause?: string;
  /** The statement being compiled, in which any further one is contained. */
  private containing?: StatementWatch;
  private fill?: ReturnType<typeof compileDebugItem>;

  constructor(
    readonly debugging: Debugging,
    private readonly element: RuntimeElement,
  ) {}

  paragraph(position: number, action: Action): Action {
    const { paragraphs } = this.element.source.body;
    const { section, sectionRange } = paragraphs[position].procedure;
    if (isDebuggingSection(section)) return action;
    const monitor = this.debugging.monitors.get(position);
    const isFirst = position === paragraphs.findIndex(({ procedure }) => !procedure.section.declarative);
    const isUse = section.declarative && position === sectionRange.first;
    const implicitCause = isFirst ? 'START PROGRAM' : isUse ? 'USE PROCEDURE' : 'FALL THROUGH';
    const firstLine = isFirst
      ? paragraphs.slice(position).flatMap(({ sentences }) => sentences.flat())[0]?.verb.line
      : 0;
    return () => {
      if (this.active) return action();
      const contents = this.cause ?? implicitCause;
      const starts = isFirst && this.cause === undefined;
      if (starts) this.line = firstLine ?? 0;
      // A program starts at its first paragraph, unless the section around that has been reported instead.
      this.cause = starts && !monitor ? contents : undefined;
      return (monitor && this.execute(monitor, { line: this.line, contents })) ?? action();
    };
  }

  statement(body: BoundBody, context: Context, compile: () => Action): Action {
    const { containing } = this;
    const { line } = context.verb;
    const watch = (context.watch = this.containing = new StatementWatch(this, body, context));
    const action = compile();
    this.containing = containing;
    context.interruptible = true;
    return () => {
      if (this.active) return action();
      containing?.settle();
      this.line = line;
      watch.begin();
      const transfer = action();
      watch.settle();
      if (body.kind === 'alter') this.reportAlterations(body.changes, line);
      if (body.kind === 'go-to' && transfer) this.cause = '';
      return transfer;
    };
  }

  range(action: Action, { verb }: Context, phrase?: string): Action {
    const cause = phrase ? `${verb.text} ${phrase}` : 'PERFORM LOOP';
    return () => {
      if (this.active) return action();
      this.cause = cause;
      this.line = verb.line;
      const transfer = action();
      this.line = verb.line;
      return transfer;
    };
  }

  /** For a section that is executed within a statement, which an EXIT PROGRAM there abandons. */
  interrupt(monitor: Monitor, event: DebugEvent): void {
    const transfer = this.execute(monitor, event);
    if (transfer) throw new Interruption(transfer);
  }

  private reportAlterations(changes: readonly { paragraph: number; target: number }[], line: number): void {
    for (const { paragraph, target } of changes) {
      const monitor = this.debugging.monitors.get(paragraph);
      const contents = debugNameOf(this.element.source.body.paragraphs[target].procedure) ?? '';
      if (monitor) this.interrupt(monitor, { line, contents });
    }
  }

  private execute({ section, name }: Monitor, event: DebugEvent): ReturnType<Action> {
    const { element } = this;
    this.fill ??= compileDebugItem(this.debugging.register, new Context(element, element.source.place));
    this.fill(name, event);
    this.active = true;
    try {
      return element.procedures.perform(section);
    } finally {
      this.active = false;
    }
  }
}

/** Why a debugging section is executed. */
export interface DebugEvent {
  /** DEBUG-LINE, which the implementor defines, is the number of the statement's line in its file. */
  readonly line: number;
  readonly contents: string;
  readonly subscripts?: readonly number[];
}

export function compileDebugItem(register: DebugItem, context: Context): (name: string, event: DebugEvent) => void {
  const fieldOf = (item: DataItem): Field => compileUncheckedField(itemOperand(item, item.place), context);
  const [whole, line, name, contents] = [register.whole, register.line, register.name, register.contents].map(fieldOf);
  const subscripts = register.subscripts.map(fieldOf);
  const storeSubscript = integerReceiver(subscripts[0].description);
  return (subject, event) => {
    alignText(whole, '');
    alignText(line, String(event.line).padStart(positionsIn(line), '0'), true);
    alignText(name, subject);
    alignText(contents, event.contents);
    event.subscripts?.slice(0, subscripts.length).forEach((value, level) => storeSubscript(subscripts[level], value));
  };
}
