import type { Free } from '../../syntax/statements/free.js';
import type { Binder } from '../binder.js';
import { labelOf, type DataOperand } from '../operands.js';
import { bindDataName } from './set-pointers.js';

export interface BoundFree {
  readonly kind: 'free';
  readonly pointers: readonly DataOperand[];
}

export function bindFree(statement: Free, binder: Binder): BoundFree {
  const pointers = statement.pointers.map((name) => bindDataName(name, binder, 'free/format'));
  for (const pointer of pointers) {
    const isPointer = pointer.description.category === 'data-pointer';
    binder.require(pointer, isPointer, 'free/operand-is-data-pointer', `${labelOf(pointer)} must be a data-pointer`);
  }
  return { kind: 'free', pointers };
}
