import type { BoundSortFile, BoundSortTable } from '../../semantics/statements/sort.js';
import type { Context } from '../context.js';
import { compileOccurrences, compileUncheckedField } from '../operands/fields.js';
import { isFatalStatus } from '../files/outcome.js';
import { isSuccessful } from '../files/status.js';
import { isBeyondBoundaries, type ImplicitFile } from '../sort-merge/implicit-files.js';
import { compileKeys } from '../sort-merge/keys.js';
import { compileOperation } from '../sort-merge/operation.js';
import { orderRecords } from '../sort-merge/ordering.js';
import type { SortFile } from '../sort-merge/sort-file.js';
import { copyBytes } from '../storage/bytes.js';
import type { Action } from '../control/transfers.js';
import { copyTrackedBytes } from '../undefined/moves.js';
import { trackingOrder } from '../undefined/sorting.js';

// sort/phases
export function compileSortFile(statement: BoundSortFile, context: Context): Action {
  const { using, giving, inputProcedure, outputProcedure, checkClosed, perform } = compileOperation(statement, context);
  return perform((sortFile) => {
    checkClosed(using);
    const transfer = inputProcedure?.(sortFile);
    if (transfer || !using.every((file) => processFile(file, sortFile))) return transfer;
    sortFile.sequence();
    checkClosed(giving);
    giving.every((file) => processFile(file, sortFile));
    return outputProcedure?.(sortFile);
  });
}

/** sort/using-files, sort/giving-files: whether the SORT goes on. Only a fatal condition ends it. */
function processFile({ open, transfer, close }: ImplicitFile, sortFile: SortFile): boolean {
  if (isFatalStatus(open())) return false;
  const status = transfer(sortFile, (failure) => !isFatalStatus(failure));
  return (isSuccessful(status) || isBeyondBoundaries(status)) && !isFatalStatus(close());
}

// sort/table-sorted to sort/table-sorted-in-place
export function compileSortTable(statement: BoundSortTable, context: Context): Action {
  const { item } = statement.first;
  const first = compileUncheckedField(statement.first, context);
  const occurrences = compileOccurrences(item, context);
  const keys = compileKeys(statement, item.offset, context);
  const stride = item.stride / 8;
  const { detection } = context;
  const [order, copy] = detection ? [trackingOrder(statement, detection), copyTrackedBytes] : [orderRecords, copyBytes];
  return () => {
    first.identify();
    const { bytes, offset, size } = first;
    const starts = new Float64Array(occurrences()).map((_, element) => element * stride);
    const before = Buffer.allocUnsafe(starts.length * stride);
    copy(bytes, offset, before, 0, Math.min(before.length, bytes.length - offset));
    order(before, starts, keys()).forEach((element, position) => {
      copy(before, starts[element], bytes, offset + starts[position], size);
    });
    return undefined;
  };
}
