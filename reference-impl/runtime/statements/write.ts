import type { BoundLinage } from '../../semantics/files/file-description.js';
import type { BoundAdvancing, BoundDelete, BoundRewrite, BoundWrite } from '../../semantics/statements/write.js';
import type { Context } from '../context.js';
import { compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { compileEncoder } from '../files/conversion.js';
import type { Advancing } from '../files/logical-page.js';
import { compileIntegerStore, compileLinage, compileRequest } from '../files/operands.js';
import { compileConclusion } from '../files/outcome.js';
import { compileRecordArea, compileRelease } from '../files/records.js';
import { isSuccessful, STATUS, type Status } from '../files/status.js';
import { compileNumber } from '../operands/numbers.js';
import { OPERATION } from '../undefined/causes.js';
import { watchingSign } from '../undefined/uses.js';

// 14.8.47.3
export function compileWrite(statement: BoundWrite, context: Context): Action {
  const { file, phrases } = statement;
  const { attributes, relativeKey, linage } = file.description;
  const isSequential = attributes.access === 'SEQUENTIAL';
  const connector = context.runUnit.files.of(file);
  const area = compileRecordArea(file, context);
  const release = compileRelease(statement, context);
  const encode = compileEncoder(statement, context);
  const badNumber = !isSequential && context.has('relative-key-out-of-range') ? STATUS.outOfSpace : undefined;
  const request = compileRequest(file, statement, { encode, badNumber }, !isSequential, context);
  const advancing = statement.advancing && compileAdvancing(statement.advancing, context);
  const write = (): Status => {
    const size = release();
    return connector.write(area(), size, advancing ? { ...request(), advancing: advancing() } : request());
  };
  if (linage) return compileOnPage(statement, linage, write, context);
  // write/relative-sequential-access
  const storeNumber = isSequential && relativeKey ? compileIntegerStore(relativeKey, context) : undefined;
  const onSuccess = storeNumber && ((): void => storeNumber(connector.recordNumber));
  const conclude = compileConclusion(file, context, { phrases, condition: 'EC-I-O-INVALID-KEY', onSuccess });
  return () => conclude(write());
}

/** write/advancing-negative leaves a negative number undefined: it counts as zero. */
function compileAdvancing({ before, lines }: BoundAdvancing, context: Context): () => Advancing {
  const count = lines && watchingSign(compileNumber(lines, context), lines, OPERATION.negativeAdvancing, context);
  return () => ({ before, lines: count ? Math.max(count(), 0) : 'PAGE' });
}

// write/end-of-page-condition to write/not-end-of-page; linage/values-for-each-page, linage/counter
function compileOnPage(
  { file, phrases }: BoundWrite,
  linage: BoundLinage,
  write: () => Status,
  context: Context,
): Action {
  const connector = context.runUnit.files.of(file);
  const evaluate = compileLinage(linage, context);
  const storeCounter = compileIntegerStore(linage.counter, context);
  const conclude = compileConclusion(file, context);
  const { on, notOn } = compilePhrases(phrases, context);
  const raiseNoPage = context.exception('EC-I-O-LINAGE', context.verb, file);
  const [footing, overflow] = (['EC-I-O-EOP', 'EC-I-O-EOP-OVERFLOW'] as const).map((name) =>
    on ? context.handledException(name, file) : context.exception(name, context.verb, file),
  );
  return () => {
    const { page } = connector;
    if (page) page.evaluate = evaluate;
    const status = write();
    const transfer = conclude(status);
    if (!page || !isSuccessful(status)) return transfer;
    storeCounter(page.counter);
    if (page.counter === 0) return void raiseNoPage(`the LINAGE values of ${file.name} make no page`);
    if (!page.condition) return notOn();
    (page.condition === 'footing' ? footing : overflow)(`${file.name} is at the end of a page`);
    return on?.();
  };
}

// 14.8.33.3
export function compileRewrite(statement: BoundRewrite, context: Context): Action {
  const { file, phrases } = statement;
  const { attributes } = file.description;
  const connector = context.runUnit.files.of(file);
  const area = compileRecordArea(file, context);
  // rewrite/sequential-size-must-match
  const release = compileRelease(statement, context, attributes.organization === 'SEQUENTIAL');
  const encode = compileEncoder(statement, context);
  const request = compileRequest(file, statement, { encode }, attributes.access !== 'SEQUENTIAL', context);
  const conclude = compileConclusion(file, context, { phrases, condition: 'EC-I-O-INVALID-KEY' });
  return () => {
    const size = release();
    return conclude(connector.rewrite(area(), size, request()));
  };
}

// 14.8.9.3
export function compileDelete({ file, retry, phrases }: BoundDelete, context: Context): Action {
  const connector = context.runUnit.files.of(file);
  const area = compileRecordArea(file, context);
  const request = compileRequest(file, { retry }, {}, file.description.attributes.access !== 'SEQUENTIAL', context);
  const conclude = compileConclusion(file, context, { phrases, condition: 'EC-I-O-INVALID-KEY' });
  return () => conclude(connector.delete(area(), request()));
}
