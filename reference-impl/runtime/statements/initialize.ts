import type { DataItem } from '../../semantics/data/data-item.js';
import { isReferenceClass } from '../../semantics/data/description.js';
import { valueOfElement } from '../../semantics/data/table-values.js';
import { isConstant, type Operand } from '../../semantics/operands/operands.js';
import type { BoundInitialize, Initialization, InitializedOperand } from '../../semantics/statements/initialize.js';
import type { Context } from '../context.js';
import { compileField, compileOccurrences, identifyAll } from '../operands/fields.js';
import { storeDefault, storeValue } from '../moves/initial-values.js';
import { constantMover, mover } from '../moves/moves.js';
import { interruptible, sequence } from '../control/statement-lists.js';
import { copyBytes } from '../storage/bytes.js';
import { type Field, temporaryField, unitBits } from '../storage/field.js';
import type { Action } from '../control/transfers.js';
import { definingStore } from '../undefined/moves.js';
import { fieldOf } from '../variable-length/items.js';
import { eachOccurrence, subscriptsOf, type Visit } from '../variable-length/tables.js';
import { compileFunctionAt } from '../programs/function-pointers.js';
import { readAddress } from '../storage/address-space.js';

type Store = (field: Field) => void;

// initialize/several-operands
export function compileInitialize({ operands }: BoundInitialize, context: Context): Action {
  const actions = operands.map((operand) => compileInitialization(operand, context));
  return sequence(context.interruptible ? actions.map(interruptible) : actions);
}

/** One operand of an INITIALIZE statement, stated or implied. */
export function compileInitialization(bound: InitializedOperand, context: Context): Action {
  const { operand } = bound;
  const { item } = operand;
  context.detection?.carry(operand);
  const whole = compileField(operand, context);
  const senders = new Map<Operand, Field>();
  const subscripts: number[] = [];
  const unit = unitBits(operand.description);
  const needsSubscripts =
    operand.subscripts.length > 0 && [item, ...item.descendants()].some(({ elementValues }) => elementValues);
  // initialize/order-and-variable-tables: a group that holds its own DEPENDING ON item receives at its maximum length.
  const { variablePart } = item;
  const counted = operand.modifier || variablePart?.occurs?.dependingOn?.isWithin(item) ? undefined : variablePart;
  const count = counted && compileOccurrences(counted, context);
  let occurrences = 0;
  const countOf = (table: DataItem): (() => number) | undefined => (table === counted ? () => occurrences : undefined);
  const [store] = operand.description.group ? [] : compileStores(bound, subscripts, senders, context);
  const visit = operand.description.group
    ? compileImplicitMoves(bound, subscripts, context, senders, countOf)
    : undefined;
  const identify = identifyAll([whole, ...senders.values()]);
  return () => {
    identify();
    if (needsSubscripts) subscripts.splice(0, operand.subscripts.length, ...subscriptsOf(item, whole, context));
    if (count) occurrences = count();
    if (visit) visit(whole.allocation, whole.offset * unit);
    else store?.[1](whole);
    return undefined;
  };
}

/**
 * The moves to the items of one occurrence of the operand, which has these subscripts. No two receivers share storage,
 * so taking each through all its occurrences gives what the order of initialize/order-and-variable-tables would.
 */
export function compileImplicitMoves(
  bound: InitializedOperand,
  subscripts: number[],
  context: Context,
  senders = new Map<Operand, Field>(),
  countOf?: (table: DataItem) => (() => number) | undefined,
): Visit {
  const steps = compileStores(bound, subscripts, senders, context).map(([item, store]) => {
    const field = fieldOf(item.description, context);
    const { size } = field;
    const unit = unitBits(item.description);
    const visit: Visit = (allocation, start) => {
      field.place(allocation, start / unit, size);
      store(field);
    };
    // initialize/dynamic-table
    return eachOccurrence(item, bound.operand.item, subscripts, visit, context, countOf);
  });
  return (allocation, start) => {
    for (let position = 0; position < steps.length; position++) steps[position](allocation, start);
  };
}

function compileStores(
  bound: InitializedOperand,
  subscripts: readonly number[],
  senders: Map<Operand, Field>,
  context: Context,
): (readonly [DataItem, Store])[] {
  return bound.initializations().map((initialization) => {
    const store = compileStore(initialization, subscripts, senders, context);
    return [initialization.item, context.detection ? definingStore(store) : store];
  });
}

/**
 * initialize/implicit-moves, initialize/value-stored. A replacement that is an identifier joins `senders`, to be
 * identified once.
 */
function compileStore(
  { item, description, sender, otherwise }: Initialization,
  subscripts: readonly number[],
  senders: Map<Operand, Field>,
  context: Context,
): Store {
  if (sender === 'initial-value' && item.elementValues) {
    const { elementValues } = item;
    const store = otherwise && compileStore({ item, description, sender: otherwise }, subscripts, senders, context);
    return (field) => {
      const value = valueOfElement(elementValues, subscripts);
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
  if (description.category === 'function-pointer') {
    const check = compileFunctionAt(description, context);
    return (field) => (check(readAddress(from)), copyContent(from, field));
  }
  const move = isReferenceClass(description) ? copyContent : mover(from.description, description, context);
  return (field) => move(from, field);
}

function copyContent(from: Field, to: Field): void {
  copyBytes(from.bytes, from.offset, to.bytes, to.offset, to.size);
}
