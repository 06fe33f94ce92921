import type { Resume } from '../../syntax/statements/resume.js';
import type { Binder } from '../binder.js';
import { resolveProcedure } from '../procedure-names.js';

export interface BoundResume {
  readonly kind: 'resume';
  /** The position of a paragraph; absent for NEXT STATEMENT. */
  readonly target?: number;
}

export function bindResume({ target }: Resume, binder: Binder): BoundResume {
  const section = binder.paragraph?.section;
  if (!section?.declarative)
    binder.violation(binder.verb, 'resume/only-in-declarative', 'only a declarative can have RESUME');
  if (section?.use?.global)
    binder.violation(binder.verb, 'resume/not-in-global-declarative', 'a global declarative cannot have RESUME');
  const procedure = target && resolveProcedure(target, binder, 'resume/target-outside-declaratives');
  if (target && procedure?.section.declarative) {
    binder.violation(target.place, 'resume/target-outside-declaratives', `${target.place.text} is in the declaratives`);
  }
  return { kind: 'resume', target: procedure?.first };
}
