import type { BoundRead, BoundStart } from '../../semantics/statements/read.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { compileDecoder } from '../files/conversion.js';
import { compileIntegerStore, compileRequest } from '../files/operands.js';
import { compileConclusion } from '../files/outcome.js';
import { compileArrival, compileExcess, compileRecordArea } from '../files/records.js';
import { compileNumber } from '../operands/numbers.js';

// 14.8.29.3
export function compileRead(statement: BoundRead, context: Context): Action {
  const { file, direction, key, into, phrases } = statement;
  const { attributes, relativeKey } = file.description;
  const connector = context.runUnit.files.of(file);
  const area = compileRecordArea(file, context);
  const decode = compileDecoder(file, into?.receiver, context);
  const findExcess = compileExcess(file, context);
  // read/first-after-open-or-start, read/relative-after-open-or-start
  const isFixedAtOpening = direction === 'PREVIOUS' && !context.has('read-previous-from-opening');
  const afterOpen = !isFixedAtOpening ? undefined : attributes.organization === 'INDEXED' ? 'none' : 'first';
  const request = compileRequest(
    file,
    statement,
    { direction, key, decode, findExcess, afterOpen } as const,
    !direction,
    context,
  );
  const storeNumber = direction && relativeKey && compileIntegerStore(relativeKey, context);
  const arrive = compileArrival(file, into, context);
  const conclude = compileConclusion(file, context, {
    phrases,
    condition: direction ? 'EC-I-O-AT-END' : 'EC-I-O-INVALID-KEY',
    onSuccess: () => {
      storeNumber?.(connector.recordNumber);
      arrive(connector.recordSize);
    },
  });
  return () => conclude(connector.read(area(), request()));
}

// 14.8.37.3
export function compileStart({ file, relation, key, length, phrases }: BoundStart, context: Context): Action {
  const connector = context.runUnit.files.of(file);
  const area = compileRecordArea(file, context);
  const request = compileRequest(file, {}, { relation, key }, relation !== 'FIRST' && relation !== 'LAST', context);
  const characters = length && compileNumber(length, context);
  const conclude = compileConclusion(file, context, { phrases, condition: 'EC-I-O-INVALID-KEY' });
  return () => conclude(connector.start(area(), { ...request(), length: characters?.() }));
}
