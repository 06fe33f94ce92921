import type { AcceptMessageCount, Enable, Purge } from '../../syntax/statements/message-control.js';
import type { Binder } from '../binder.js';
import { bindCd, type DescribedCd } from '../communication/cd-operands.js';
import { classOf } from '../data/description.js';
import { bindOperand } from '../operands/expressions.js';
import { labelOf, type Operand } from '../operands/operands.js';

/** Or DISABLE. */
export interface BoundEnable {
  readonly kind: 'enable';
  readonly enables: boolean;
  readonly terminal: boolean;
  readonly cd: DescribedCd;
  readonly key?: Operand;
}

const RULES = {
  enable: {
    INPUT: 'enable/input-needs-input-cd',
    'I-O': 'enable/i-o-needs-i-o-cd',
    OUTPUT: 'enable/output-needs-output-cd',
  },
  disable: {
    INPUT: 'disable/input-needs-input-cd',
    'I-O': 'disable/i-o-needs-i-o-cd',
    OUTPUT: 'disable/output-needs-output-cd',
  },
} as const;

export function bindEnable(statement: Enable, binder: Binder): BoundEnable | undefined {
  const { enables, terminal, format } = statement;
  const cd = bindCd(statement.cd, [format], RULES[enables ? 'enable' : 'disable'][format], binder);
  const key = statement.key && bindOperand(statement.key, binder);
  if (key) {
    const isAlphanumeric = key.kind === 'figurative' || classOf(key.description) === 'alphanumeric';
    binder.require(
      key,
      isAlphanumeric,
      'removed-in-2002/obsolete-elements',
      `the key, ${labelOf(key)}, must be alphanumeric`,
    );
  }
  return cd && { kind: 'enable', enables, terminal, cd, key };
}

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

export interface BoundPurge {
  readonly kind: 'purge';
  readonly cd: DescribedCd;
}

export function bindPurge(statement: Purge, binder: Binder): BoundPurge | undefined {
  const cd = bindCd(statement.cd, ['OUTPUT', 'I-O'], 'purge/needs-output-or-i-o-cd', binder);
  return cd && { kind: 'purge', cd };
}
