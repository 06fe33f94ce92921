import type { RuleName } from '../../standard/rules.js';
import type { ReleasedRecord } from '../../syntax/files/phrases.js';
import type { Binder } from '../binder.js';
import { isReferenceClass } from '../data/description.js';
import { bindOperand } from '../operands/expressions.js';
import { checkMove } from '../moves/move-validity.js';
import {
  describingItem,
  asReceiver,
  isConstant,
  itemOperand,
  labelOf,
  type DataOperand,
  type Operand,
} from '../operands/operands.js';
import { checkFormatted } from './conversion.js';
import { bindFileName, isInRecordArea, requireDataFile, type DescribedFile, type FileRules } from './file-operands.js';

/** The syntax rules that WRITE and REWRITE have in common, each under its own number. */
export interface ReleaseRules extends FileRules {
  readonly recordName: RuleName;
  readonly overlap: RuleName;
  readonly move: RuleName;
  /** Has the parts a and b. */
  readonly filePhrase: RuleName;
  /** Has FILE from one of the file's records stand for that record. */
  readonly ownRecord?: RuleName;
  readonly objects: RuleName;
  readonly bitPosition: RuleName;
  readonly bitAlignment: RuleName;
  readonly movable: RuleName;
  readonly literal: RuleName;
  readonly functionWithFile: RuleName;
  readonly functionWithRecord: RuleName;
}

export interface BoundRelease {
  readonly file: DescribedFile;
  /** Absent with the FILE phrase, where the record has the description of the sender. */
  readonly record?: DataOperand;
  readonly from?: Operand;
}

export function bindReleasedRecord(
  written: ReleasedRecord,
  rules: ReleaseRules,
  binder: Binder,
): BoundRelease | undefined {
  const { place } = written.name;
  const from = written.from && bindOperand(written.from, binder);
  if (from && isConstant(from)) binder.use(from.place, 'record-from-literal', `${binder.verb.text} FROM a literal`);
  if (written.isFile) {
    const file = bindFileName(place, rules, binder);
    if (from) checkImplicitRecord(from, rules, binder);
    else binder.violation(place, rules.filePhrase, 'the FILE phrase needs a FROM phrase');
    if (!file) return undefined;
    checkFormattedSender(from, file, binder);
    const isOwn = from?.kind === 'data' && !from.modifier && file.records.includes(from.item);
    return isOwn && rules.ownRecord && binder.hasRule(rules.ownRecord) ? { file, record: from } : { file, from };
  }
  const item = binder.resolveAs(written.name, 'data-name', rules.recordName);
  if (!item) return undefined;
  if (!item.file?.records.includes(item)) {
    binder.violation(place, rules.recordName, `${item.label} is no record of a file`);
    return undefined;
  }
  const file = requireDataFile(item.file, place, rules, binder);
  if (!file) return undefined;
  const record = itemOperand(item, place);
  if (item.clauses.selectWhen) binder.correctedAt(place, 'selectedRecord');
  if (from) {
    const overlaps = isInRecordArea(from, file) && from.item.offset < item.description.bits;
    const isAllowed = !overlaps || binder.has('record-area-overlap');
    binder.require(from, isAllowed, rules.overlap, `${labelOf(from)} shares storage with ${item.label}`);
    checkFunction(from, ['alphanumeric', 'boolean', 'national'], rules.functionWithRecord, binder);
    checkFormattedSender(from, file, binder);
    checkMove(from, asReceiver(record), binder, rules.move);
  }
  return { file, record, from };
}

function checkFormattedSender(from: Operand | undefined, { description }: DescribedFile, binder: Binder): void {
  if (from?.kind === 'data' && description.conversion?.format) checkFormatted(from.item, binder, from.place);
}

export function checkFunction(from: Operand, categories: readonly string[], rule: RuleName, binder: Binder): void {
  if (from.kind === 'data' || isConstant(from)) return;
  const { category } = from.description;
  binder.require(from, categories.includes(category), rule, `a ${category} function cannot give a record`);
}

function checkImplicitRecord(from: Operand, rules: ReleaseRules, binder: Binder): void {
  const { description } = from;
  if (isConstant(from)) {
    const fits = from.kind === 'literal' && description.category !== 'numeric';
    binder.require(from, fits, rules.literal, 'a record cannot be a number or a figurative constant');
    return;
  }
  checkFunction(from, ['alphanumeric', 'national'], rules.functionWithFile, binder);
  const whole = describingItem(from);
  if (whole && [whole, ...whole.descendants()].some((part) => part.description.usage === 'object-reference')) {
    return binder.violation(from.place, rules.objects, 'a record cannot hold an object reference');
  }
  if (from.kind !== 'data') return;
  const { item, subscripts, modifier } = from;
  binder.require(from, !isReferenceClass(description), rules.movable, `${item.label} cannot be moved`);
  if (description.usage !== 'bit') return;
  const positions = [...subscripts, ...(modifier ? [modifier.start] : [])].map(constantValue);
  const isConstantPart =
    !positions.includes(NaN) && !(modifier?.length && Number.isNaN(constantValue(modifier.length)));
  if (
    binder.require(
      from,
      isConstantPart,
      rules.bitPosition,
      'a bit item needs literals for its subscripts and positions',
    )
  ) {
    const strides = [...item.dimensions().map(({ stride }) => stride), 1];
    const offset = positions.reduce((sum, position, index) => sum + (position - 1) * strides[index], item.offset);
    binder.require(from, offset % 8 === 0, rules.bitAlignment, `${item.label} does not begin on a byte boundary`);
  }
}

/** NaN unless it is made of literals, without exponentiation. */
function constantValue(operand: Operand): number {
  if (operand.kind === 'negation') return -constantValue(operand.operand);
  if (operand.kind !== 'operation') return (isConstant(operand) ? operand.value?.toNumber() : undefined) ?? NaN;
  const [left, right] = [constantValue(operand.left), constantValue(operand.right)];
  return { '+': left + right, '-': left - right, '*': left * right, '/': left / right, '**': NaN }[operand.operator];
}
