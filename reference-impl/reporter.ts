import { CORRECTED_CONSTRUCTS } from './standard/corrected-constructs.js';
import type { Correction } from './standard/corrections.js';
import type { Diagnostics, Place } from './diagnostics.js';
import type { Dialect } from './standard/dialect.js';
import { LEVELS, type Level } from './standard/editions.js';
import type { RuleName } from './standard/rules.js';

/** Reports on source under one dialect: what the parser and the binder have in common. */
export class Reporter {
  constructor(
    readonly dialect: Dialect,
    readonly diagnostics: Diagnostics,
  ) {}

  corrected(correction: Correction): boolean {
    return this.dialect.corrections.includes(correction);
  }

  /** Notes a construct that a correction changes, and tells whether that correction is on. */
  correctedAt(place: Place, name: keyof typeof CORRECTED_CONSTRUCTS): boolean {
    const construct = CORRECTED_CONSTRUCTS[name];
    if (this.dialect.edition === 2002) this.diagnostics.correction(place, construct);
    return this.corrected(construct.defect);
  }

  violation(place: Place, rule: RuleName, message: string): void {
    this.diagnostics.violation(place, rule, message);
  }

  /** An element that the 1985 edition lacks. */
  newIn2002(place: Place, what: string, rule: RuleName = 'new-in-2002/any-element'): void {
    if (this.dialect.edition !== 1985) return;
    this.violation(place, rule, `${what} is not in COBOL 1985: it is new in 2002`);
  }

  /** An element that is obsolete in 1985 and gone in 2002. */
  removedIn2002(place: Place, what: string): void {
    if (this.dialect.edition === 1985)
      this.diagnostics.flag(place, 'obsolete', 'removed-in-2002/obsolete-elements', `${what} is obsolete`);
    else this.violation(place, 'removed-in-2002/obsolete-elements', `${what} was removed in COBOL 2002`);
  }

  /** An element of the 1985 edition that its minimum subset lacks. */
  beyondMinimumSubset(place: Place, what: string, level: Level = LEVELS.high): void {
    if (this.dialect.edition !== 1985) return;
    this.diagnostics.flag(place, 'subset', undefined, `${what} is beyond the minimum subset: it is in ${level}`);
  }

  archaic(place: Place, what: string, rule: RuleName): void {
    if (this.dialect.edition === 2002) this.diagnostics.flag(place, 'archaic', rule, `${what} is archaic`);
  }
}
