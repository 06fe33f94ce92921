import type { BoundReleaseStatement, BoundReturn } from '../../semantics/statements/release-return.js';
import type { Context } from '../context.js';
import { compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { compileArrival, compileRecordArea, compileRelease } from '../files/records.js';
import { compileSizeCheck } from '../sort-merge/implicit-files.js';
import { compileActiveFile } from '../sort-merge/operation.js';

// 14.8.30.3
export function compileReleaseStatement(statement: BoundReleaseStatement, context: Context): Action {
  const { file } = statement;
  const sortFile = compileActiveFile(file, 'input', context);
  const area = compileRecordArea(file, context);
  const prepare = compileRelease(statement, context);
  const checkSize = compileSizeCheck(file, context);
  return () => {
    const size = prepare();
    sortFile().release(area(), checkSize(size));
    return undefined;
  };
}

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
