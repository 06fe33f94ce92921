import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { BoundClose } from '../../semantics/statements/close.js';
import type { ClosePhrase } from '../../syntax/statements/close.js';
import type { Context } from '../context.js';
import { compileConclusion } from '../files/outcome.js';
import { STATUS } from '../files/status.js';
import { interruptible, sequence } from '../statement-lists.js';
import type { Action } from '../transfers.js';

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
