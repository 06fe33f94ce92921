import type { ConditionalPhrases, Statement } from '../../syntax/control/statement-lists.js';
import type { StatementBody } from '../../syntax/statements/index.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { flag85Statement } from '../flagging/flag-85.js';
import { STATEMENT_BINDERS, type BoundBody } from '../statements/index.js';
import { checkEnclosed } from './enclosures.js';
import { flagChangedStatement } from '../flagging/edition-changes.js';

export interface BoundStatement {
  readonly verb: Token;
  readonly body: BoundBody;
}

export type BoundPhrases = ConditionalPhrases<BoundStatement[]>;

type StatementBinder = (body: StatementBody, binder: Binder) => BoundBody | undefined;

/** A binder gives undefined for a statement that does nothing, or that a reported fault leaves without meaning. */
export function bindStatements(statements: readonly Statement[], binder: Binder): BoundStatement[] {
  const outer = binder.verb;
  const bound: BoundStatement[] = [];
  for (const { verb, body: written } of statements) {
    binder.verb = verb;
    binder.own('body').paragraphOfVerb.set(verb, binder.paragraph);
    if (binder.enclosures.some(({ part }) => part !== 'loop')) {
      binder.own('body').enclosuresOfVerb.set(verb, [...binder.enclosures]);
      checkEnclosed(written, binder);
    }
    const body = (STATEMENT_BINDERS[written.kind] as StatementBinder)(written, binder);
    if (!body) continue;
    flag85Statement(verb, body, binder);
    flagChangedStatement(verb, body, binder);
    bound.push({ verb, body });
  }
  binder.verb = outer;
  return bound;
}

export function bindPhrases({ on, notOn }: ConditionalPhrases, binder: Binder): BoundPhrases {
  return { on: on && bindStatements(on, binder), notOn: notOn && bindStatements(notOn, binder) };
}
