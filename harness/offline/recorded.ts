import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadSuite } from '../cases/load.js';
import { wording } from '../grading/grade.js';
import { readText } from '../input/files.js';
import { InputError } from '../input/input-error.js';
import { messagesIn } from '../profiles/messages.js';
import type { Profile } from '../profiles/schema.js';
import { Secrets } from '../profiles/secrets.js';
import type { Register } from '../register/register.js';
import { jobDigest } from '../runner/cache.js';
import { readFiles } from '../runner/folder.js';
import type { Implementation, Job, Observation } from '../runner/implementation.js';
import type { Plan, Trial } from '../runner/plan.js';
import type { ProcessOutcome } from '../runner/process.js';
import { planOf, select } from '../runner/selection.js';
import { hasCompiled, observationOf, traitsOf, type Transcript } from '../runner/transcript.js';
import { type Manifest, RECORD } from './manifest.js';

function textOrNothing(file: string): string {
  return existsSync(file) ? readText(file) : '';
}

function readEnding(file: string): Pick<ProcessOutcome, 'status' | 'fault'> {
  const word = readText(file).trim();
  if (word === 'timeout') return { fault: { verdict: 'timeout', reason: 'was stopped' } };
  if (word === 'crash') return { fault: { verdict: 'crash', reason: 'crashed' } };
  if (/^\d+$/.test(word)) return { status: Number(word) };
  throw new InputError([{ file, message: 'must hold an exit status, "timeout" or "crash"' }]);
}

function readTranscript(folder: string, profile: Profile, { programs: [{ action, collect }] }: Job): Transcript {
  const path = (part: keyof typeof RECORD): string => join(folder, RECORD[part]);
  // A file that was not brought back is not a compiler's silence.
  const readOutcome = (status: 'compileStatus' | 'runStatus', output: string, isNeeded: boolean): ProcessOutcome => {
    const ending = readEnding(path(status));
    return { ...ending, stdout: isNeeded && !ending.fault ? readText(output) : textOrNothing(output), stderr: '' };
  };
  const compilation = readOutcome('compileStatus', path('compileOutput'), action === 'check');
  if (action === 'check' || !hasCompiled(profile, compilation)) return { compilations: [compilation] };
  const run = { ...readOutcome('runStatus', path('stdout'), true), stderr: textOrNothing(path('stderr')) };
  return { compilations: [compilation], run, files: readFiles(folder, typeof collect === 'object' ? collect : []) };
}

/**
 * A record cannot be asked again. So what the compiler says of any legal twin, with no line, is taken for a passing
 * fault of the machine.
 */
function passingFaults(folder: string, { jobs }: Manifest, profile: Profile): Set<string> {
  const twins = jobs.filter((job) => job.action === 'check' && job.folder.endsWith('twin'));
  const said = twins.flatMap((job) => {
    const output = textOrNothing(join(folder, job.folder, RECORD.compileOutput));
    return messagesIn(output, false, profile);
  });
  return new Set(said.filter(({ line }) => !line).map(wording));
}

/** Stands in for a compiler by reading what was recorded of it. What was not recorded is an error, never a pass. */
export function recordedImplementation(folder: string, manifest: Manifest, profile: Profile): Implementation {
  // Two cases may have the same program, and then one record serves for both.
  const exported = new Map(manifest.jobs.map((entry) => [entry.digest, entry]));
  const [recordedVersion] = textOrNothing(join(folder, 'version.txt')).trim().split('\n');
  const doubtful = passingFaults(folder, manifest, profile);
  const observe = (job: Job): Observation => {
    const entry = exported.get(jobDigest(job));
    if (!entry)
      throw new InputError(
        `the case or the profile has changed since cobconform ${manifest.harnessVersion} exported it`,
      );
    const observation = observationOf(
      profile,
      job,
      job.programs[0],
      readTranscript(join(folder, entry.folder), profile, job),
    );
    const isOriginal = entry.action === 'check' && !entry.folder.endsWith('twin');
    const messages = observation.messages.filter((each) => !isOriginal || each.line || !doubtful.has(wording(each)));
    // A manifest may have the values themselves.
    const [commands, environment] = new Secrets(profile).mask([entry.commands ?? [], entry.environment] as const);
    return { ...observation, messages, commands, environment };
  };
  return {
    ...traitsOf(profile, recordedVersion || (typeof profile.version === 'string' ? profile.version : 'unknown')),
    canPerform: (job) => exported.has(jobDigest(job)),
    async perform(job) {
      try {
        return [observe(job)];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const fault = { verdict: 'error', reason: `no outcome to grade: ${error.message}` } as const;
        return [{ fault, accepted: false, messages: [], compilerOutput: '', commands: [] }];
      }
    },
    close: async () => {},
  };
}

/** The exported cases, as they are now. One that has since gone is an error, and does not stop the others. */
export function exportedPlan(manifest: Manifest, paths: readonly string[]): { register: Register; plan: Plan } {
  const { cases, edition, corrections, harnessVersion } = manifest;
  const suite = loadSuite(paths, edition);
  const known = new Set(suite.cases.map(({ id }) => id));
  const remaining = cases.filter((id) => known.has(id));
  // If none is left the paths are wrong, and `select` says what is missing.
  const selection = select({ paths, case: remaining.length > 0 ? remaining : cases, edition, corrections }, suite);
  const selected = new Set(selection.cases.map(({ id }) => id));
  const reason = `no outcome to grade: the case has gone since cobconform ${harnessVersion} exported it`;
  const gone = (id: string): Trial => ({
    ids: [id],
    judge: async ({ info }) => [
      { case: id, implementation: info.name, verdict: 'error', kind: 'run', title: '', rules: [], defects: [], reason },
    ],
  });
  const plan = planOf(selection);
  const trials = [...plan.trials, ...cases.filter((id) => !selected.has(id)).map(gone)];
  return { register: selection.register, plan: { ...plan, trials } };
}
