import { availableParallelism } from 'node:os';
import { merge } from '../../../reports/merge.js';
import { type Report, reportOf } from '../../../reports/report.js';
import type { Case } from '../../cases/case.js';
import type { Suite } from '../../cases/load.js';
import { readResults } from '../../results/file.js';
import { unjudgedIn, type Verdict } from '../../results/results.js';
import { findingShownBy, type Standing, STANDINGS, standingShownBy } from '../../results/standing.js';
import { withImplementations } from '../../runner/open.js';
import { runPlan } from '../../runner/plan.js';
import { planOf, select } from '../../runner/selection.js';
import { interruptibly } from '../exit.js';
import { ProgressLine } from '../progress.js';

interface Finding {
  readonly standing: Standing;
  /** The standing in words. */
  readonly finding: string;
}

export interface ImplementationStanding extends Finding {
  readonly implementation: string;
  readonly version: string;
  readonly cases: readonly (Finding & { case: string; verdict?: Verdict; reason?: string })[];
}

export interface Observing {
  readonly results?: readonly string[];
  readonly impl?: readonly string[];
  readonly jobs?: number;
  readonly timeout?: number;
  readonly memory?: number;
}

/** A report on the results files, and one on a run of some cases, as far as each is asked for. */
export async function observe(suite: Suite, cases: readonly Case[], options: Observing): Promise<Report[]> {
  const { results: files, impl, jobs = availableParallelism(), timeout, memory } = options;
  const { register } = suite;
  const runs = files ? [merge(files.map((file) => ({ file, results: readResults(file) })))] : [];
  if (impl) {
    const hasCases = cases.length > 0;
    const choice = { case: cases.map(({ id }) => id), edition: register.edition, timeout };
    const plan = hasCases ? planOf(select(choice, suite)) : { suite: 'cases' as const, trials: [] };
    const progress = new ProgressLine();
    const results = await withImplementations(impl, { jobs, memory, register }, (implementations) =>
      interruptibly((signal) =>
        runPlan(plan, implementations, { jobs, signal, onProgress: (step) => progress.update(step) }),
      ),
    ).finally(() => progress.clear());
    const unjudged = hasCases ? unjudgedIn(results).map((name) => `No case was judged on ${name}.`) : [];
    runs.push({ ...results, gaps: results.partial ? ['The run was interrupted.'] : unjudged });
  }
  return runs.map((run) => reportOf(run, register));
}

/** What the page of defect reports shows in the row of one. */
export function standingsOn(id: string, { run, defects }: Report): ImplementationStanding[] {
  const row = defects.find((each) => each.id === id);
  if (!row) return [];
  return run.implementations.map(({ name, version }, index) => ({
    implementation: name,
    version,
    standing: row.standings[index],
    finding: STANDINGS[row.standings[index]],
    cases: [
      ...row.cases.map((each) => ({ id: each.id, result: each.results[index] })),
      ...row.notRun.map((each) => ({ id: each, result: undefined })),
    ].map(({ id: name, result }) => ({
      case: name,
      standing: standingShownBy(result),
      finding: findingShownBy(result),
      verdict: result?.verdict,
      reason: result ? result.reason : 'not run',
    })),
  }));
}
