import type { Receive } from '../../syntax/statements/receive.js';
import type { Binder } from '../binder.js';
import { refuseStrongGroup } from '../operands/character-operands.js';
import { bindCd, type DescribedCd } from '../communication/cd-operands.js';
import { countsAsAlphanumeric } from '../data/description.js';
import { bindReceiver } from '../operands/expressions.js';
import { labelOf, type DataOperand } from '../operands/operands.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';

export interface BoundReceive {
  readonly kind: 'receive';
  readonly cd: DescribedCd;
  readonly unit: Receive['unit'];
  readonly into: DataOperand;
  /** NO DATA and WITH DATA. */
  readonly phrases: BoundPhrases;
}

export function bindReceive(statement: Receive, binder: Binder): BoundReceive | undefined {
  const cd = bindCd(statement.cd, ['INPUT', 'I-O'], 'receive/needs-input-or-i-o-cd', binder);
  const into = bindReceiver(statement.into, binder);
  // 1985 has no such rule.
  const suits = countsAsAlphanumeric(into.description, binder.dialect.edition) || binder.has('message-of-any-class');
  if (binder.require(into, suits, 'receive/receiver-category', `${labelOf(into)} must be of category alphanumeric`))
    refuseStrongGroup(into, binder, 'receive/receiver-category');
  const phrases = bindPhrases(statement.phrases, binder);
  return cd && { kind: 'receive', cd, unit: statement.unit, into, phrases };
}
