import type { DataItem } from '../../semantics/data/data-item.js';
import type { BoundStatus } from '../../semantics/statements/validate.js';
import type { Watched } from '../../semantics/validation/status.js';
import type { Context } from '../context.js';
import { compileUncheckedField } from '../operands/fields.js';
import { compileTransfer } from '../moves/moves.js';
import { compileInitialization } from '../statements/initialize.js';
import { unitBits } from '../storage/field.js';
import { compileStepper } from '../operands/varying.js';
import { holdStorage, isInvalidOn, type Occurrences } from './occurrences.js';

/** Which storage the operand is. Positions count occurrences from 0, one for each dimension. */
export interface Selection {
  /** In bits, from the start of the allocation to the operand's area. */
  readonly origin: number;
  readonly positions: readonly number[];
}

/** 13.16.60.3: updates each occurrence of a status item that watches an element of the operand. */
export function compileStatus(
  { item, clauses, initial }: BoundStatus,
  occurrences: Occurrences,
  context: Context,
): (selection: Selection) => void {
  const first = compileUncheckedField(initial.operand, context);
  // The receiver of the moves is a mention of its own.
  const receiver = { ...initial.operand, place: item.place };
  const holders = [initial.operand, receiver].map((operand) => holdStorage(operand, context));
  const initialize = compileInitialization(initial, context);
  const compiled = clauses.map((clause) => ({
    ...clause,
    watched: clause.watched.map((watched) => compileWatched(watched, context)),
    move: compileTransfer(clause.sender, [receiver], context),
  }));
  const dimensions = item.dimensions();
  const steps = dimensions.map((table) => compileStepper(table, context));

  const update = (own: readonly number[], selection: Selection): void => {
    const referenced = compiled.map(({ watched }) => watched.flatMap((locate) => locate(own, selection) ?? []));
    if (referenced.every(({ length }) => length === 0)) return;
    const effective = compiled.find(({ whenError, checks }, index) => {
      // validate-status/unprocessed-item: what was not processed is neither valid nor invalid.
      const processed = referenced[index].flatMap(([element, start]) => occurrences.find(element, start) ?? []);
      const failed = processed.some((occurrence) => checks.some((check) => isInvalidOn(check, occurrence)));
      return processed.length > 0 && failed === whenError;
    });
    first.identify();
    const { allocation, offset, size, description } = first;
    const storage = { allocation, offset: offset + distance(dimensions, own) / unitBits(description), size };
    for (const hold of holders) hold(storage);
    (effective?.move ?? initialize)();
  };

  // validate-status/occurrence-by-occurrence
  const repeat = (own: readonly number[], selection: Selection): void => {
    const table = dimensions.at(own.length);
    if (!table) return update(own, selection);
    for (let position = 0; position < (table.occurs?.maximum ?? 0); position++) {
      steps[own.length](position);
      repeat([...own, position], selection);
    }
  };
  return (selection) => repeat([], selection);
}

/** Gives the item and its start in bits, or nothing if that occurrence is no part of the operand. */
function compileWatched({ item, subscripts, place }: Watched, context: Context) {
  const dimensions = item.dimensions();
  const stated = subscripts?.map((subscript) => subscript - 1);
  const fits = (position: number, index: number): boolean =>
    Number.isInteger(position) && position >= 0 && position < (dimensions[index].occurs?.maximum ?? 0);
  const fail = stated?.every(fits) === false ? context.fatalException('EC-BOUND-SUBSCRIPT', place) : undefined;
  return (own: readonly number[], { origin, positions }: Selection): [[DataItem, number]] | undefined => {
    fail?.(`${item.label} has no occurrence (${subscripts?.join(' ')})`);
    const wanted = stated ?? own;
    if (positions.some((position, index) => position !== wanted[index])) return undefined;
    return [[item, origin + item.offset + distance(dimensions, wanted)]];
  };
}

/** In bits, from the first occurrence. */
function distance(dimensions: readonly DataItem[], positions: readonly number[]): number {
  return positions.reduce((bits, position, index) => bits + position * dimensions[index].stride, 0);
}
