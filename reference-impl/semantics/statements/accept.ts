import type { Accept, TemporalItem } from '../../syntax/statements/accept.js';
import type { Binder } from '../binder.js';
import { refuseStrongGroup } from '../operands/character-operands.js';
import { classNameOf, classOf, isReferenceClass } from '../data/description.js';
import { bindDevice } from '../environment/system-names.js';
import { bindReceiver } from '../operands/expressions.js';
import { flagNationalTransfer } from '../flagging/processor-dependent.js';
import { labelOf, type DataOperand } from '../operands/operands.js';
import { refuseVariableGroup } from '../data/variable-length.js';

export interface BoundAccept {
  readonly kind: 'accept';
  readonly receiver: DataOperand;
  /** Absent if the data comes from the device. */
  readonly temporal?: TemporalItem;
}

export function bindAccept({ receiver: written, device, temporal }: Accept, binder: Binder): BoundAccept {
  const receiver = bindReceiver(written, binder);
  const dataClass = classOf(receiver.description);
  const unsuited =
    isReferenceClass(receiver.description) || (temporal && ['alphabetic', 'boolean'].includes(dataClass));
  const message = `${labelOf(receiver)} is of class ${classNameOf(receiver.description)}, and cannot receive ${temporal ?? 'input'}`;
  binder.require(
    receiver,
    !unsuited,
    temporal ? 'accept/date-time-receiver-class' : 'accept/device-receiver-class',
    message,
  );
  // accept/date-time-moved: a date or time goes by the rules of MOVE.
  refuseStrongGroup(receiver, binder, temporal ? 'move/strongly-typed-receiver' : 'accept/device-receiver-class');
  refuseVariableGroup(receiver, binder, 'accept/not-variable-length');
  if (!temporal) flagNationalTransfer(receiver, binder);
  if (device) bindDevice(device, 'input', 'accept/mnemonic-names-device', binder);
  return { kind: 'accept', receiver, temporal };
}
