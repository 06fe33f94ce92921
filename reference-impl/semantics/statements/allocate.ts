import type { Allocate, Free } from '../../syntax/statements/allocate.js';
import type { Binder } from '../binder.js';
import { isSameType, typeOf } from '../data/types.js';
import { bindArithmetic } from '../operands/expressions.js';
import { type DataOperand, isInvalid, labelOf, type Operand } from '../operands/operands.js';
import { type BoundInitialize, initialized } from './initialize.js';
import { bindDataName, isBased } from './set-pointers.js';
import { fillCodeOf } from '../environment/configuration-section.js';

export interface BoundAllocate {
  readonly kind: 'allocate';
  readonly characters?: Operand;
  readonly based?: DataOperand;
  readonly initialized: boolean;
  /** The byte of the INITIALIZE clause of OPTIONS. */
  readonly fill?: number;
  readonly initialize?: BoundInitialize;
  readonly returning?: DataOperand;
}

// allocate/initialized-based-item
const INITIALIZED = { withFiller: true, toValue: 'all', toDefault: true, replacements: new Map() } as const;

export function bindAllocate(statement: Allocate, binder: Binder): BoundAllocate {
  const characters = statement.characters ? bindArithmetic(statement.subject, binder) : undefined;
  const based = characters ? undefined : bindDataName(statement.subject, binder, 'allocate/format');
  if (based)
    binder.require(based, isBased(based.item), 'allocate/item-is-based', `${labelOf(based)} must be a BASED item`);
  const returning = statement.returning && bindDataName(statement.returning, binder, 'allocate/format');
  if (returning) checkReturning(returning, based, binder);
  else if (characters)
    binder.violation(binder.verb, 'allocate/characters-needs-returning', 'ALLOCATE with CHARACTERS needs RETURNING');
  const initialize: BoundInitialize | undefined =
    based && statement.initialized
      ? { kind: 'initialize', operands: [initialized(based, INITIALIZED, binder)] }
      : undefined;
  return {
    kind: 'allocate',
    characters,
    based,
    initialized: statement.initialized,
    fill: fillCodeOf(binder),
    initialize,
    returning,
  };
}

function checkReturning(pointer: DataOperand, based: DataOperand | undefined, binder: Binder): void {
  const { category, restrictedTo } = pointer.description;
  const label = labelOf(pointer);
  if (
    !binder.require(
      pointer,
      category === 'data-pointer',
      'allocate/returning-is-data-pointer',
      `${label} must be a data-pointer`,
    )
  )
    return;
  if (based && isInvalid(based)) return;
  if (restrictedTo) {
    const message = `${label} takes only the address of a based item of type ${restrictedTo.declaration.label}`;
    binder.require(
      pointer,
      isSameType(restrictedTo, based && typeOf(based.item)),
      'allocate/restricted-pointer',
      message,
    );
  } else if (based?.description.strongType) {
    binder.violation(
      pointer.place,
      'allocate/strongly-typed-item',
      `${label} must be restricted to the type of ${labelOf(based)}`,
    );
  }
}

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
