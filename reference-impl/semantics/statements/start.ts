import type { QualifiedName } from '../../syntax/expression-tree.js';
import type { Start, StartRelation } from '../../syntax/statements/start.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { positionsOf } from '../data/description.js';
import { bindArithmetic } from '../expressions.js';
import type { RecordKey } from '../files/file-description.js';
import { bindFileName, isInRecordArea, type DescribedFile } from '../files/file-operands.js';
import { findKey, leftmostPosition } from '../files/keys.js';
import { numericLiteral } from '../literals.js';
import { itemOperand, type Operand } from '../operands.js';
import { bindPhrases, type BoundPhrases } from '../statement-lists.js';

interface StartKey {
  /** The key of reference: 0 is the prime key. */
  readonly key: number;
  /** How many of its characters are compared, if not all. */
  readonly length?: Operand;
}

export interface BoundStart extends StartKey {
  readonly kind: 'start';
  readonly file: DescribedFile;
  readonly relation: StartRelation;
  readonly phrases: BoundPhrases;
}

export function bindStart(statement: Start, binder: Binder): BoundStart | undefined {
  const file = bindFileName(statement.file, { format: 'start/format' }, binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!file) return undefined;
  const { organization, access } = file.description.attributes;
  const { relation } = statement;
  const length = statement.length && bindArithmetic(statement.length, binder);
  if (access === 'RANDOM')
    binder.violation(statement.file, 'start/access-mode', 'START needs sequential or dynamic access');
  if (length && organization !== 'INDEXED')
    binder.violation(length.place, 'start/length-needs-indexed-file', 'LENGTH is only for an indexed file');
  const start: BoundStart = { kind: 'start', file, relation, key: 0, phrases };
  if (relation === 'FIRST' || relation === 'LAST') return start;
  if (organization === 'SEQUENTIAL')
    binder.violation(statement.file, 'start/sequential-needs-first-or-last', 'a sequential file needs FIRST or LAST');
  if (organization === 'RELATIVE') checkRelativeKey(statement, file, binder);
  const indexed = organization === 'INDEXED' && statement.key ? bindRecordKey(statement.key, file, binder) : undefined;
  return { ...start, ...indexed, length: length ?? indexed?.length };
}

// start/relative-key-operand; start/relative-default-key
function checkRelativeKey({ key, file: place }: Start, { name, description }: DescribedFile, binder: Binder): void {
  const item = description.relativeKey?.item;
  const named = key && binder.resolve(key);
  if (!item) binder.violation(place, 'start/relative-key-operand', `${name} has no RELATIVE KEY to start from`);
  else if (named && named !== item)
    binder.violation(key.place, 'start/relative-key-operand', `the relative key of ${name} is ${item.label}`);
}

// start/indexed-key-operand, start/record-key-name
function bindRecordKey(name: QualifiedName, file: DescribedFile, binder: Binder): StartKey {
  const { place } = name;
  const { keys } = file.description;
  const exact = findKey(name, keys, binder) ?? 0;
  if (exact >= 0) return { key: exact };
  const symbol = binder.resolve(name);
  if (symbol?.kind === 'data-name' && isInRecordArea(itemOperand(symbol, place), file)) {
    const key = keys.findIndex((each) => isStartOf(symbol, each));
    if (key >= 0) return { key, length: numericLiteral(String(positionsOf(symbol.description)), place) };
  }
  const rule = symbol?.kind === 'record-key-name' ? 'start/record-key-name' : 'start/indexed-key-operand';
  binder.violation(
    place,
    rule,
    `${place.text} is neither a key of ${file.name} nor its leftmost part, in the same category`,
  );
  return { key: 0 };
}

function isStartOf({ offset, description }: DataItem, key: RecordKey): boolean {
  if (leftmostPosition(key) !== offset) return false;
  const { category, usage, bits } = key.items[0].description;
  return description.category === category && description.usage === usage && description.bits <= bits;
}
