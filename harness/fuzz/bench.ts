import type { Dialect } from '../../reference-impl/standard/dialect.js';
import { has } from '../../reference-impl/standard/features/index.js';
import type { Case, RunExpectation } from '../cases/case.js';
import type { Grade } from '../grading/grade.js';
import { type Question, questionsOf } from '../grading/questions.js';
import { gradeRun } from '../grading/run.js';
import { InputError } from '../input/input-error.js';
import type { Implementation, Job, Observation } from '../runner/implementation.js';
import { type OpenOptions, withImplementations } from '../runner/open.js';
import { REFERENCES } from '../runner/references.js';
import { blamedIn, type Check, pack, unpack } from './check.js';
import { type Disagreement, failureOf, outputDisagreement } from './symptom.js';

/** A program, and what it reads. */
export type Subject = Pick<Case, 'program'> & Partial<Pick<Case, 'files' | 'stdin' | 'switchesOn'>>;

/** What the reference makes of a subject that conforms and ends normally. */
export interface Reading {
  readonly subject: Subject;
  readonly output: string;
  readonly status: number;
  /** The output under the contrary choices. */
  readonly alternative?: string;
  /** Why the standard does not fix all that it does. */
  readonly doubt?: string;
}

export interface Objection {
  readonly objection: string;
}

/** Checks that disagree: most often one, but some faults show only in company. */
export interface Suspect extends Disagreement {
  readonly checks: readonly Check[];
}

export interface BenchSettings extends Dialect {
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal;
}

interface Trial {
  readonly grade: Grade;
  readonly seen: Observation;
  readonly source: string;
}

const ALL_CHECKING = '>>TURN EC-ALL CHECKING ON\n';
const OUTPUT_DIFFERS = 'the output differs';
const CHOICE = "it hangs on the implementor's choices";
const UNCHECKED = 'it goes on after a fatal exception condition';

function halvesOf<Item>(items: readonly Item[]): Item[][] {
  const half = Math.ceil(items.length / 2);
  return [items.slice(0, half), items.slice(half)];
}

function withChecking(subject: Subject): Subject {
  const { program } = subject;
  if ('parts' in program) {
    return {
      ...subject,
      program: { parts: { ...program.parts, directives: ALL_CHECKING + (program.parts.directives ?? '') } },
    };
  }
  const sources = Object.entries(program.sources).map(([name, text]) => [name, ALL_CHECKING + text]);
  return { ...subject, program: { sources: Object.fromEntries(sources) } };
}

/** Whole source units have no end marker, so a run of them that prints nothing shows nothing. */
export function isSilent({ subject, output }: Reading): boolean {
  return 'sources' in subject.program && output.trim() === '';
}

/** Why an observation of the reference is of no use, if it is not. */
export function objectionTo({ fault, accepted, messages, run }: Observation): string | undefined {
  const error = messages.find(({ severity }) => severity === 'error');
  if (fault) return fault.reason;
  if (!accepted) return `${error?.text} [${error?.rule}]`;
  if (!run) return 'there is no program to run';
  return run.ending === 'normal' ? undefined : run.stderr.trimEnd().split('\n').at(-1);
}

/** Puts programs to the reference and to the compiler under test, just as `test` would put them as cases. */
export class Bench {
  private readonly pace = new Pace();

  constructor(
    readonly reference: Implementation,
    private readonly contrary: Implementation,
    readonly compiler: Implementation,
    readonly settings: BenchSettings,
  ) {}

  private masked<Value>(value: Value): Value {
    return this.compiler.secrets?.mask(value) ?? value;
  }

  private failure(grade: Grade): Disagreement {
    return failureOf(this.compiler.secrets?.maskGrade(grade) ?? grade);
  }

  question(
    subject: Subject,
    asked: Implementation,
    expect: Case['expect'] = { kind: 'probe', question: '' },
  ): Question {
    const blank = {
      file: '',
      line: 1,
      id: '',
      title: '',
      rules: [],
      defects: [],
      requires: [],
      files: {},
      stdin: '',
      switchesOn: [],
    };
    return questionsOf({ ...blank, ...subject, editions: [this.settings.edition], expect }, asked, this.settings)[0];
  }

  async observe(implementation: Implementation, job: Job): Promise<Observation> {
    const [observation] = await implementation.perform(job, this.settings.signal);
    if (observation.fault?.verdict === 'error' && !implementation.isReference)
      throw new InputError(this.masked(observation.fault.reason));
    return observation;
  }

  async read(
    subject: Subject,
    timeoutSeconds = this.settings.timeoutSeconds,
    reader = this.reference,
  ): Promise<Reading | Objection> {
    const { job, endMarker } = this.question(subject, reader);
    const observation = await this.observe(reader, { ...job, timeoutSeconds });
    const { run } = observation;
    const objection = objectionTo(observation);
    if (objection !== undefined || !run) return { objection: objection ?? '' };
    const ending = endMarker === undefined ? '' : `${endMarker}\n`;
    if (!run.stdout.endsWith(ending)) return { objection: 'the run does not show that it reached its end' };
    return { subject, output: run.stdout.slice(0, run.stdout.length - ending.length), status: run.status };
  }

  /** Reads the subject, and then looks for what in it the standard leaves open. */
  async examine(subject: Subject, timeoutSeconds?: number): Promise<Reading | Objection> {
    const reading = await this.read(subject, timeoutSeconds);
    if ('objection' in reading) return reading;
    const other = await this.read(subject, timeoutSeconds, this.contrary);
    if ('objection' in other) return { ...reading, doubt: `${CHOICE}: ${other.objection}` };
    if (other.output !== reading.output || other.status !== reading.status) {
      return { ...reading, alternative: other.output, doubt: CHOICE };
    }
    // 14.5.12.1.2: what follows a fatal condition that is not checked is the implementor's.
    const checked = !has(this.settings.edition, 'exception-conditions')
      ? reading
      : await this.read(withChecking(subject), timeoutSeconds);
    return 'objection' in checked ? { ...reading, doubt: `${UNCHECKED}: ${checked.objection}` } : reading;
  }

  /** Those checks that the compiler takes, as `takes` tells from its diagnosis. It halves them, and runs nothing. */
  async accepted(
    checks: readonly Check[],
    takes = (seen: Observation) => seen.accepted && !seen.fault,
  ): Promise<Check[]> {
    if (checks.length === 0) return [];
    const { job } = this.question({ program: { parts: pack(checks) } }, this.compiler, { kind: 'accept' });
    if (takes(await this.observe(this.compiler, job))) return [...checks];
    if (checks.length === 1) return [];
    const [first, second] = halvesOf(checks);
    return [...(await this.accepted(first, takes)), ...(await this.accepted(second, takes))];
  }

  /** With `isHasty`, it waits only a few times as long as the compiler has lately needed. */
  private async trial({ subject, output, status }: Reading, isHasty: boolean): Promise<Trial> {
    const expect: RunExpectation = { kind: 'run', outputs: [output], status, files: {} };
    const { job, endMarker } = this.question(subject, this.compiler, expect);
    const timeoutSeconds = isHasty ? this.pace.limit(job.timeoutSeconds) : job.timeoutSeconds;
    const began = performance.now();
    const seen = await this.observe(this.compiler, { ...job, timeoutSeconds });
    if (seen.run && !seen.fault) this.pace.note(began);
    // Only the run of a program is expected to loop.
    if (timeoutSeconds < job.timeoutSeconds && seen.fault?.verdict === 'timeout' && !seen.run)
      return this.trial({ subject, output, status }, false);
    return {
      grade: gradeRun(expect, seen, this.compiler, endMarker),
      seen,
      source: String(job.files[job.programs[0].sources[0]]),
    };
  }

  async disagreement(reading: Reading, isHasty = true): Promise<Disagreement | undefined> {
    const { grade } = await this.trial(reading, isHasty);
    if (grade.verdict === 'pass') return undefined;
    const { reason, expected = '', actual = '' } = grade;
    return reason === OUTPUT_DIFFERS
      ? this.masked(outputDisagreement(expected, actual, reading.alternative))
      : this.failure(grade);
  }

  /** Runs checks in one compilation. If that fails as a whole, it runs the likely culprits and the rest apart. `discard` gets those that the reference objects to. */
  async suspects(
    checks: readonly Check[],
    discard: (check: Check, objection: string) => void = () => {},
  ): Promise<Suspect[]> {
    const apart = async (groups: readonly Check[][]): Promise<Suspect[]> => {
      const found: Suspect[] = [];
      for (const group of groups.filter(({ length }) => length > 0))
        found.push(...(await this.suspects(group, discard)));
      return found;
    };
    const reading = await this.read({ program: { parts: pack(checks) } });
    if ('objection' in reading) {
      if (checks.length > 1) return apart(halvesOf(checks));
      discard(checks[0], reading.objection);
      return [];
    }
    const { grade, seen, source } = await this.trial(reading, true);
    if (grade.verdict === 'pass') return [];
    const [expected, actual] = [grade.expected, grade.actual].map((output = '') => unpack(output, checks.length));
    if (grade.reason === OUTPUT_DIFFERS && expected && actual) {
      return checks.flatMap((check, index) => {
        const disagreement = this.masked(outputDisagreement(expected[index], actual[index]));
        return disagreement ? [{ ...disagreement, checks: [check] }] : [];
      });
    }
    const whole = [{ ...this.failure(grade), checks }];
    if (checks.length === 1) return whole;
    const blamed = blamedIn(source, seen);
    const unblamed = checks.filter((_check, index) => !blamed.includes(index + 1));
    const rest = unblamed.length === checks.length && !seen.run ? await this.accepted(checks) : unblamed;
    const culprits = checks.filter((check) => !rest.includes(check)).map((check) => [check]);
    const found = await apart(culprits.length > 0 ? [...culprits, rest] : halvesOf(checks));
    return found.length > 0 ? found : whole;
  }
}

/** Opens a bench for each `--impl`. The reference is under test only if nothing else is named. */
export function withBenches<Result>(
  namesOrPaths: readonly string[],
  options: OpenOptions,
  settings: BenchSettings,
  work: (benches: readonly Bench[]) => Promise<Result>,
): Promise<Result> {
  const names = [...new Set([...REFERENCES.keys(), ...namesOrPaths])];
  const tested = namesOrPaths.filter((name) => name !== 'reference');
  return withImplementations(names, options, (opened) => {
    const [reference, contrary] = opened;
    const compilers = tested.length > 0 ? opened.filter((_each, index) => tested.includes(names[index])) : [reference];
    return work(compilers.map((compiler) => new Bench(reference, contrary, compiler, settings)));
  });
}

const REMEMBERED = 10;
const TIMES = 3;
const LEAST_SECONDS = 1;

/** How long work has lately taken. A search meets many endless loops, and cannot give each the full time limit. */
export class Pace {
  private recent: number[] = [];

  /** For work that started at this reading of `performance.now`, and has just ended. */
  note(began: number): void {
    this.recent = [(performance.now() - began) / 1000, ...this.recent].slice(0, REMEMBERED);
  }

  limit(mostSeconds: number): number {
    if (this.recent.length === 0) return mostSeconds;
    return Math.min(mostSeconds, Math.max(LEAST_SECONDS, TIMES * Math.max(...this.recent)));
  }
}
