import test from 'ava';
import { availableParallelism } from 'node:os';
import type { Implementation } from './runner/implementation.js';
import { withImplementations } from './runner/open.js';
import { runPlan } from './runner/plan.js';
import { planOf, select } from './runner/selection.js';

// Looking for undefined behaviour turns a part of the fast path off, so neither run does that.
for (const exactArithmetic of [false, true]) {
  test.serial(`every case that runs passes with the fast path ${exactArithmetic ? 'off' : 'on'}`, async (t) => {
    const selection = select({});
    const cases = selection.cases.filter(({ expect }) => expect.kind === 'run');
    const jobs = availableParallelism();
    const { results } = await withImplementations(['reference'], { jobs }, ([reference]) => {
      const perform: Implementation['perform'] = (job, signal) => {
        const programs = job.programs.map((program) => ({ ...program, undefined: undefined, exactArithmetic }));
        return reference.perform({ ...job, programs }, signal);
      };
      return runPlan(planOf({ ...selection, cases }), [{ ...reference, perform }], { jobs });
    });
    t.true(results.length > 0);
    t.deepEqual(
      results.filter(({ verdict }) => verdict !== 'pass').map((result) => `${result.case}: ${result.reason}`),
      [],
    );
  });
}
