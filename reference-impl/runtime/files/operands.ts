import { RETRY_INTERVAL_MILLISECONDS } from '../../standard/choices.js';
import type { BoundLinage } from '../../semantics/files/file-description.js';
import type { BoundRetry, DescribedFile } from '../../semantics/files/file-operands.js';
import { asReceiver, type DataOperand } from '../../semantics/operands/operands.js';
import { compileCharacters } from '../operands/characters.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { compileLocale } from '../locales/identification.js';
import { compileNumber } from '../operands/numbers.js';
import { integerReceiver } from '../moves/receivers.js';
import type { Linage } from './logical-page.js';
import type { OrderedKey } from './physical/keys.js';
import type { LockPhrases } from './record-locks.js';

export function compileIntegerStore(operand: DataOperand, context: Context): (value: number) => void {
  const field = compileField(asReceiver(operand), context);
  const store = integerReceiver(field.description);
  return (value) => {
    field.identify();
    store(field, value);
  };
}

/** assign/association: the path of the physical file, less trailing spaces. */
export function compileAssignment({ description }: DescribedFile, context: Context): () => string {
  const read = compileCharacters(description.assignment, context);
  return () => {
    const path = read();
    let end = path.length;
    while (path[end - 1] === ' ') end--;
    return path.slice(0, end);
  };
}

export function compileLinage(linage: BoundLinage, context: Context): () => Linage {
  const size = compileNumber(linage.size, context);
  const [footing, top, bottom] = [linage.footing, linage.top, linage.bottom].map(
    (operand) => operand && compileNumber(operand, context),
  );
  return () => ({ size: size(), footing: footing?.(), top: top?.() ?? 0, bottom: bottom?.() ?? 0 });
}

export interface Locking extends LockPhrases {
  readonly retry?: BoundRetry;
}

/** 14.6.8.2: for how many milliseconds a statement may go on trying. */
export function compileRetry(retry: BoundRetry | undefined, context: Context): (() => number) | undefined {
  if (!retry) return undefined;
  if (!retry.limit) return () => Infinity;
  const limit = compileNumber(retry.limit, context);
  return () => Math.max(retry.inSeconds ? 1000 * limit() : Math.ceil(limit()) * RETRY_INTERVAL_MILLISECONDS, 0);
}

/**
 * collating-sequence-clause/fixed-at-creation: the record keys, with the order that each locale has at the time of
 * OPEN.
 */
export function compileKeys({ description }: DescribedFile, context: Context): () => OrderedKey[] {
  const { keys } = description.attributes;
  const orders = keys.map(({ locale }) => locale && compileLocale(locale, 'LC_COLLATE', context));
  return () => keys.map((key, index) => ({ ...key, order: orders[index]?.() }));
}

/** A statement's request to the file connector: `details`, its lock phrases, and the relative key if it goes by one. */
export function compileRequest<Details extends object>(
  { description }: DescribedFile,
  { lock, whenLocked, retry }: Locking,
  details: Details,
  usesKey: boolean,
  context: Context,
): () => Details & LockPhrases & { number?: number } {
  const request = {
    ...details,
    lock,
    whenLocked: retry && !retry.limit ? 'retry-forever' : whenLocked,
    number: 0,
  } as const;
  const number = usesKey && description.relativeKey ? compileNumber(description.relativeKey, context) : undefined;
  // A record lock is this run unit's own, so waiting would not free it.
  const evaluateLimit = compileRetry(retry, context);
  if (!number && !evaluateLimit) return () => request;
  return () => {
    evaluateLimit?.();
    return { ...request, number: number?.() };
  };
}
