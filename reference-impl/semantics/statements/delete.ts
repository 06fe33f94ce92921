import type { Delete } from '../../syntax/statements/delete.js';
import type { Binder } from '../binder.js';
import { bindFileName, bindRetry, type BoundRetry, type DescribedFile } from '../files/file-operands.js';
import { bindPhrases, type BoundPhrases } from '../statement-lists.js';

export interface BoundDelete {
  readonly kind: 'delete';
  readonly file: DescribedFile;
  readonly retry?: BoundRetry;
  readonly phrases: BoundPhrases;
}

export function bindDelete(statement: Delete, binder: Binder): BoundDelete | undefined {
  const file = bindFileName(statement.file, { format: 'delete/format' }, binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!file) return undefined;
  const { organization, access } = file.description.attributes;
  if (organization === 'SEQUENTIAL') {
    binder.violation(statement.file, 'delete/not-sequential-file', 'a record of a sequential file cannot be deleted');
  } else if ((phrases.on ?? phrases.notOn) && access === 'SEQUENTIAL') {
    binder.violation(
      binder.verb,
      'delete/no-invalid-key-in-sequential-access',
      'under sequential access, DELETE has no INVALID KEY phrase',
    );
  }
  return { kind: 'delete', file, retry: bindRetry(statement.retry, binder), phrases };
}
