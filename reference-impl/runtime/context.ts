import { ALWAYS_HAS_LOCATION, SURVIVES_UNCHECKED_FATAL } from '../standard/choices.js';
import type { Place } from '../diagnostics.js';
import type { Turn } from '../directives/directive-state.js';
import { isFatal, type ExceptionName } from '../standard/exception-names.js';
import type { Configuration } from '../semantics/environment/configuration.js';
import type { DescribedFile } from '../semantics/files/file-operands.js';
import type { DataOperand, Operand } from '../semantics/operands/operands.js';
import type { FileName } from '../semantics/names/symbols.js';
import { has, type Feature, lowerCase } from '../standard/features/index.js';
import { numberOf, type RuleName } from '../standard/rules.js';
import type { Token } from '../syntax/token.js';
import { runDeclarative, selectorsFor } from './control/declaratives.js';
import type { HeldValue } from './operands/held-values.js';
import type { StatementWatch } from './instruments/statement-watch.js';
import { raisingLast } from './control/raising.js';
import type { RunUnit } from './run-unit.js';
import type { RuntimeElement } from './runtime-element.js';
import type { Field } from './storage/field.js';
import { AbnormalTermination, Interruption, RESUME_NEXT } from './control/transfers.js';
import { uncheckedCondition } from './undefined/conditions.js';
import type { Detection } from './undefined/detection.js';
import { turnAt, type Enclosure } from '../semantics/control/enclosures.js';
import { runWhenPhrase } from './control/checking-perform.js';

/** Where one statement stands, while it is turned into a closure. */
export class Context {
  /** Whether a declarative can abandon this statement, which must then catch an `Interruption`. */
  interruptible = false;
  /** Whether it activates something in mid-course, and so can be reached again before it has ended. */
  reentrant = false;
  /** The operands that this statement evaluates once, ahead of their uses. */
  readonly held = new Map<Operand, HeldValue>();
  /** Present in VALIDATE, where a reference to an item may give its default value. */
  intercept?: (operand: DataOperand, compile: (operand: DataOperand) => Field) => Field;
  /**
   * Whether incompatible data in what is being compiled sets no exception condition
   * (incompatible-data/numeric-or-boolean-sender).
   */
  toleratesContent = false;
  /** Present while 1985's debug module is switched on. */
  watch?: StatementWatch;

  /** Present while undefined behaviour is looked for. */
  readonly detection?: Detection;

  /** Empty, unless it is within an exception-checking PERFORM. */
  readonly enclosures: readonly Enclosure[];

  /** A `quiet` context checks nothing and detects nothing. */
  constructor(
    readonly element: RuntimeElement,
    readonly verb: Token,
    private readonly quiet = false,
  ) {
    this.enclosures = element.source.body.enclosuresOfVerb.get(verb) ?? [];
    if (!quiet) this.detection = element.runUnit.detector?.watch(this);
  }

  get runUnit(): RunUnit {
    return this.element.runUnit;
  }

  hasRule(rule: RuleName): boolean {
    return numberOf(rule, this.runUnit.dialect.edition) !== undefined;
  }

  get configuration(): Configuration {
    return this.element.source.environment.configuration;
  }

  /** A condition that a later edition has split off from an older one, under the name that this edition gives it. */
  renamed(name: ExceptionName & Uppercase<Feature>, formerly: ExceptionName): ExceptionName {
    return has(this.runUnit.dialect.edition, lowerCase(name)) ? name : formerly;
  }

  has(feature: Feature): boolean {
    return has(this.runUnit.dialect.edition, feature);
  }

  /** Whether checking for a condition is on at this statement (7.2.19). */
  checks(name: ExceptionName, file?: FileName): boolean {
    if (this.tolerates(name)) return false;
    return this.turnFor(name, file)?.checking ?? false;
  }

  /** Whether anything would come of the condition here, so that it is worth looking for. */
  heeds(name: ExceptionName): boolean {
    return !this.tolerates(name) && (this.checks(name) || this.endsRunUnchecked(name));
  }

  /** Whether a fatal condition must be found: because it is heeded, or to be reported as unchecked. */
  looksFor(name: ExceptionName): boolean {
    return (this.detection !== undefined && !this.tolerates(name)) || this.heeds(name);
  }

  /**
   * What to call when a condition is set to exist. With checking off it usually does nothing. With checking on it raises the
   * condition (14.5.12.1), and returns only if that is non-fatal; the result tells whether a declarative ran.
   */
  exception(name: ExceptionName, place: Place = this.verb, file?: FileName): (message: string) => boolean {
    if (this.tolerates(name)) return () => false;
    if (!this.checks(name, file)) {
      const report = this.detection && uncheckedCondition(name, place, this.detection);
      return (message) => {
        report?.(message);
        if (this.endsRunUnchecked(name)) throw new AbnormalTermination(place, message, name);
        return false;
      };
    }
    const note = this.handledException(name, file);
    const selectors = selectorsFor(name, file);
    this.interruptible = true;
    return (message) => {
      note();
      const phrase = runWhenPhrase(selectors, true, this);
      // perform/after-when
      if (phrase && !isFatal(name)) throw new Interruption(phrase.transfer ?? RESUME_NEXT);
      const outcome = phrase ?? runDeclarative(selectors, this);
      if (outcome?.transfer) throw new Interruption(outcome.transfer);
      if (!isFatal(name)) return outcome !== undefined;
      if (!outcome && this.propagates(name)) throw new Interruption(raisingLast(this.element));
      throw new AbnormalTermination(place, message, name);
    };
  }

  private tolerates(name: ExceptionName): boolean {
    return this.toleratesContent && (name === 'EC-DATA-INCOMPATIBLE' || name === 'EC-DATA-NOT-FINITE');
  }

  // fatal-exception/unchecked. The 1985 edition has no exception conditions.
  private endsRunUnchecked(name: ExceptionName): boolean {
    return (
      !this.quiet &&
      !SURVIVES_UNCHECKED_FATAL &&
      has(this.runUnit.dialect.edition, 'exception-conditions') &&
      isFatal(name)
    );
  }

  // fatal-exception/propagation
  private propagates(name: ExceptionName): boolean {
    return this.verb.directives.propagate && name !== 'EC-FLOW-GLOBAL-EXIT' && name !== 'EC-FLOW-GLOBAL-GOBACK';
  }

  /**
   * For a fatal condition after which the reference does not go on, even with checking off (fatal-exception/unchecked).
   */
  fatalException(name: ExceptionName, place: Place = this.verb): (message: string) => never {
    const raise = this.exception(name, place);
    return (message) => {
      raise(message);
      throw new AbnormalTermination(place, message, name);
    };
  }

  /** For a condition that a conditional phrase deals with: it only sets the last exception status. */
  handledException(name: ExceptionName, file?: FileName): () => void {
    const turn = this.turnFor(name, file);
    if (!turn?.checking) return () => undefined;
    const { element, verb, runUnit } = this;
    return () => {
      const ioStatus = file?.description && runUnit.files.of(file as DescribedFile).status;
      runUnit.lastException = {
        name,
        file,
        ioStatus,
        element,
        verb,
        withLocation: turn.withLocation || ALWAYS_HAS_LOCATION,
      };
    };
  }

  private turnFor(name: ExceptionName, file?: FileName): Turn | undefined {
    return this.quiet ? undefined : turnAt(this.verb, this.enclosures, name, file?.name);
  }
}
