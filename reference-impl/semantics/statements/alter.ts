import type { Alter } from '../../syntax/statements/alter.js';
import type { Binder } from '../binder.js';
import { bindProcedureName, type Procedure } from '../procedure-names.js';
import { checkAlteredSegment } from '../segmentation.js';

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
