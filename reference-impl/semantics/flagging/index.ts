import type { Reporter } from '../../reporter.js';
import type { SourceUnit } from '../../syntax/compilation-group.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { findPhrases } from './phrases.js';
import { flagProcessorDependentPhrases, flagProcessorDependentStructures } from './processor-dependent.js';
import { BEYOND_MINIMUM_SUBSET } from './subset-phrases.js';
import { flagSubsetStructures } from './subset-structures.js';
import { flagProgramExceptions } from './edition-changes.js';

// Use beyond 1985's minimum subset, and the processor-dependent elements. Each pass runs only on request.

function wantsSubset(reporter: Reporter): boolean {
  return reporter.has('subsets') && reporter.diagnostics.flags.includes('subset');
}

function wantsProcessorDependent({ diagnostics }: Reporter): boolean {
  return diagnostics.flags.includes('processor-dependent');
}

/** The elements that words give away, in the tokens of a compilation group. */
export function flagPhrases(tokens: readonly Token[], reporter: Reporter): void {
  flagProgramExceptions(tokens, reporter);
  if (wantsSubset(reporter))
    findPhrases(tokens, BEYOND_MINIMUM_SUBSET, (...found) => reporter.beyondMinimumSubset(...found));
  if (wantsProcessorDependent(reporter)) flagProcessorDependentPhrases(tokens, reporter);
}

/** The others, in a source unit whose names are declared. */
export function flagStructures(unit: SourceUnit, binder: Binder): void {
  if (wantsSubset(binder)) flagSubsetStructures(unit, binder);
  if (wantsProcessorDependent(binder)) flagProcessorDependentStructures(unit, binder);
}
