import type { DataItem } from '../../semantics/data/data-item.js';
import { elementaryItems } from '../../semantics/data/types.js';
import { itemOperand, type DataOperand } from '../../semantics/operands/operands.js';
import type { BoundElement } from '../../semantics/statements/validate.js';
import { compileCondition } from '../conditions/conditions.js';
import type { Context } from '../context.js';
import { compileTransfer } from '../moves/moves.js';
import { compileOccurrences, compileUncheckedField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import { compileStepper } from '../operands/varying.js';
import { compileInitialization } from '../statements/initialize.js';
import { Allocation, Field, unitBits } from '../storage/field.js';
import { readText, writeText } from '../storage/text.js';
import { formatUse } from '../undefined/uses.js';
import { compileFormatCheck } from './format.js';
import { holdStorage, isInvalidOn, type Occurrence, type Occurrences, type Storage } from './occurrences.js';

/** Processes the occurrence that starts so many bits into an allocation. Gives nothing if it is not present. */
type Survey = (allocation: Allocation, start: number) => Occurrence | undefined;

/** validate/format-validation. This stage also settles which occurrences the others process. */
export function compileFormatStage(
  root: BoundElement,
  operand: DataOperand,
  occurrences: Occurrences,
  context: Context,
): Survey {
  const compileElement = (element: BoundElement): Survey => {
    const { item } = element;
    const { description, validation } = item;
    const isPresent = validation?.presentWhen && compileCondition(validation.presentWhen, context);
    const tables = element.parts.map((part) => compileTable(part, item));
    const measure = compileSize(item, context);
    const suits = description.group ? undefined : compileFormatCheck(description, context);
    const examine = context.detection && formatUse(item, context.detection);
    const isBlank = blankTest(item);
    const establishDefault = compileDefault(element, context);
    const field = new Field(description);
    const unit = unitBits(description);
    return (allocation, start) => {
      if (isPresent && !isPresent()) return undefined;
      const parts = tables.map((survey) => survey(allocation, start));
      const occurrence: Occurrence = { actual: { allocation, offset: start / unit, size: measure() }, parts };
      field.place(allocation, start / unit, occurrence.actual.size);
      if (suits) examine?.(field);
      if (suits && !suits(field)) occurrence.invalidOn = 'FORMAT';
      // default/when-applied
      const blank =
        isBlank(occurrence.actual) && (description.usage === 'national' || !isInvalidOn('FORMAT', occurrence));
      if (occurrence.invalidOn || blank) occurrence.defaultValue = establishDefault(field);
      occurrences.add(item, occurrence);
      return occurrence;
    };
  };

  // validate/table-in-operand, validate/depending-count
  const compileTable = (element: BoundElement, group: DataItem) => {
    const { item } = element;
    const survey = compileElement(element);
    const step = compileStepper(item, context);
    const count = compileOccurrences(item, context);
    const whole = item.occurs?.dependingOn && compileUncheckedField(operand, context);
    return (allocation: Allocation, groupStart: number): (Occurrence | undefined)[] => {
      const start = groupStart + item.offset - group.offset;
      // The operand must have storage for as many occurrences as there turn out to be.
      whole?.identify();
      return Array.from({ length: count() }, (_, position) => {
        step(position);
        return survey(allocation, start + position * item.stride);
      });
    };
  };

  return compileElement(root);
}

/** The size of an occurrence, in units. A count out of bounds is the table's to raise, if that is present. */
function compileSize({ description, variablePart: table, offset }: DataItem, context: Context): () => number {
  const unit = unitBits(description);
  if (!table?.occurs?.dependingOn) return () => description.bits / unit;
  const { dependingOn, maximum } = table.occurs;
  const count = compileNumber(itemOperand(dependingOn, context.verb), context);
  return () => Math.ceil((table.offset - offset + Math.min(Math.max(count(), 0), maximum) * table.stride) / unit);
}

/** Whether an item has nothing but characters of one usage, and those are spaces. */
export function blankTest(item: DataItem): (storage: Storage) => boolean {
  const { usage } = item.description;
  const uniform = elementaryItems(item).every(({ description }) => description.usage === usage);
  if (!uniform || (usage !== 'display' && usage !== 'national')) return () => false;
  const field = new Field(item.description);
  return ({ allocation, offset, size }) => (field.place(allocation, offset, size), !/[^ ]/.test(readText(field)));
}

/** default/explicit-value, default/implicit-value: gives a copy of the item that holds the default value. */
function compileDefault({ item, initial }: BoundElement, context: Context): (actual: Field) => Storage {
  const { description, validation } = item;
  const hold = holdStorage(initial.operand, context);
  const store = validation?.defaultValue
    ? compileTransfer(validation.defaultValue, [initial.operand], context)
    : compileInitialization(initial, context);
  return (actual) => {
    const copy = new Field(description, new Allocation(Math.ceil(description.bits / 8)), 0, actual.size);
    // INITIALIZE leaves a group's fillers as they are.
    if (description.group) writeText(copy, readText(actual));
    hold(copy);
    store();
    return copy;
  };
}
