import type { FileContent, RunExpectation } from '../cases/case.js';
import type { Implementation, Observation, RunObservation } from '../runner/implementation.js';
import { faultGrade, type Grade, inconclusive, missingFeature, PASS, refusalGrade } from './grade.js';
import { gradeReports } from './report-files.js';
import { gradeScreen } from './screens.js';

type Judged = Pick<Implementation, 'isReference' | 'ignoresTrailingSpaces' | 'reportLayout'>;

const NOTHING_TO_RUN = 'the compiler made no program to run';

function normalised(output: string, { ignoresTrailingSpaces }: Judged): string {
  return ignoresTrailingSpaces ? output.replace(/(?<! ) +$/gm, '') : output;
}

/** Takes the end marker off a run's output. */
function readOutput(stdout: string, endMarker: string | undefined): { output: string; reachedEnd: boolean } {
  const ending = endMarker === undefined ? '' : `${endMarker}\n`;
  const reachedEnd = stdout.endsWith(ending);
  return { output: reachedEnd ? stdout.slice(0, stdout.length - ending.length) : stdout, reachedEnd };
}

function abnormalEnd({ status, stderr }: RunObservation): string {
  const lines = stderr.trim().split('\n');
  const message = lines.find((line) => /error|abnormal/i.test(line)) ?? lines[0];
  return `the run ended abnormally${message ? `: ${message}` : `, with status ${status}`}`;
}

function endingFault(expectation: RunExpectation, run: RunObservation, { isReference }: Judged): string | undefined {
  const { abnormal, status = 0 } = expectation;
  if (run.undefinedBehaviour) return abnormalEnd(run);
  if (abnormal) {
    if (run.ending === 'normal') return 'the run ended normally, and must end abnormally';
    const isWrongCondition = isReference && abnormal.exception !== undefined && run.exception !== abnormal.exception;
    return isWrongCondition ? `${abnormalEnd(run)}; the cause must be ${abnormal.exception}` : undefined;
  }
  // Only the reference can tell an abnormal end from a status that the program asked for.
  if (run.ending === 'abnormal' && (isReference || status === 0)) return abnormalEnd(run);
  return run.status === status ? undefined : `the run ended with status ${run.status}, not ${status}`;
}

/** A run that shows a fatal condition and goes on breaks the rule that it must end, which has cases of its own. */
function showsDetection(
  { abnormal, outputs }: RunExpectation,
  run: RunObservation,
  judged: Judged,
  endMarker?: string,
): boolean {
  if (!abnormal?.detected || judged.isReference || run.ending !== 'normal') return false;
  const { output, reachedEnd } = readOutput(normalised(run.stdout, judged), endMarker);
  return reachedEnd && outputs.some((before) => normalised(before + abnormal.detected, judged) === output);
}

function fileGrade(name: string, content: FileContent | null, left: string | undefined): Grade | undefined {
  if (content === null)
    return left === undefined ? undefined : { verdict: 'fail', reason: `the file ${name} must not exist` };
  if (left === undefined) return { verdict: 'fail', reason: `the run left no file ${name}` };
  const bytes = Buffer.from(left, 'latin1');
  const inHex = (data: Uint8Array): string =>
    `${Buffer.from(data).toString('hex').replace(/../g, '$& ').replace(/.{48}/g, '$&\n')}\n`;
  const [expected, actual] =
    typeof content === 'string' ? [content, bytes.toString().replaceAll('\r\n', '\n')] : [inHex(content), inHex(bytes)];
  return expected === actual ? undefined : { verdict: 'fail', reason: `the file ${name} differs`, expected, actual };
}

export function gradeRun(
  expectation: RunExpectation,
  observation: Observation,
  judged: Judged,
  endMarker?: string,
): Grade {
  const stopped = faultGrade(observation) ?? refusalGrade(observation);
  if (stopped) return stopped;
  const { run } = observation;
  if (!run) return { verdict: 'fail', reason: NOTHING_TO_RUN, cause: NOTHING_TO_RUN };
  if (showsDetection(expectation, run, judged, endMarker)) return PASS;
  const { output, reachedEnd } = readOutput(
    normalised(run.stdout, judged),
    expectation.abnormal ? undefined : endMarker,
  );
  const outputs = expectation.outputs.map((allowed) => normalised(allowed, judged));
  const matches = outputs.includes(output);
  const reason =
    endingFault(expectation, run, judged) ??
    (reachedEnd ? undefined : 'the run did not reach its end') ??
    (matches ? undefined : 'the output differs');
  const cause = missingFeature(observation);
  if (reason) return { verdict: 'fail', reason, cause, ...(matches ? {} : { expected: outputs[0], actual: output }) };
  const [wrongFile] = Object.entries(expectation.files).flatMap(
    ([name, content]) => fileGrade(name, content, run.files[name]) ?? [],
  );
  const wrong =
    wrongFile ??
    gradeReports(expectation.reports ?? {}, run.files, judged.reportLayout) ??
    gradeScreen(expectation.screen, run.screen);
  return wrong ? { cause, ...wrong } : PASS;
}

/** An abnormal end shows something only if the twin, which raises no fatal condition, runs to its end. */
export function gradeTwinRun(twin: Observation, judged: Judged, endMarker?: string): Grade {
  if (twin.fault?.verdict === 'error') return faultGrade(twin) ?? PASS;
  const { run } = twin;
  if (run?.ending === 'normal' && readOutput(normalised(run.stdout, judged), endMarker).reachedEnd) return PASS;
  return inconclusive('the twin, which raises no fatal condition, did not run to its end either');
}

/** A probe cannot fail: it has an answer, or it is inconclusive. To end the run after some output is an answer. */
export function gradeProbe(observation: Observation, judged: Judged, endMarker?: string): Grade {
  const stopped = faultGrade(observation);
  if (stopped) return stopped;
  const { run } = observation;
  if (!run) return { reason: NOTHING_TO_RUN, ...refusalGrade(observation), verdict: 'inconclusive' };
  const { output, reachedEnd } = readOutput(normalised(run.stdout, judged), endMarker);
  if (run.ending === 'abnormal') {
    if (run.stdout === '' || run.undefinedBehaviour) return { verdict: 'inconclusive', reason: abnormalEnd(run) };
    return { verdict: 'observed', actual: `${output}(abnormal end)\n`, reason: abnormalEnd(run) };
  }
  if (!reachedEnd || run.stdout === '') return { verdict: 'inconclusive', reason: 'the run did not reach its end' };
  return { verdict: 'observed', actual: output };
}
