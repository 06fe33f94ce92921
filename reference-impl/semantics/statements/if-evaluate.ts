import type { Branch, Evaluate, If, WhenPhrase } from '../../syntax/statements/if-evaluate.js';
import type { Binder } from '../binder.js';
import { bindCondition, type BoundCondition } from '../conditions/conditions.js';
import { bindPair, bindSubject, type BoundSubject, type SelectionPair } from '../conditions/selection.js';
import { bindStatements, type BoundStatement } from '../control/statement-lists.js';

export interface BoundEvaluate {
  readonly kind: 'evaluate';
  readonly subjects: readonly BoundSubject[];
  readonly branches: readonly {
    /** The WHEN phrases that share the statements. A pair with ANY is left out. */
    readonly phrases: readonly (readonly SelectionPair[])[];
    readonly statements: readonly BoundStatement[];
  }[];
  readonly other: readonly BoundStatement[];
}

export function bindEvaluate(statement: Evaluate, binder: Binder): BoundEvaluate {
  const subjects = statement.subjects?.map((subject) => bindSubject(subject, binder)) ?? [];
  const branches = statement.branches.map(({ phrases, statements }) => ({
    phrases: statement.subjects ? phrases.map((phrase) => bindWhen(phrase, subjects, binder)) : [],
    statements: bindStatements(statements, binder),
  }));
  return { kind: 'evaluate', subjects, branches, other: bindStatements(statement.other, binder) };
}

function bindWhen({ place, objects }: WhenPhrase, subjects: readonly BoundSubject[], binder: Binder): SelectionPair[] {
  if (objects.length === subjects.length) {
    return objects.flatMap((object, position) => bindPair(subjects[position], position, object, binder) ?? []);
  }
  const message = `WHEN needs one selection object for each subject: ${subjects.length}, not ${objects.length}`;
  binder.violation(place, 'evaluate/object-count', message);
  return [];
}

export type BoundBranch = readonly BoundStatement[] | 'next-sentence';

export interface BoundIf {
  readonly kind: 'if';
  readonly condition: BoundCondition;
  readonly whenTrue: BoundBranch;
  readonly whenFalse: BoundBranch;
}

export function bindIf({ condition, whenTrue, whenFalse }: If, binder: Binder): BoundIf {
  return {
    kind: 'if',
    condition: bindCondition(condition, binder),
    whenTrue: bindBranch(whenTrue, binder),
    whenFalse: bindBranch(whenFalse, binder),
  };
}

export function bindBranch(branch: Branch, binder: Binder): BoundBranch {
  return branch === 'next-sentence' ? branch : bindStatements(branch, binder);
}
