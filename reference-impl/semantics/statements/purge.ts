import type { Purge } from '../../syntax/statements/purge.js';
import type { Binder } from '../binder.js';
import { bindCd, type DescribedCd } from '../communication/cd-operands.js';

export interface BoundPurge {
  readonly kind: 'purge';
  readonly cd: DescribedCd;
}

export function bindPurge(statement: Purge, binder: Binder): BoundPurge | undefined {
  const cd = bindCd(statement.cd, ['OUTPUT', 'I-O'], 'purge/needs-output-or-i-o-cd', binder);
  return cd && { kind: 'purge', cd };
}
