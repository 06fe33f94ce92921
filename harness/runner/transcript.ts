import { messagesIn } from '../profiles/messages.js';
import type { Profile } from '../profiles/schema.js';
import { Secrets, shownCommandsFor } from '../profiles/secrets.js';
import {
  blaming,
  type Fault,
  type Implementation,
  type Job,
  type Observation,
  type Program,
} from './implementation.js';
import type { ProcessOutcome } from './process.js';

/** What a compiler and its program did, whether we ran them or somebody recorded it. */
export interface Transcript {
  readonly compilations: readonly ProcessOutcome[];
  readonly run?: ProcessOutcome;
  readonly files?: Record<string, string>;
}

/** A shell or a wrapper script reports death by SIGILL, SIGABRT, SIGBUS, SIGFPE, SIGKILL or SIGSEGV as these. */
const SIGNAL_STATUSES = [132, 134, 135, 136, 137, 139];
/** A shell could not find, or could not start, a program that the command needs. */
const NOT_STARTED_STATUSES = [126, 127];
/** Windows ends a process with its exception's code. */
const FIRST_EXCEPTION_STATUS = 0xc0000000;

function faultOf(
  { fault, status = 0, stdout, stderr }: ProcessOutcome,
  { crash, fatal }: Profile,
  isCompiler: boolean,
): Fault | undefined {
  // A run time may end a run on purpose by aborting it.
  const isEnded = !isCompiler && fatal !== undefined && new RegExp(fatal, 'm').test(stderr);
  if (isEnded && (!fault || fault.verdict === 'crash')) return undefined;
  if (fault || status === 0) return fault;
  const [said] = (stderr || stdout).trim().split('\n');
  if (NOT_STARTED_STATUSES.includes(status) && (isCompiler || stdout === ''))
    return { verdict: 'error', reason: `could not be started (status ${status}${said && `: ${said}`})` };
  const pattern = crash === undefined ? undefined : new RegExp(crash);
  const line = pattern && `${stderr}\n${stdout}`.split('\n').find((each) => pattern.test(each));
  // The name of a temporary file would make the reason differ from run to run.
  if (line) return { verdict: 'crash', reason: `crashed: ${line.trim().replace(/^\S*\/te?mp\/\S+: /, '')}` };
  const crashed = SIGNAL_STATUSES.includes(status) || status >= FIRST_EXCEPTION_STATUS;
  return crashed ? { verdict: 'crash', reason: `crashed with status ${status}` } : undefined;
}

export function hasCompiled({ warningStatuses = [] }: Profile, { status }: ProcessOutcome): boolean {
  return status !== undefined && [0, ...warningStatuses].includes(status);
}

export function observationOf(profile: Profile, job: Job, program: Program, transcript: Transcript): Observation {
  const { compilations, run, files = {} } = transcript;
  const { compile, run: runCommand, environment } = shownCommandsFor(profile, job, program);
  const compilerOutput = compilations.map(({ stdout, stderr }) => stdout + stderr).join('');
  const accepted = compilations.every((outcome) => hasCompiled(profile, outcome));
  const [compilerFault] = compilations.flatMap((outcome) => faultOf(outcome, profile, true) ?? []);
  const runFault = run && faultOf(run, profile, false);
  return {
    fault: compilerFault ? blaming('compiler', compilerFault) : runFault && blaming('program', runFault),
    accepted,
    messages: messagesIn(compilerOutput, accepted, profile),
    compilerOutput,
    run: run && {
      ending: run.status === 0 ? 'normal' : 'abnormal',
      status: run.status ?? -1,
      stdout: run.stdout,
      stderr: run.stderr,
      files,
    },
    commands: [...compile.slice(0, compilations.length), ...(run && runCommand ? [runCommand] : [])],
    environment,
  };
}

/** All of an implementation that its profile states. */
export function traitsOf(profile: Profile, version: string): Omit<Implementation, 'perform' | 'close'> {
  const { name, unclaimed, form = 'fixed', names = {}, ccvsSlots = {}, options, trailingSpaces, switches } = profile;
  const { edition, supplier, documentation } = profile;
  const secrets = new Secrets(profile);
  return {
    info: { name, version: secrets.mask(version), edition, unclaimed, supplier, documentation },
    secrets,
    isReference: false,
    form,
    forms: [form, ...Object.keys(options?.form ?? {})],
    names: names as Record<string, string>,
    ccvsSlots,
    flags: Object.keys(options?.flag ?? {}),
    setsSwitches: switches !== undefined,
    hasMessageControl: profile.mcs !== undefined,
    ignoresTrailingSpaces: trailingSpaces === 'ignore',
    reportLayout: profile.reportFiles,
  };
}
