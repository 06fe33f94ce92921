import { DEFAULT_EDITION, EDITIONS } from '../reference-impl/standard/editions.js';
import { isWithin } from '../harness/register/clauses.js';
import { type Coverage, coverageOf, languageClauses } from '../harness/register/coverage.js';
import type { Defect, Register } from '../harness/register/register.js';
import { compareIds } from '../harness/register/rule-id.js';
import { type Change, changesBetween } from '../harness/results/changes.js';
import type { ImplementationInfo, Results } from '../harness/results/results.js';
import { type Standing, standingOn } from '../harness/results/standing.js';
import { REFERENCES } from '../harness/runner/references.js';
import { type FeatureResults, featuresOf } from './features.js';
import type { Merged } from './merge.js';
import {
  type CaseResults,
  casesOf,
  type Fix,
  fixesOf,
  type RuleResults,
  rulesOf,
  scoredRules,
} from '../harness/results/scores.js';

/** A top-level clause of the standard, with the rules that the run's cases cite in it. */
export interface Area {
  readonly number: string;
  readonly title: string;
  readonly rules: readonly RuleResults[];
}

export interface DefectResults {
  readonly id: string;
  /** Absent if the results cite a report that the register lacks. */
  readonly defect?: Defect;
  readonly cases: readonly CaseResults[];
  /** The ids of its cases that the run left out. */
  readonly notRun: readonly string[];
  /** For each implementation. */
  readonly standings: readonly Standing[];
}

/** All that the formats show, worked out once. */
export interface Report {
  readonly run: Merged;
  readonly register: Register;
  readonly cases: readonly CaseResults[];
  readonly ccvsPrograms: readonly CaseResults[];
  readonly rules: readonly RuleResults[];
  /** Those of them that make up the score. */
  readonly scored: readonly RuleResults[];
  /** For each implementation. */
  readonly fixes: readonly (readonly Fix[])[];
  readonly features: readonly FeatureResults[];
  readonly areas: readonly Area[];
  /** What this run covered, which may be less than the whole suite does. */
  readonly coverage: Coverage;
  readonly defects: readonly DefectResults[];
  readonly earlier?: Results;
  readonly changes?: readonly Change[];
}

function areasOf(register: Register, rules: readonly RuleResults[]): Area[] {
  const numbers = new Set([
    ...languageClauses(register.edition),
    ...rules.map(({ subclause }) => subclause.split('.')[0]),
  ]);
  return [...numbers].sort(compareIds).map((number) => ({
    number,
    title: register.clauses.get(number)?.title ?? 'Not a clause of the standard',
    rules: rules.filter(({ subclause }) => isWithin(subclause, number)),
  }));
}

function defectsOf(register: Register, run: Results, all: readonly CaseResults[]): DefectResults[] {
  const ids = new Set([...register.defects.keys(), ...all.flatMap(({ defects }) => defects)]);
  return [...ids].map((id) => {
    const defect = register.defects.get(id);
    const cases = all.filter(({ defects }) => defects.includes(id));
    const notRun = (run.defectCases?.[id] ?? []).filter((wanted) => !cases.some((each) => each.id === wanted));
    const resultsOn = (index: number): CaseResults['results'] => [
      ...cases.map(({ results }) => results[index]),
      ...notRun.map(() => undefined),
    ];
    return {
      id,
      defect,
      cases,
      notRun,
      standings: run.implementations.map((_info, index) => standingOn(defect, resultsOn(index))),
    };
  });
}

export function reportOf(merged: Merged, anyRegister: Register, earlier?: Results): Report {
  // A report is about the compilers. The reference is only the yardstick, and comes last.
  const rank = ({ name }: ImplementationInfo): number => Number(REFERENCES.has(name));
  const run = { ...merged, implementations: merged.implementations.toSorted((one, other) => rank(one) - rank(other)) };
  const register = anyRegister.in(EDITIONS.find((year) => year === run.edition) ?? DEFAULT_EDITION);
  const all = casesOf(run).sort((one, other) => compareIds(one.id, other.id));
  const cases = all.filter(({ kind }) => kind !== 'ccvs');
  const rules = rulesOf(cases).sort((one, other) => compareIds(one.id, other.id));
  const citing = cases.map(({ id, rules, kind }) => ({ id, rules, expect: { kind } }));
  const scored = scoredRules(rules, run.edition);
  return {
    run,
    register,
    cases,
    ccvsPrograms: all.filter(({ kind }) => kind === 'ccvs'),
    rules,
    scored,
    fixes: run.implementations.map((_info, index) => fixesOf(scored, index)),
    features: featuresOf(register, run, scored),
    areas: areasOf(register, rules),
    coverage: coverageOf(register, citing),
    defects: defectsOf(register, run, cases),
    earlier,
    changes:
      earlier &&
      changesBetween(earlier, run).filter((change) =>
        run.implementations.some(({ name }) => name === change.implementation),
      ),
  };
}

/** Which text of the standard the run was judged by. */
export function standardOf({ run, register }: Report): string {
  const { edition = DEFAULT_EDITION, corrections } = run;
  if (edition !== register.edition) return `COBOL ${edition}`;
  if (edition !== DEFAULT_EDITION) return `ISO/IEC 1989:${edition}`;
  if (!corrections) return 'ISO/IEC 1989:2002';
  if (corrections.length === 0) return 'ISO/IEC 1989:2002 as published';
  const hasAll = [...register.defects.values()].every(
    ({ id, status }) => corrections.includes(id) === (status !== 'open'),
  );
  return `ISO/IEC 1989:2002 with ${hasAll ? 'all known corrections' : corrections.join(', ')}`;
}

export function provenanceOf({ run: { startedAt, harnessVersion } }: { run: Results }): string {
  return `Run${startedAt ? ` on ${startedAt.slice(0, 10)}` : ''} by cobconform ${harnessVersion ?? ''}`.trimEnd();
}
