import type { Raise } from '../../syntax/statements/raise.js';
import type { Binder } from '../binder.js';
import { bindRaised, type BoundRaised } from '../raising.js';

export interface BoundRaise {
  readonly kind: 'raise';
  readonly raised: BoundRaised;
}

export function bindRaise(statement: Raise, binder: Binder): BoundRaise | undefined {
  const raised = bindRaised(statement.raised, 'raise/lowest-level-name', 'raise/object-reference', binder);
  return raised && { kind: 'raise', raised };
}
