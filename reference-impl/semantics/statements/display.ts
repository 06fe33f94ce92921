import type { Display } from '../../syntax/statements/display.js';
import type { Binder } from '../binder.js';
import { classNameOf, isReferenceClass } from '../data/description.js';
import { bindDevice } from '../environment/system-names.js';
import { bindOperand } from '../operands/expressions.js';
import { flagNationalTransfer } from '../flagging/processor-dependent.js';
import type { Operand } from '../operands/operands.js';

export interface BoundDisplay {
  readonly kind: 'display';
  readonly operands: readonly Operand[];
  readonly stream: 'stdout' | 'stderr';
  readonly advancing: boolean;
}

export function bindDisplay(statement: Display, binder: Binder): BoundDisplay {
  const operands = statement.operands.map((operand) => bindOperand(operand, binder));
  for (const operand of operands) {
    const { description } = operand;
    binder.require(
      operand,
      !isReferenceClass(description),
      description.category === 'index' ? 'usage/index-item-contexts' : 'display/operand-class',
      `class ${classNameOf(description)} cannot be displayed`,
    );
    flagNationalTransfer(operand, binder);
  }
  const device = statement.upon && bindDevice(statement.upon, 'output', 'display/mnemonic-names-device', binder);
  const stream = device === 'SYSERR' ? 'stderr' : 'stdout';
  return { kind: 'display', operands, stream, advancing: statement.advancing };
}
