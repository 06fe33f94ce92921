import type { Result } from '../results/results.js';
import type { Job, Observation } from '../runner/implementation.js';

const LONGEST_TEXT = 20_000;

const NOT_RUN: Observation = { accepted: false, messages: [], compilerOutput: '', commands: [] };

type Evidence = Pick<Result, 'sources' | 'stdin' | 'keys' | 'commands' | 'environment' | 'output'>;

/** Keeps a runaway program from swelling the results file. */
export function abridged(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, LONGEST_TEXT)}\n[${text.length - LONGEST_TEXT} more characters]\n`;
}

function printed({ compilerOutput, run }: Observation): string {
  return abridged(compilerOutput) + abridged(run?.stdout ?? '') + abridged(run?.stderr ?? '');
}

function textsOf({ files }: Job, prefix = ''): [string, string][] {
  return Object.entries(files).map(([name, content]) =>
    typeof content === 'string'
      ? [prefix + name, content]
      : [`${prefix}${name} (hex)`, Buffer.from(content).toString('hex')],
  );
}

/** What it takes to reproduce a result. The twin is put to the same commands. */
export function evidenceOf(
  job: Job,
  observation: Observation = NOT_RUN,
  twin?: { job: Job; observation: Observation },
): Evidence {
  const { commands, environment = {} } = observation;
  const ofTwin = twin && printed(twin.observation);
  return {
    sources: Object.fromEntries([...textsOf(job), ...(twin ? textsOf(twin.job, 'twin/') : [])]),
    stdin: job.programs[0].stdin || undefined,
    keys: job.programs[0].keys || undefined,
    commands: commands.map((command) => [...command]),
    environment: Object.keys(environment).length > 0 ? environment : undefined,
    output: printed(observation) + (ofTwin ? `--- of the twin ---\n${ofTwin}` : ''),
  };
}
