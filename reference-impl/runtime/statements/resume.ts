import type { BoundResume } from '../../semantics/statements/resume.js';
import type { Context } from '../context.js';
import { inRangeOfGlobalDeclarative } from '../raising.js';
import { RESUME_NEXT, type Action, type Transfer } from '../transfers.js';

export function compileResume({ target }: BoundResume, { element }: Context): Action {
  const transfer: Transfer = target === undefined ? RESUME_NEXT : { kind: 'resume-at', target };
  // resume/during-global-declarative
  return () => (inRangeOfGlobalDeclarative(element) ? undefined : transfer);
}
