import { SURVIVES_FATAL_STATUS } from '../../standard/choices.js';
import { codeOf } from '../../standard/native-characters.js';
import { isFatal, type ExceptionName } from '../../standard/exception-names.js';
import type { DescribedFile } from '../../semantics/files/file-operands.js';
import { asReceiver } from '../../semantics/operands/operands.js';
import type { BoundPhrases } from '../../semantics/control/statement-lists.js';
import type { OpenMode } from '../../syntax/files/phrases.js';
import type { Context } from '../context.js';
import { runDeclarative, selectorsFor } from '../control/declaratives.js';
import { compileField } from '../operands/fields.js';
import { compilePhrases } from '../control/statement-lists.js';
import { AbnormalTermination, Interruption, type Transfer } from '../control/transfers.js';
import { explain, isSuccessful, STATUS, type Status } from './status.js';
import { runWhenPhrase } from '../control/checking-perform.js';

// i-o-status/exception-conditions
const EXCEPTIONS: Record<string, ExceptionName> = {
  1: 'EC-I-O-AT-END',
  2: 'EC-I-O-INVALID-KEY',
  3: 'EC-I-O-PERMANENT-ERROR',
  4: 'EC-I-O-LOGIC-ERROR',
  5: 'EC-I-O-RECORD-OPERATION',
  6: 'EC-I-O-FILE-SHARING',
  7: 'EC-I-O-RECORD-CONTENT',
};

const WARNING = 'EC-I-O-WARNING';

export function isFatalStatus(status: Status): boolean {
  return !isSuccessful(status) && isFatal(EXCEPTIONS[status[0]]);
}

/** `mode` is the open mode that the file is in, or is being opened in. */
export type Conclusion = (status: Status, mode?: OpenMode) => Transfer | undefined;

export interface Handling {
  readonly phrases?: BoundPhrases;
  /** The condition that the phrases are for. */
  readonly condition?: 'EC-I-O-AT-END' | 'EC-I-O-INVALID-KEY';
  /** In place of those, the phrases for any failure (i-o-status/delete-file-phrase-overrides). */
  readonly exceptionPhrases?: ReturnType<typeof compilePhrases>;
  /** What success brings about, between the status and the NOT phrase. */
  readonly onSuccess?: () => void;
}

/** 9.1.12, 9.1.13: all that follows from the I-O status of a statement. */
export function compileConclusion(file: DescribedFile, context: Context, handling: Handling = {}): Conclusion {
  const { phrases = {}, condition, exceptionPhrases, onSuccess } = handling;
  const connector = context.runUnit.files.of(file);
  const store = compileStatusItem(file, context);
  const { on, notOn } = exceptionPhrases ?? compilePhrases(phrases, context);
  const warn = context.checks(WARNING, file) ? context.exception(WARNING, context.verb, file) : undefined;
  context.interruptible = true;
  return (status, mode = connector.mode) => {
    connector.status = status;
    connector.accessed = true;
    store?.(status);
    if (isSuccessful(status)) {
      onSuccess?.();
      if (warn && status !== STATUS.success) warn(`${context.verb.text} ${file.name} gave I-O status ${status}`);
      return notOn();
    }
    const name = EXCEPTIONS[status[0]];
    context.handledException(name, file)();
    if (on && (exceptionPhrases || name === condition)) return on();
    // use/selection-order
    const checked = context.checks(name, file) ? selectorsFor(name, file) : [];
    const selectors = [{ file }, ...(mode ? [{ openMode: mode }] : []), ...checked];
    // A program that handles the status still cannot tell its user which line to mend.
    const isHandled = store ?? context.element.source.body.paragraphs.at(0)?.procedure.section.declarative;
    if (status === STATUS.attributeConflict && connector.isTextFault && isHandled)
      context.runUnit.host.terminal.write('stderr', `${connector.fault?.replace(/\p{Cc}/gu, '?')}\n`);
    const outcome = runWhenPhrase(selectors, checked.length > 0, context) ?? runDeclarative(selectors, context);
    if (outcome?.transfer) throw new Interruption(outcome.transfer);
    connector.recovered = outcome !== undefined;
    if (!isFatal(name)) return undefined;
    // fatal-exception/unchecked. Where no rollback can be done, the end of the run brings one.
    const { unitOfWork } = context.runUnit;
    const rollsBack = connector.attributes.underCommit && checked.length === 0;
    if (SURVIVES_FATAL_STATUS && (outcome || store) && !(rollsBack && unitOfWork.findObstacle())) {
      if (!rollsBack) return undefined;
      unitOfWork.rollBack();
      return void store?.(status);
    }
    const message = `${context.verb.text} ${file.name} gave I-O status ${status}: ${connector.fault ?? explain(status)}`;
    throw new AbnormalTermination(context.verb, message, name);
  };
}

// file-status/receives-status
function compileStatusItem({ description }: DescribedFile, context: Context): ((status: Status) => void) | undefined {
  if (!description.status) return undefined;
  const field = compileField(asReceiver(description.status), context);
  return (status) => {
    field.identify();
    field.bytes[field.offset] = codeOf(status, 0);
    field.bytes[field.offset + 1] = codeOf(status, 1);
  };
}
