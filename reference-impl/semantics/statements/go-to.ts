import type { GoTo } from '../../syntax/statements/go-to.js';
import type { Binder } from '../binder.js';
import { bindInteger } from '../expressions.js';
import { isConstant, type Operand } from '../operands.js';
import { bindProcedureName } from '../procedure-names.js';
import { isAlterable } from './alter.js';

export interface BoundGoTo {
  readonly kind: 'go-to';
  /** Positions of paragraphs. */
  readonly targets: readonly number[];
  readonly dependingOn?: Operand;
  /** The position of its paragraph, if ALTER can change where it goes. */
  readonly alterable?: number;
}

export function bindGoTo(statement: GoTo, binder: Binder): BoundGoTo {
  const { paragraph, verb } = binder;
  const targets = statement.targets.flatMap((name) => bindProcedureName(name, binder)?.first ?? []);
  const dependingOn =
    statement.dependingOn && bindInteger(statement.dependingOn, binder, 'go-to/depending-item-is-integer');
  if (dependingOn)
    binder.require(dependingOn, !isConstant(dependingOn), 'go-to/format', 'a literal cannot follow DEPENDING');
  if (!binder.has('alter-statement')) return { kind: 'go-to', targets, dependingOn };
  const alterable = paragraph && isAlterable(paragraph) ? paragraph.first : undefined;
  if (statement.targets.length === 0 && alterable === undefined) {
    binder.violation(
      verb,
      'removed-in-2002/obsolete-elements',
      'a GO TO without a procedure-name must be the only statement of its paragraph',
    );
  }
  return { kind: 'go-to', targets, dependingOn, alterable };
}
