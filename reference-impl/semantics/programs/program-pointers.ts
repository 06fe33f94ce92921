import { USAGE_BYTES } from '../../standard/choices.js';
import type { Place } from '../../diagnostics.js';
import type { ProgramAddress } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { describe, type Description } from '../data/description.js';
import { isSameType } from '../data/types.js';
import { labelOf, type DataOperand, type Operand } from '../operands/operands.js';
import type { SourceElement } from '../source-element.js';
import type { BoundSetPointers } from '../statements/set-pointers.js';
import { bindProgramName, bindProgramPrototype, isPrototypeName, type ProgramName } from './program-names.js';
import { findSignatureDifference } from './prototypes.js';

export interface ProgramAddressOperand {
  readonly kind: 'program-address';
  readonly place: Place;
  readonly description: Description;
  readonly program: ProgramName;
}

export function describeProgramPointer(prototype: SourceElement | undefined): Description {
  return describe('program-pointer', 'program-pointer', 8 * USAGE_BYTES['program-pointer'], { prototype });
}

/** The prototype to which the USAGE clause restricts a program-pointer. */
export function bindPointerPrototype({ clauses }: DataItem, binder: Binder): SourceElement | undefined {
  const name = clauses.usage?.value.restriction;
  if (!name) return undefined;
  if (!clauses.typedef)
    binder.violation(
      name,
      'usage/restricted-program-pointer-needs-typedef',
      'only a type declaration can restrict a pointer',
    );
  return bindProgramPrototype(name, 'scope-of-names/program-prototype-name', binder)?.unit;
}

const RULES = {
  identifier: 'program-address/identifier-category',
  literal: 'program-address/literal-category',
  prototype: 'program-address/prototype-in-repository',
} as const;

export function bindProgramAddress({ place, operand }: ProgramAddress, binder: Binder): ProgramAddressOperand {
  const program = bindProgramName(operand, RULES, binder);
  // program-address/restricted-pointer
  const description = describeProgramPointer(isPrototypeName(program) ? program.unit : undefined);
  return { kind: 'program-address', place, description, program };
}

/** set/restricted-program-pointers, between two program-pointers. */
function takesProgramPointer({ prototype: wanted }: Description, { prototype: offered }: Description): boolean {
  return !wanted || (offered !== undefined && findSignatureDifference(wanted, offered) === undefined);
}

/** set/restricted-data-pointers, set/restricted-program-pointers, between two pointers of one category. */
export function takesPointer(wanted: Description, offered: Description): boolean {
  // Only the run shows the signature of a function that an item names (set/function-pointer-assignment).
  if (offered.category === 'function-pointer' && !offered.prototype) return true;
  return isSameType(wanted.restrictedTo, offered.restrictedTo) && takesProgramPointer(wanted, offered);
}

// 14.8.35, format 8
export function bindSetProgramPointers(
  receivers: readonly DataOperand[],
  sender: Operand,
  binder: Binder,
): BoundSetPointers {
  const isPointer = (operand: Operand): boolean => {
    const holds = operand.description.category === 'program-pointer';
    return binder.require(
      operand,
      holds,
      'set/program-pointer-operands',
      `${labelOf(operand)} must be a program-pointer`,
    );
  };
  const offered = sender.kind !== 'null' && isPointer(sender);
  for (const receiver of receivers.filter(isPointer)) {
    const { description } = receiver;
    const message = `${labelOf(receiver)} takes only a pointer with the signature of ${description.prototype?.name}`;
    binder.require(
      sender,
      !offered || takesProgramPointer(description, sender.description),
      'set/restricted-program-pointers',
      message,
    );
  }
  return { kind: 'set-pointers', receivers, sender };
}
