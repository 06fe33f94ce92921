import type { DataItem } from '../../semantics/data/data-item.js';
import { isReferenceClass } from '../../semantics/data/description.js';
import { elementAt, valueOfElement } from '../../semantics/data/table-values.js';
import { isConstant, type Operand } from '../../semantics/operands/operands.js';
import type { BoundInitialize, Initialization, InitializedOperand } from '../../semantics/statements/initialize.js';
import type { Context } from '../context.js';
import { compileField, compileOccurrences, identifyAll } from '../operands/fields.js';
import { storeDefault, storeValue } from '../moves/initial-values.js';
import { constantMover, mover } from '../moves/moves.js';
import { interruptible, sequence } from '../control/statement-lists.js';
import { copyBytes } from '../storage/bytes.js';
import { Field, temporaryField, unitBits } from '../storage/field.js';
import type { Action } from '../control/transfers.js';
import { definingStore } from '../undefined/moves.js';

/** Initializes what lies so many bits into the allocation of the operand, plus its own place in the operand. */
type Step = (origin: number) => void;

// initialize/several-operands
export function compileInitialize({ operands }: BoundInitialize, context: Context): Action {
  const actions = operands.map((operand) => compileInitialization(operand, context));
  return sequence(context.interruptible ? actions.map(interruptible) : actions);
}

/** One operand of an INITIALIZE statement, stated or implied. */
export function compileInitialization(bound: InitializedOperand, context: Context): Action {
  const { operand } = bound;
  const initializations = bound.initializations();
  context.detection?.carry(operand);
  const whole = compileField(operand, context);
  const senders = new Map<Operand, Field>();
  const stores = initializations
    .map((initialization) => compileStore(initialization, senders, context))
    .map((store) => (context.detection ? definingStore(store) : store));
  const identify = identifyAll([whole, ...senders.values()]);
  if (!operand.description.group) {
    return () => {
      identify();
      stores[0]?.(whole);
    };
  }
  const { item: group } = operand;
  const outer = group.dimensions().length;
  const unit = unitBits(operand.description);
  // initialize/order-and-variable-tables: a group that holds its own DEPENDING ON item receives at its maximum length.
  const { variablePart } = group;
  const counted = variablePart?.occurs?.dependingOn?.isWithin(group) ? undefined : variablePart;
  const count = counted && compileOccurrences(counted, context);
  let occurrences = 0;
  const repeat = (step: Step, table: DataItem): Step => {
    const { stride, occurs } = table;
    const maximum = occurs?.maximum ?? 1;
    return (origin) => {
      const last = table === counted ? occurrences : maximum;
      for (let occurrence = 0; occurrence < last; occurrence++) step(origin + occurrence * stride);
    };
  };
  // No two receivers share storage, so taking each through all its occurrences gives what the order of
  // initialize/order-and-variable-tables would.
  const steps = initializations.map(({ item }, position) =>
    item
      .dimensions()
      .slice(outer)
      .reduceRight(repeat, elementaryStep(item, group, whole, stores[position])),
  );
  return () => {
    identify();
    if (count) occurrences = count();
    for (let position = 0; position < steps.length; position++) steps[position](whole.offset * unit);
  };
}

function elementaryStep(item: DataItem, group: DataItem, whole: Field, store: (field: Field) => void): Step {
  const field = new Field(item.description);
  const { size } = field;
  const distance = item.offset - group.offset;
  const unit = unitBits(item.description);
  return (origin) => {
    field.place(whole.allocation, (origin + distance) / unit, size);
    store(field);
  };
}

/**
 * initialize/implicit-moves, initialize/value-stored. A replacement that is an identifier joins `senders`, to be
 * identified once.
 */
function compileStore(
  { item, description, sender, otherwise }: Initialization,
  senders: Map<Operand, Field>,
  context: Context,
): (field: Field) => void {
  if (sender === 'initial-value' && item.elementValues) {
    const { elementValues } = item;
    const base = context.runUnit.baseOf(item.area);
    const store = otherwise && compileStore({ item, description, sender: otherwise }, senders, context);
    return (field) => {
      const value = valueOfElement(
        elementValues,
        elementAt(item, field.offset * unitBits(description) - 8 * base.origin),
      );
      if (value) storeValue(field, value, context.runUnit.locales);
      else store?.(field);
    };
  }
  if (sender === 'initial-value') {
    const { value } = item;
    const store = value ? (field: Field): void => storeValue(field, value, context.runUnit.locales) : storeDefault;
    if (description.variable || description.usage === 'bit' || description.picture?.locale) return store;
    const image = temporaryField(description);
    store(image);
    return (field) => copyContent(image, field);
  }
  if (isConstant(sender)) return constantMover(sender, description, context);
  context.detection?.carry(sender);
  const from = senders.get(sender) ?? compileField(sender, context);
  senders.set(sender, from);
  const move = isReferenceClass(description) ? copyContent : mover(from.description, description, context);
  return (field) => move(from, field);
}

function copyContent(from: Field, to: Field): void {
  copyBytes(from.bytes, from.offset, to.bytes, to.offset, to.size);
}
