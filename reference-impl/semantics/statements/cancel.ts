import type { Cancel } from '../../syntax/statements/cancel.js';
import type { Binder } from '../binder.js';
import { bindProgramName, type ProgramName } from '../programs/program-names.js';

export interface BoundCancel {
  readonly kind: 'cancel';
  readonly programs: readonly ProgramName[];
}

const RULES = {
  identifier: 'cancel/target-item-class',
  literal: 'cancel/target-literal-class',
  prototype: 'cancel/prototype-declared',
} as const;

export function bindCancel({ programs }: Cancel, binder: Binder): BoundCancel {
  return { kind: 'cancel', programs: programs.map((program) => bindProgramName(program, RULES, binder)) };
}
