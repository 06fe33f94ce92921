import type { Return } from '../../syntax/statements/return.js';
import type { Binder } from '../binder.js';
import type { DescribedFile } from '../files/file-operands.js';
import { bindInto, type BoundInto } from '../files/into.js';
import { checkOverlap } from '../sort-merge/overlap.js';
import { bindSortFile } from '../sort-merge/sort-merge.js';
import { bindPhrases, type BoundPhrases } from '../statement-lists.js';

export interface BoundReturn {
  readonly kind: 'return';
  readonly file: DescribedFile;
  readonly into?: BoundInto;
  readonly phrases: BoundPhrases;
}

const INTO_RULES = { records: 'return/into-allowed', strongType: 'return/into-strongly-typed' } as const;

export function bindReturn(statement: Return, binder: Binder): BoundReturn | undefined {
  const file = bindSortFile(statement.file, 'return/file-has-sd-entry', binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!file) return undefined;
  const into = statement.into && bindInto(statement.into, file, INTO_RULES, binder);
  if (into) checkOverlap(into.receiver, file, 'returnOverlap', binder);
  return { kind: 'return', file, into, phrases };
}
