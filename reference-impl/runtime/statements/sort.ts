import type { BoundSortFile, BoundSortTable } from '../../semantics/statements/sort.js';
import type { Context } from '../context.js';
import { compileOccurrences, compileHandle } from '../operands/fields.js';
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
import { tableFinder } from '../variable-length/tables.js';
import { compileReference } from '../programs/arguments.js';
import { Allocation } from '../storage/field.js';
import { adjoiningElements, contentAt, setContentAt, type Elements } from '../storage/handles.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import { handlesIn } from '../../semantics/data/compatibility.js';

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
  const identify = compileElements(statement.first, context);
  const keys = compileKeys(statement, item.offset, context);
  const stride = item.stride / 8;
  const { detection } = context;
  const [order, copy] = detection ? [trackingOrder(statement, detection), copyTrackedBytes] : [orderRecords, copyBytes];
  const handles = handlesIn(item.description);
  // An element takes its dynamic tables and items along.
  const move = (from: Allocation, start: number, to: Allocation, end: number, count: number): void => {
    copy(from.bytes, start, to.bytes, end, Math.min(count * stride, from.bytes.length - start, to.bytes.length - end));
    for (let at = 0; handles.length > 0 && at < count * stride; at += stride) {
      for (const offset of handles) setContentAt(to, end + at + offset, contentAt(from, start + at + offset));
    }
  };
  return () => {
    const elements = identify();
    const starts = new Float64Array(elements.count).map((_, element) => element * stride);
    const before = new Allocation(starts.length * stride);
    for (let at = 0; at < elements.count; at += elements.adjoining(at)) {
      move(elements.allocationOf(at), elements.startOf(at) / 8, before, starts[at], elements.adjoining(at));
    }
    order(before.bytes, starts, keys(before)).forEach((element, position) => {
      move(before, starts[element], elements.allocationOf(position), elements.startOf(position) / 8, 1);
    });
    return undefined;
  };
}

function compileElements(first: DataOperand, context: Context): () => Elements {
  const { item, subscripts } = first;
  if (item.occurs?.dynamic) {
    const handle = compileHandle(item, subscripts, context);
    const find = tableFinder(item, context);
    return () => (handle.identify(), find(handle.allocation, handle.offset));
  }
  const identify = compileReference(first, context);
  const occurrences = compileOccurrences(item, context);
  return () => {
    const { allocation, origin } = identify();
    return adjoiningElements(allocation, 8 * origin, item.stride, occurrences());
  };
}
