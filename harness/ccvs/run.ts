import { abridged } from '../grading/evidence.js';
import { NO_MESSAGE_CONTROL } from '../message-control/network-file.js';
import { isFailure, type Result } from '../results/results.js';
import type { Implementation, Job, Observation } from '../runner/implementation.js';
import type { Plan } from '../runner/plan.js';
import { gradeExecution } from './execution.js';
import { expectedFlags, gradeFlagging } from './flagging.js';
import type { Grade } from './grade.js';
import { jobOf } from './job.js';
import { keepFiles, keptFolder, prepareToKeep } from './keep.js';
import { scriptFor } from './networks.js';
import { REFERENCE_SLOTS } from './slots.js';
import { type CcvsProgram, type Chain, debugSettings, isFlagging, loadChains, type Selection } from './suite.js';

export interface ChainOptions {
  readonly timeoutSeconds: number;
  /** A folder in which to leave the tailored source and what each program wrote. */
  readonly keep?: string;
  readonly signal?: AbortSignal;
}

function resultOf(program: CcvsProgram, { info }: Implementation, grade: Grade): Result {
  const { name, module } = program;
  const title = isFlagging(program) ? 'Flagging' : '';
  return { case: name, implementation: info.name, kind: 'ccvs', title, rules: [], defects: [], module, ...grade };
}

function obstacleTo(program: CcvsProgram, { flags, hasMessageControl }: Implementation): string | undefined {
  if (scriptFor(program) && !hasMessageControl) return `not run: ${NO_MESSAGE_CONTROL}`;
  const unknown = isFlagging(program) ? expectedFlags(program).find(({ flag }) => !flags.includes(flag)) : undefined;
  return unknown && `not run: the profile does not say how to ask for ${unknown.flag} flags`;
}

function outputOf({ compilerOutput, run }: Observation): string {
  return compilerOutput + (run?.stdout ?? '') + (run?.stderr ?? '');
}

/** What each program of a chain read, wrote and printed. */
function tracesOf(chain: Chain, job: Job, observations: readonly Observation[]): Job['files'] {
  const traces = chain.programs.flatMap(({ name }, index) => {
    const { stdin } = job.programs[index];
    const written = Object.entries(observations[index].run?.files ?? {});
    return [
      ...written.map(([file, content]) => [`${name}.out/${file}`, Buffer.from(content, 'latin1')]),
      ...(stdin === undefined ? [] : [[`${name}.in`, stdin]]),
      [`${name}.log`, outputOf(observations[index])],
    ];
  });
  return Object.fromEntries(traces);
}

async function runOnce(
  chain: Chain,
  implementation: Implementation,
  debug: boolean,
  options: ChainOptions,
): Promise<Result[]> {
  const job = jobOf(chain, { ...REFERENCE_SLOTS, ...implementation.ccvsSlots }, debug, options.timeoutSeconds);
  const observations = await implementation.perform(job, options.signal);
  if (options.keep !== undefined) {
    keepFiles(keptFolder(options.keep, implementation, chain), {
      ...job.files,
      ...tracesOf(chain, job, implementation.secrets?.mask(observations) ?? observations),
    });
  }
  // From the last to the first: a program that only makes files is graded by the one that reads them.
  return chain.programs.reduceRight<Result[]>((later, program, index) => {
    const observation = observations[index];
    const grade = isFlagging(program)
      ? gradeFlagging(program, observation)
      : gradeExecution(program, observation, later[0]);
    const evidence = {
      commands: observations.slice(0, index + 1).flatMap(({ commands }) => commands.map((command) => [...command])),
      environment: observation.environment,
      stdin: job.programs[index].stdin,
      output: abridged(outputOf(observation)) || undefined,
      actual: grade.actual && abridged(grade.actual),
    };
    return [{ ...resultOf(program, implementation, grade), ...(grade.verdict === 'pass' ? {} : evidence) }, ...later];
  }, []);
}

/** Gives one result for each program of the chain. */
async function runChain(chain: Chain, implementation: Implementation, options: ChainOptions): Promise<Result[]> {
  const [first] = chain.programs;
  const reason = obstacleTo(first, implementation);
  if (reason) {
    return chain.programs.map((program) =>
      resultOf(program, implementation, { verdict: 'unsupported', reason, cause: reason }),
    );
  }
  let results: Result[] = [];
  for (const debug of debugSettings(first)) {
    results = await runOnce(chain, implementation, debug, options);
    if (results.some(({ verdict }) => isFailure(verdict))) break;
  }
  return results;
}

/** The chosen programs of the suite in a file, one trial for each chain. Throws an InputError. */
export function ccvsPlan(file: string, options: Selection & Omit<ChainOptions, 'signal'>): Plan {
  return {
    suite: 'ccvs85',
    edition: 1985,
    trials: loadChains(file, options).map((chain) => ({
      ids: chain.programs.map(({ name }) => name),
      prepare(implementation) {
        if (options.keep !== undefined) prepareToKeep(keptFolder(options.keep, implementation, chain));
      },
      judge: (implementation, signal) => runChain(chain, implementation, { ...options, signal }),
    })),
  };
}
