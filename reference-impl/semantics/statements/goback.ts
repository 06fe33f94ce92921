import type { Goback } from '../../syntax/statements/goback.js';
import type { Binder } from '../binder.js';
import { bindRaising, type BoundRaising } from '../raising.js';

export interface BoundGoback {
  readonly kind: 'goback';
  readonly raising?: BoundRaising;
}

export function bindGoback({ raising }: Goback, binder: Binder): BoundGoback {
  if (binder.paragraph?.section.use?.global) {
    binder.violation(binder.verb, 'goback/not-in-global-declarative', 'a global declarative cannot have GOBACK');
  }
  return { kind: 'goback', raising: bindRaising(raising, binder) };
}
