import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { BoundClose, BoundOpen, BoundOpenedFile, BoundUnlock } from '../../semantics/statements/open-close.js';
import type { ClosePhrase } from '../../syntax/statements/open-close.js';
import type { Context } from '../context.js';
import { interruptible, sequence, compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { LogicalPage } from '../files/logical-page.js';
import { compileAssignment, compileIntegerStore, compileKeys, compileLinage, compileRetry } from '../files/operands.js';
import { compileConclusion } from '../files/outcome.js';
import { STATUS } from '../files/status.js';
import { type BoundDeleteFile } from '../../semantics/statements/write.js';

// open/several-files
export function compileOpen({ files }: BoundOpen, context: Context): Action {
  return sequence(files.map((opened) => interruptible(compileOpenedFile(opened, context))));
}

export function compileOpenedFile({ file, mode, sharing, retry, forReel }: BoundOpenedFile, context: Context): Action {
  const connector = context.runUnit.files.of(file);
  const path = compileAssignment(file, context);
  const patience = compileRetry(retry, context);
  const keys = compileKeys(file, context);
  const onSuccess = mode === 'OUTPUT' ? compileFirstPage(file, context) : undefined;
  const conclude = compileConclusion(file, context, { onSuccess });
  return () => {
    const status = connector.open(mode, path(), { sharing, patience: patience?.(), keys: keys() });
    // open/no-rewind-ignored: no file is on a reel.
    return conclude(forReel && status === STATUS.success ? STATUS.notAReel : status, mode);
  };
}

// linage/item-values, linage/counter-after-open
function compileFirstPage(file: BoundOpenedFile['file'], context: Context): (() => void) | undefined {
  const { linage } = file.description;
  if (!linage) return undefined;
  const connector = context.runUnit.files.of(file);
  const evaluate = compileLinage(linage, context);
  const storeCounter = compileIntegerStore(linage.counter, context);
  const raise = context.exception('EC-I-O-LINAGE', context.verb, file);
  return () => {
    connector.page = new LogicalPage(evaluate);
    storeCounter(connector.page.counter);
    if (connector.page.counter === 0) raise(`the LINAGE values of ${file.name} make no page`);
  };
}

// close/several-files
export function compileClose({ files }: BoundClose, context: Context): Action {
  return sequence(files.map(({ file, phrase }) => interruptible(compileClosedFile(file, phrase, context))));
}

export function compileClosedFile(file: DescribedFile, phrase: ClosePhrase | undefined, context: Context): Action {
  const connector = context.runUnit.files.of(file);
  const conclude = compileConclusion(file, context);
  const raiseActive = context.exception('EC-REPORT-NOT-TERMINATED');
  return () => {
    const { mode } = connector;
    const status = phrase === 'UNIT' ? connector.closeUnit() : connector.close(phrase === 'LOCK');
    // close/no-rewind-without-units: no file is on a reel.
    const transfer = conclude(phrase === 'NO REWIND' && status === STATUS.success ? STATUS.notAReel : status, mode);
    // close/active-report
    if (mode && context.runUnit.reports.isActiveOn(connector)) raiseActive(`a report of ${file.name} is still active`);
    return transfer;
  };
}

// delete/several-files, delete/file-outcome
export function compileDeleteFile({ files, override, retry, phrases }: BoundDeleteFile, context: Context): Action {
  const patience = compileRetry(retry, context);
  const exceptionPhrases = compilePhrases(phrases, context);
  const actions = files.map((file): Action => {
    const connector = context.runUnit.files.of(file);
    const path = compileAssignment(file, context);
    const keys = compileKeys(file, context);
    const conclude = compileConclusion(file, context, { exceptionPhrases });
    return () => conclude(connector.deleteFile(path(), override, { patience: patience?.(), keys: keys() }));
  });
  return sequence(actions.map(interruptible));
}

// 14.8.43.3
export function compileUnlock({ file }: BoundUnlock, context: Context): Action {
  const connector = context.runUnit.files.of(file);
  const conclude = compileConclusion(file, context);
  return () => conclude(connector.unlock());
}
