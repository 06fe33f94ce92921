import { CONTINUE, type Action } from '../transfers.js';

// continue/no-effect
export function compileContinue(): Action {
  return CONTINUE;
}
