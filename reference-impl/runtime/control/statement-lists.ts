import type { BoundPhrases, BoundStatement } from '../../semantics/control/statement-lists.js';
import type { BoundBody } from '../../semantics/statements/index.js';
import type { ExceptionName } from '../../standard/exception-names.js';
import { Context } from '../context.js';
import type { RuntimeElement } from '../runtime-element.js';
import { STATEMENT_COMPILERS } from '../statements/index.js';
import { CONTINUE, Interruption, resumed, type Action } from './transfers.js';

type StatementCompiler = (body: BoundBody, context: Context) => Action;

export function compileStatements(statements: readonly BoundStatement[], element: RuntimeElement): Action {
  return sequence(statements.map((statement) => compileOnce(statement, element)));
}

/** The copies of a reentrant statement share the statements that it contains. */
function compileOnce(statement: BoundStatement, element: RuntimeElement): Action {
  const known = element.compiled.get(statement);
  if (known) return known;
  const context = new Context(element, statement.verb);
  const first = compileStatement(statement, context);
  const compileCopy = (): Action => compileStatement(statement, new Context(element, statement.verb));
  const action = context.reentrant ? reentrant(first, compileCopy) : first;
  element.compiled.set(statement, action);
  return action;
}

/** A statement keeps what it has identified in its fields, so each level of a recursion through it needs a copy. */
function reentrant(first: Action, compileCopy: () => Action): Action {
  const idle = [first];
  return () => {
    const action = idle.pop() ?? compileCopy();
    try {
      return action();
    } finally {
      idle.push(action);
    }
  };
}

function compileStatement({ body }: BoundStatement, context: Context): Action {
  const action = context.element.procedures.instruments.reduce(
    (compile, instrument) => () => instrument.statement(body, context, compile),
    () => (STATEMENT_COMPILERS[body.kind] as StatementCompiler)(body, context),
  )();
  return context.interruptible ? interruptible(action) : action;
}

/** Also for each of the implicit statements that one statement stands for, as RESUME goes on with the next. */
export function interruptible(action: Action): Action {
  return () => {
    try {
      return action();
    } catch (thrown) {
      if (thrown instanceof Interruption) return resumed(thrown.transfer);
      throw thrown;
    }
  };
}

/** One after another, until one transfers control. */
export function sequence(actions: readonly Action[]): Action {
  if (actions.length <= 1) return actions[0] ?? CONTINUE;
  if (actions.length === 2) {
    const [first, second] = actions;
    return () => first() ?? second();
  }
  return () => {
    for (let position = 0; position < actions.length; position++) {
      const transfer = actions[position]();
      if (transfer !== undefined) return transfer;
    }
    return undefined;
  };
}

export interface Phrases {
  /** Absent if the statement does not have the phrase. */
  readonly on?: Action;
  readonly notOn: Action;
}

export function compilePhrases({ on, notOn = [] }: BoundPhrases, { element }: Context): Phrases {
  return { on: on && compileStatements(on, element), notOn: compileStatements(notOn, element) };
}

/** 14.5.12.1.3: sets a non-fatal condition to exist. The statement's conditional phrase comes before any declarative. */
export function compileFailure(
  name: ExceptionName,
  message: string,
  phrase: Action | undefined,
  context: Context,
): Action {
  if (!phrase) {
    const raise = context.exception(name);
    return () => void raise(message);
  }
  if (!context.checks(name)) return phrase;
  const note = context.handledException(name);
  return () => {
    note();
    return phrase();
  };
}
