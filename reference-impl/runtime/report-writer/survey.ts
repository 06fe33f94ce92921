import type { Decimal } from '../../numbers/decimal.js';
import type { Occurrence, ReportGroup, ReportItem } from '../../semantics/report-writer/report.js';
import { compileCondition } from '../conditions/conditions.js';
import type { Context } from '../context.js';
import { compileNumber } from '../operands/numbers.js';
import { compileVaryingCounter, type VaryingCounter } from '../operands/varying.js';

/**
 * Gives the VARYING counters the values that they have in one occurrence (varying-clause/value-lasts-for-occurrence).
 */
type Enter = () => void;

/** The occurrences that are present in one instance of a report group. */
export type Survey = ReadonlyMap<Occurrence, Enter>;

const NO_COUNTERS: Enter = () => undefined;

/** Evaluates a group's VARYING, PRESENT WHEN and DEPENDING. With `whole`, every occurrence counts as present. */
export function compileSurvey({ root, items }: ReportGroup, whole: boolean, context: Context): () => Survey {
  const entries = new Map(items.map((item) => [item, compileEntry(item, whole, context)]));
  const survey = (): Survey => {
    const present = new Map<Occurrence, Enter>();
    const visit = (siblings: readonly Occurrence[], enterOuter: Enter): void => {
      let values: Decimal[] = [];
      for (const occurrence of siblings) {
        const { counters = [], isPresent } = entries.get(occurrence.item) ?? {};
        const previous = occurrence.repetition === 0 ? [] : values;
        const current = (values = counters.map(({ next }, index) => next(previous[index])));
        const enterOwn = (): void => {
          enterOuter();
          counters.forEach(({ store }, index) => store(current[index]));
        };
        const enter = counters.length > 0 ? enterOwn : enterOuter;
        enter();
        if (isPresent && !isPresent(occurrence)) continue;
        present.set(occurrence, enter);
        visit(occurrence.children, enter);
      }
    };
    visit(root.occurrences, NO_COUNTERS);
    return present;
  };
  if (items.some(({ varying, presentWhen, dependingOn }) => varying.length > 0 || presentWhen || dependingOn)) {
    return survey;
  }
  const always = survey();
  return () => always;
}

function compileEntry(
  { varying, presentWhen, dependingOn, clauses }: ReportItem,
  whole: boolean,
  context: Context,
): { counters: VaryingCounter[]; isPresent?: (occurrence: Occurrence) => boolean } {
  const counters = varying.map((phrase) => compileVaryingCounter(phrase, 'EC-REPORT-VARYING', context));
  if (whole) return { counters };
  const holds = presentWhen && compileCondition(presentWhen, context);
  const count = dependingOn && compileNumber(dependingOn, context);
  const minimum = clauses.repetition?.value.minimum ?? 0;
  // occurs/report-depending-count: a count that is out of range means the maximum.
  const isCounted = (repetition: number, value = Infinity): boolean => value < minimum || repetition < value;
  return { counters, isPresent: ({ repetition }) => isCounted(repetition, count?.()) && (holds?.() ?? true) };
}
