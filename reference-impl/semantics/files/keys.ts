import { alphanumericBytes, nationalBytes } from '../../standard/native-characters.js';
import type { RuleName } from '../../standard/rules.js';
import type { FileControlEntry } from '../../syntax/files/file-control.js';
import type { RecordKeyClause } from '../../syntax/files/keys.js';
import type { Binder } from '../binder.js';
import { isAlphanumericOrNational } from '../data/description.js';
import type { FileName } from '../names/symbols.js';
import { bindConstant } from '../operands/expressions.js';
import type { DataOperand } from '../operands/operands.js';
import type { KeyAttributes } from './attributes.js';
import { bindKeySequences } from './collating-sequence.js';
import { bindDataName } from './data-names.js';
import type { RecordKey } from './file-description.js';
import { leftmostPosition, isNationalKey } from './key-references.js';
import { greatestSize, type RecordSizes } from './record-clause.js';
import { refuseVariableGroup } from '../data/variable-length.js';

const PRIME_RULES = {
  category: 'record-key/category-and-place',
  length: 'record-key/fixed-length',
  extent: 'record-key/within-minimum-record',
} as const;
const ALTERNATE_RULES = {
  category: 'alternate-record-key/category-and-place',
  length: 'alternate-record-key/fixed-length',
  extent: 'alternate-record-key/within-minimum-record',
} as const;

/** The prime record key, then the alternate keys. A key that is at fault may have no items. */
export function bindKeys(
  control: FileControlEntry,
  file: FileName,
  sizes: RecordSizes,
  binder: Binder,
): (RecordKey & { attributes: KeyAttributes })[] {
  if (!control.recordKey) return [];
  const clauses = [control.recordKey.value, ...control.alternateKeys];
  const keys = clauses.map((clause, index) => bindKey(clause, index, file, sizes, binder));
  keys.forEach((key, index) => {
    const start = leftmostPosition(key);
    if (start === undefined || keys.findIndex((other) => leftmostPosition(other) === start) === index) return;
    binder.violation(
      clauses[index].name.place,
      'alternate-record-key/distinct-start',
      'this key begins at the same byte as another',
    );
  });
  const sequences = bindKeySequences(control.collating, keys, binder);
  return keys.map((key, index) => ({
    ...key,
    attributes: {
      parts: key.items.map((item) => ({ offset: item.offset / 8, size: greatestSize(item) })),
      national: isNationalKey(key),
      duplicates: clauses[index].duplicates,
      suppressed: bindSuppressed(clauses[index], key, binder),
      weights: sequences[index]?.ranks,
      locale: sequences[index]?.locale,
    },
  }));
}

// alternate-record-key/suppress-literal. Gives nothing for a literal that no value of the key could equal.
function bindSuppressed({ suppressWhen }: RecordKeyClause, key: RecordKey, binder: Binder): Buffer | undefined {
  const rule = 'alternate-record-key/suppress-literal';
  const constant = suppressWhen && binder.has('suppress-when') && bindConstant(suppressWhen, binder, rule);
  if (!constant || key.items.length === 0) return undefined;
  const national = isNationalKey(key);
  const category = national ? 'national' : 'alphanumeric';
  const repeats = constant.kind === 'figurative';
  const adapts = repeats && constant.name !== 'ALL';
  binder.require(
    constant,
    adapts || constant.description.category === category,
    rule,
    `the literal must be ${category}, as the key is`,
  );
  binder.require(constant, !repeats || constant.text.length === 1, rule, 'the literal after ALL must be one character');
  const positions = key.items.reduce((sum, item) => sum + greatestSize(item), 0) / (national ? 2 : 1);
  const text = repeats ? (national ? constant.nationalText : constant.text).repeat(positions) : constant.text;
  if (/[^ ]/.test(text.slice(positions))) return undefined;
  return (national ? nationalBytes : alphanumericBytes)(text.slice(0, positions).padEnd(positions));
}

function bindKey(
  clause: RecordKeyClause,
  index: number,
  file: FileName,
  sizes: RecordSizes,
  binder: Binder,
): RecordKey {
  const { name, sources } = clause;
  const rules = index === 0 ? PRIME_RULES : ALTERNATE_RULES;
  const parts = (sources ?? [name]).flatMap((part) => bindDataName(part, rules.category, binder) ?? []);
  for (const part of parts) {
    const { category } = part.description;
    const isSameCategory = category === parts[0].description.category;
    if (checkPart(part, rules, file, sizes, binder)) {
      binder.require(part, isSameCategory, rules.category, 'all parts of a key must be of one category');
    }
  }
  const items = parts.map(({ item }) => item);
  if (!sources) return { items };
  const { place } = name;
  binder.element.scope.declare({
    kind: 'record-key-name',
    name: place.text,
    place,
    qualifier: file,
    global: file.global,
    items,
  });
  return { recordKeyName: place.text, items };
}

function checkPart(
  part: DataOperand,
  rules: Record<keyof typeof PRIME_RULES, RuleName>,
  file: FileName,
  sizes: RecordSizes,
  binder: Binder,
): boolean {
  const { item, description } = part;
  const isString = isAlphanumericOrNational(description, binder.dialect.edition);
  const isInEveryRecord = !sizes.variable || item.offset / 8 + greatestSize(item) <= sizes.minimumSize;
  return (
    binder.require(part, item.file === file, rules.category, `${item.label} is not in a record of ${file.name}`) &&
    refuseVariableGroup(part, binder, rules.length) &&
    binder.require(
      part,
      isString,
      rules.category,
      `a key must be alphanumeric or national, not ${description.category}`,
    ) &&
    binder.require(part, !description.variable, rules.length, 'a key cannot be of variable length') &&
    binder.require(
      part,
      isInEveryRecord,
      rules.extent,
      `a key must lie in the first ${sizes.minimumSize} bytes, which every record has`,
    )
  );
}
