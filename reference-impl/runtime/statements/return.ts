import type { BoundReturn } from '../../semantics/statements/return.js';
import type { Context } from '../context.js';
import { compileArrival, compileRecordArea } from '../files/records.js';
import { compileActiveFile } from '../sort-merge/operation.js';
import { compilePhrases } from '../statement-lists.js';
import type { Action } from '../transfers.js';

// 14.8.32.3
export function compileReturn({ file, into, phrases }: BoundReturn, context: Context): Action {
  const activeFile = compileActiveFile(file, 'output', context);
  const area = compileRecordArea(file, context);
  const arrive = compileArrival(file, into, context);
  const { on, notOn } = compilePhrases(phrases, context);
  const raiseEnded = context.exception('EC-SORT-MERGE-RETURN');
  return () => {
    const sortFile = activeFile();
    const size = sortFile.next(area());
    if (size !== undefined) {
      arrive(size);
      return notOn();
    }
    // return/next-record-or-at-end: unchecked, the at end condition exists again.
    if (sortFile.ended) raiseEnded(`${file.name} has been at its end already`);
    sortFile.ended = true;
    return on?.();
  };
}
