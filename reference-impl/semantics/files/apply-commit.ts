import type { RuleName } from '../../standard/rules.js';
import type { ApplyCommit, InputOutputSection } from '../../syntax/files/input-output-section.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import type { FileName } from '../names/symbols.js';
import { isObjectReference } from '../objects/reference-types.js';
import { bindOperand } from '../operands/expressions.js';
import { isInvalid, labelOf } from '../operands/operands.js';

/** Whether the clause of a section has a file-name among its operands. */
export function isUnderCommit(name: string, section: InputOutputSection | undefined): boolean {
  return section?.applyCommit?.operands.some(({ place }) => place.text === name) ?? false;
}

/** The APPLY COMMIT clause of an element whose files are described. */
export function bindApplyCommit(section: InputOutputSection | undefined, binder: Binder): void {
  const clause = section?.applyCommit;
  if (!clause) return;
  checkPlacement(clause, binder);
  const files: FileName[] = [];
  const named = new Map<DataItem, Token>();
  for (const operand of clause.operands) {
    const { place } = operand;
    const file = binder.element.scope.find(place.text).find((symbol) => symbol.kind === 'file-name');
    if (file && checkFile(file, operand, binder)) files.push(file);
    const item = file ? undefined : bindItem(operand, [...named.keys()], binder);
    if (item) named.set(item, place);
  }
  const implied = files.flatMap((file) => impliedItems(file, clause, binder));
  checkDependencies(named, implied, binder);
  checkSameClauses(section, binder);
  binder.own('data').commit = { files, items: [...named.keys(), ...implied] };
}

function checkPlacement({ place }: ApplyCommit, binder: Binder): void {
  const { kind, recursive } = binder.element.identity;
  if (kind !== 'program' && kind !== 'function')
    binder.violation(place, 'apply-commit/not-in-class', 'a class cannot have an APPLY COMMIT clause');
  else if (recursive)
    binder.violation(place, 'apply-commit/not-recursive', `a recursive ${kind} cannot have an APPLY COMMIT clause`);
}

function checkFile(file: FileName, operand: Expression, binder: Binder): boolean {
  const refuse = (rule: RuleName, why: string): false => (
    binder.violation(operand.place, rule, `${file.name} ${why}`),
    false
  );
  if (operand.kind !== 'reference' || operand.modifier || operand.subscripts.length + operand.qualifiers.length > 0)
    return refuse('apply-commit/format', 'is a file, and must stand alone');
  if (!binder.element.data.files.includes(file))
    return refuse('apply-commit/files-selected-here', 'is no file of this FILE-CONTROL paragraph');
  if (file.sortMerge || file.description?.reportNames.length)
    return refuse('apply-commit/no-sort-or-report-file', 'is a sort, merge or report file');
  return true;
}

function bindItem(written: Expression, earlier: readonly DataItem[], binder: Binder): DataItem | undefined {
  const operand = bindOperand(written, binder);
  if (isInvalid(operand)) return undefined;
  const refuse = (rule: RuleName, why: string): undefined =>
    void binder.violation(operand.place, rule, `${labelOf(operand)} ${why}`);
  const whole = 'apply-commit/whole-distinct-items';
  if (operand.kind !== 'data' || operand.modifier || operand.subscripts.length > 0 || operand.item.parent)
    return refuse(whole, 'is not a whole item of level 1 or 77');
  const { item } = operand;
  if (!binder.element.areas.includes(item.area))
    return refuse('apply-commit/global-only-where-declared', 'belongs to a containing program');
  if (item.area.section === 'file' || item.area.implicit)
    return refuse(whole, 'is not in the working-storage, local-storage or linkage section');
  if (earlier.some(({ area }) => area === item.area)) return refuse(whole, 'shares storage with an earlier operand');
  if (item.area.persistence === 'based') return refuse('apply-commit/not-based', 'is BASED');
  if ([item, ...item.descendants()].some(({ description }) => isObjectReference(description)))
    return refuse('apply-commit/no-object-reference', 'is or holds an object reference');
  return item;
}

// apply-commit/file-items-included
function impliedItems({ name, description }: FileName, { operands }: ApplyCommit, binder: Binder): DataItem[] {
  const { status, dependingOn, linage } = description ?? {};
  const items = [status, dependingOn, linage?.size, linage?.footing, linage?.top, linage?.bottom].flatMap((operand) =>
    operand?.kind === 'data' ? [operand.item] : [],
  );
  const mention = operands.find(({ place }) => place.text === name);
  for (const item of items) {
    const { area, label, place } = item;
    const report = (rule: RuleName, where: string): void =>
      binder.violation(mention?.place ?? place, rule, `${name} has ${label} in a clause, which cannot be ${where}`);
    if (area.persistence === 'based') report('apply-commit/not-based', 'in a BASED record');
    const isLength = dependingOn?.kind === 'data' && dependingOn.item === item;
    if (area.section === 'file' && !isLength) report('apply-commit/file-items-included', 'in the file section');
  }
  return linage ? [...items, linage.counter.item] : items;
}

// apply-commit/dependent-items-together. An external or linkage item may be under the clause of another program.
function checkDependencies(named: ReadonlyMap<DataItem, Token>, implied: readonly DataItem[], binder: Binder): void {
  const isCovered = (item: DataItem): boolean =>
    implied.includes(item) || [...named.keys()].some(({ area }) => area === item.area);
  const isOwn = ({ area }: DataItem): boolean =>
    binder.element.areas.includes(area) && (area.persistence === 'static' || area.persistence === 'automatic');
  for (const record of binder.element.areas.flatMap(({ records }) => records)) {
    const counter = record.variablePart?.occurs?.dependingOn;
    if (!counter || record.file || isCovered(record) === isCovered(counter)) continue;
    const [present, absent] = isCovered(record) ? [record, counter.record] : [counter.record, record];
    const place = named.get(present);
    if (place && isOwn(absent)) {
      const message = `${record.label} depends on ${counter.label}, so the clause must name ${absent.label} too`;
      binder.violation(place, 'apply-commit/dependent-items-together', message);
    }
  }
}

function checkSameClauses(section: InputOutputSection, binder: Binder): void {
  for (const { place, files } of section.same) {
    if (new Set(files.map(({ text }) => isUnderCommit(text, section))).size === 1) continue;
    binder.violation(place, 'same-clause/all-or-none-under-commit', 'only some of these files are under APPLY COMMIT');
  }
}
