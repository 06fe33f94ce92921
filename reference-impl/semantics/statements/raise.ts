import type { Raise, Resume } from '../../syntax/statements/raise.js';
import type { Binder } from '../binder.js';
import { resolveProcedure } from '../control/procedure-names.js';
import { bindRaised, type BoundRaised } from '../control/raising.js';
import { handlersIn, isWithin } from '../control/enclosures.js';

export interface BoundRaise {
  readonly kind: 'raise';
  readonly raised: BoundRaised;
}

export function bindRaise(statement: Raise, binder: Binder): BoundRaise | undefined {
  const raised = bindRaised(statement.raised, 'raise/lowest-level-name', 'raise/object-reference', binder);
  return raised && { kind: 'raise', raised };
}

export interface BoundResume {
  readonly kind: 'resume';
  /** The position of a paragraph; absent for NEXT STATEMENT. */
  readonly target?: number;
}

export function bindResume({ target }: Resume, binder: Binder): BoundResume {
  const section = binder.paragraph?.section;
  if (isWithin('when', binder)) {
    if (target)
      binder.violation(target.place, 'resume/only-in-declarative', 'a WHEN phrase can resume only at NEXT STATEMENT');
  } else if (!section?.declarative)
    binder.violation(binder.verb, 'resume/only-in-declarative', `only ${handlersIn(binder)} can have RESUME`);
  if (section?.use?.global)
    binder.violation(binder.verb, 'resume/not-in-global-declarative', 'a global declarative cannot have RESUME');
  const procedure = target && resolveProcedure(target, binder, 'resume/target-outside-declaratives');
  if (target && procedure?.section.declarative) {
    binder.violation(target.place, 'resume/target-outside-declaratives', `${target.place.text} is in the declaratives`);
  }
  return { kind: 'resume', target: procedure?.first };
}
