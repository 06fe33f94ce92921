import type { AcceptMessageCount } from '../../syntax/statements/accept-message-count.js';
import type { Binder } from '../binder.js';
import { bindCd, type DescribedCd } from '../communication/cd-operands.js';

export interface BoundAcceptMessageCount {
  readonly kind: 'accept-message-count';
  readonly cd: DescribedCd;
}

export function bindAcceptMessageCount(
  statement: AcceptMessageCount,
  binder: Binder,
): BoundAcceptMessageCount | undefined {
  const cd = bindCd(statement.cd, ['INPUT'], 'accept-message-count/needs-input-cd', binder);
  return cd && { kind: 'accept-message-count', cd };
}
