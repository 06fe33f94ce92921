import type { QualifiedName } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import type { RecordKey } from './file-description.js';

/** Of a key without a SOURCE phrase. */
export function leftmostPosition({ recordKeyName, items }: RecordKey): number | undefined {
  return recordKeyName === undefined ? items[0]?.offset : undefined;
}

export function isNationalKey({ items }: RecordKey): boolean {
  return items[0]?.description.category === 'national';
}

/** The number of the key that a name refers to: -1 if it is no key, and undefined if it refers to nothing. */
export function findKey(name: QualifiedName, keys: readonly RecordKey[], binder: Binder): number | undefined {
  const symbol = binder.resolve(name);
  if (!symbol || keys.length === 0 || keys.some(({ items }) => items.length === 0)) return undefined;
  return keys.findIndex(({ recordKeyName, items }) =>
    recordKeyName === undefined ? symbol === items[0] : symbol.kind === 'record-key-name' && symbol.items === items,
  );
}
