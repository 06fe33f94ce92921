import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { describe } from '../data/description.js';
import { checkHasLetter } from '../names/user-defined-words.js';
import { refuseIntrinsicName } from '../programs/repository.js';
import type { DataOperand, Operand } from './operands.js';

/** One counter of a VARYING clause, in a report or for VALIDATE. */
export interface Varying {
  readonly counter: DataOperand;
  readonly from?: Operand;
  readonly by?: Operand;
}

// varying-clause/counter
export const VARYING_COUNTER = describe('numeric', 'display', 8 * 31, { digits: 31, signed: true });

/** varying-clause/counter-name-scope. `inUse` says that the entry, or what contains it, has the name already. */
export function checkCounterName(name: Token, inUse: boolean, binder: Binder): void {
  const { scope } = binder.element;
  const { intrinsicNames } = binder.element.environment;
  const { accessor } = binder.element.identity;
  checkHasLetter(name.text, name, binder);
  const namesElement = name.text === binder.element.name && !accessor;
  if (inUse || namesElement || scope.declared(name.text).length > 0) {
    binder.violation(name, 'varying-clause/counter-name-scope', `${name.text} is defined elsewhere`);
  } else if (intrinsicNames.has(name.text)) {
    refuseIntrinsicName(name.text, name, binder);
  } else binder.own('data').counterNames.push(name);
}

/** varying-clause/counter-name-scope, once the procedures are declared. */
export function checkCountersAgainstProcedures(binder: Binder): void {
  for (const name of new Set(binder.element.data.counterNames)) {
    if (binder.procedureNames.named(name.text).length > 0)
      binder.violation(name, 'varying-clause/counter-name-scope', `${name.text} is also the name of a procedure`);
  }
}
