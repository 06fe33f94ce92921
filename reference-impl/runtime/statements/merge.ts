import type { BoundMerge } from '../../semantics/statements/merge.js';
import type { Context } from '../context.js';
import { isFatalStatus } from '../files/outcome.js';
import { isSuccessful } from '../files/status.js';
import { isBeyondBoundaries, type ImplicitFile } from '../sort-merge/implicit-files.js';
import { compileOperation } from '../sort-merge/operation.js';
import type { SortFile } from '../sort-merge/sort-file.js';
import type { Action } from '../control/transfers.js';

/**
 * 14.8.23.3. To sort the files' records, one file after another and keeping ties in order, is to merge them
 * (merge/equal-keys).
 */
export function compileMerge(statement: BoundMerge, context: Context): Action {
  const { using, giving, outputProcedure, checkClosed, perform } = compileOperation(statement, context);
  const checksSequence = context.heeds('EC-SORT-MERGE-SEQUENCE');
  const looksAtSequence = context.looksFor('EC-SORT-MERGE-SEQUENCE');
  const raiseSequence = context.exception('EC-SORT-MERGE-SEQUENCE');
  const closeInput = (): void => using.forEach(({ close }) => close());
  // merge/input-out-of-order, merge/using-file-read
  const readFile = ({ file, transfer }: ImplicitFile, mergeFile: SortFile): boolean => {
    const first = mergeFile.count;
    if (!isSuccessful(transfer(mergeFile))) return false;
    if (!looksAtSequence || mergeFile.isOrderedFrom(first)) return true;
    if (checksSequence) closeInput();
    raiseSequence(`the records of ${file.name} are not in the order of the keys`);
    return !checksSequence;
  };
  return perform((mergeFile) => {
    const alreadyOpen = [...using, ...giving].find(({ connector }) => connector.mode);
    if (alreadyOpen) {
      checkClosed([alreadyOpen]);
      return void alreadyOpen.open();
    }
    if (!using.every(openInput) || !using.every((file) => readFile(file, mergeFile))) return undefined;
    mergeFile.sequence();
    giving.every((file) => writeFile(file, mergeFile));
    const transfer = outputProcedure?.(mergeFile);
    closeInput();
    return transfer;
  });
}

// merge/using-file-opened
function openInput({ open, connector }: ImplicitFile): boolean {
  const status = open();
  return isSuccessful(status) || (connector.recovered && !isFatalStatus(status));
}

/** merge/giving-files: whether the MERGE goes on, as it does after a USE procedure that completes normally. */
function writeFile({ open, transfer, close, connector }: ImplicitFile, mergeFile: SortFile): boolean {
  if (!isSuccessful(open())) return connector.recovered;
  const status = transfer(mergeFile, () => connector.recovered);
  if (!isSuccessful(status) && !isBeyondBoundaries(status)) return false;
  close();
  return true;
}
