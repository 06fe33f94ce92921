import type { SetContent } from '../../syntax/statements/set.js';
import type { Binder } from '../binder.js';
import { isNumeric } from '../data/description.js';
import { highestValue, lowestValue } from '../data/extremes.js';
import { bindReceiver } from '../operands/expressions.js';
import { labelOf, type DataOperand } from '../operands/operands.js';

export function bindSetContent(statement: SetContent, binder: Binder): SetContent<DataOperand> {
  const receivers = statement.receivers.map((receiver) => bindReceiver(receiver, binder));
  if (binder.has('set-content')) for (const receiver of receivers) checkReceiver(receiver, statement, binder);
  return { ...statement, receivers };
}

function checkReceiver(receiver: DataOperand, { content, sign }: SetContent, binder: Binder): void {
  const { description } = receiver;
  const label = labelOf(receiver);
  if (content.startsWith('float-')) {
    const message = `${label} needs a standard floating-point usage to hold ${content.toUpperCase()}`;
    binder.require(receiver, description.ieee !== undefined, 'set/non-finite-needs-standard-float', message);
  } else if (!isNumeric(description)) {
    binder.require(receiver, false, 'set/extreme-needs-numeric-item', `${label} must be numeric`);
  } else if (!description.signed) {
    if (sign && binder.hasRule('set/no-sign-for-unsigned-item'))
      binder.violation(sign, 'set/no-sign-for-unsigned-item', `${label} is unsigned, and takes no SIGN phrase`);
  } else if (content === 'farthest-from-zero' && !sign) {
    const isSymmetric = highestValue(description).plus(lowestValue(description)).sign === 0;
    const message = `${label} reaches farther below zero than above it, so a SIGN phrase is needed`;
    binder.require(receiver, isSymmetric, 'set/farthest-needs-sign', message);
  }
}
