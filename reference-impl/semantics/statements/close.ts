import type { Close, ClosePhrase } from '../../syntax/statements/close.js';
import type { Binder } from '../binder.js';
import { bindFileName, type DescribedFile } from '../files/file-operands.js';

export interface BoundClose {
  readonly kind: 'close';
  readonly files: readonly { readonly file: DescribedFile; readonly phrase?: ClosePhrase }[];
}

export function bindClose(statement: Close, binder: Binder): BoundClose {
  const files = statement.files.flatMap(({ name, phrase }) => {
    const file = bindFileName(name, { format: 'close/format', report: false }, binder);
    if (!file) return [];
    if (phrase && phrase !== 'LOCK' && file.description.attributes.organization !== 'SEQUENTIAL') {
      binder.violation(
        name,
        'close/unit-phrases-sequential-only',
        'REEL, UNIT and NO REWIND are only for a sequential file',
      );
    }
    return [{ file, phrase }];
  });
  return { kind: 'close', files };
}
