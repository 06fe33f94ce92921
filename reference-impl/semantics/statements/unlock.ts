import type { Unlock } from '../../syntax/statements/unlock.js';
import type { Binder } from '../binder.js';
import { bindFileName, type DescribedFile } from '../files/file-operands.js';

export interface BoundUnlock {
  readonly kind: 'unlock';
  readonly file: DescribedFile;
}

export function bindUnlock(statement: Unlock, binder: Binder): BoundUnlock | undefined {
  const file = bindFileName(statement.file, { format: 'unlock/format', sortMerge: 'unlock/no-sort-file' }, binder);
  return file && { kind: 'unlock', file };
}
