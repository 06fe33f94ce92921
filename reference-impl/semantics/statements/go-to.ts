import type { Alter, GoTo } from '../../syntax/statements/go-to.js';
import type { Binder } from '../binder.js';
import { bindProcedureName, type Procedure } from '../control/procedure-names.js';
import { checkAlteredSegment } from '../control/segmentation.js';
import { bindInteger } from '../operands/expressions.js';
import { isConstant, type Operand } from '../operands/operands.js';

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

export interface BoundAlter {
  readonly kind: 'alter';
  /** Positions of paragraphs. */
  readonly changes: readonly { readonly paragraph: number; readonly target: number }[];
}

export function bindAlter({ changes }: Alter, binder: Binder): BoundAlter {
  return {
    kind: 'alter',
    changes: changes.flatMap((change) => {
      const paragraph = bindProcedureName(change.paragraph, binder);
      const target = bindProcedureName(change.target, binder);
      if (paragraph && !isAlterable(paragraph)) {
        binder.violation(
          change.paragraph.place,
          'removed-in-2002/obsolete-elements',
          `${paragraph.name} must be a paragraph of one plain GO TO`,
        );
      }
      if (paragraph) checkAlteredSegment(paragraph, change.paragraph.place, binder);
      return paragraph && target ? [{ paragraph: paragraph.first, target: target.first }] : [];
    }),
  };
}

export function isAlterable({ paragraph }: Procedure): boolean {
  const statements = paragraph?.sentences.flat() ?? [];
  return statements.length === 1 && statements[0].body.kind === 'go-to' && !statements[0].body.dependingOn;
}
