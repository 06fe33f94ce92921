import { isFailure } from '../results/results.js';
import type { Observation, RunObservation } from '../runner/implementation.js';
import { gradeCommunication } from './communication.js';
import { type Checks, type Grade, gradeCompilation, NO_CHECKS } from './grade.js';
import { type CcvsProgram, operatorCheck } from './suite.js';
import { scriptFor } from './networks.js';
import { failuresIn, printedLines, totalsIn } from './printout.js';
import { PRINT_FILE } from './slots.js';

const LAST_LINES_SHOWN = 6;
/** The last line that a USE procedure prints for a fatal I-O status. SQ129A prints only its check of status 35. */
const MAY_END_HERE =
  /ABNORMAL TERMINATION (AT THIS POINT|OF PROGRAM HERE) IS ACCEPTABLE|OPEN ABSENT FILE INPUT +PASS +DECL-OPEN-TEST/;

function asText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

function failure(cause: string, lines: readonly string[], checks?: Checks): Grade {
  return { verdict: 'fail', reason: cause, cause, checks, actual: asText(lines) || undefined };
}

function byEye(reason: string, text: string, checks?: Checks): Grade {
  return { verdict: 'observed', reason, checks, actual: asText(printedLines(text)) };
}

/** A program that checks nothing itself makes files, and passes only when a later one finds them right. */
function gradeBySuccessor(run: RunObservation, successor: Grade | undefined, checks = NO_CHECKS): Grade {
  if (Object.keys(run.files).every((name) => name === PRINT_FILE))
    return failure('checked nothing and wrote no data file', []);
  if (successor && !isFailure(successor.verdict) && successor.verdict !== 'unsupported')
    return { verdict: 'pass', checks };
  const reason = 'has no checks of its own, and no later program of its chain found its files right';
  return { verdict: 'inconclusive', reason, cause: reason, checks };
}

/** A program with no print file displays PASS or FAIL on lines of their own. */
function gradeDisplay(stdout: string): Grade {
  const lines = printedLines(stdout);
  const count = (word: string): number => lines.filter((line) => line.trim() === word).length;
  const checks = { ...NO_CHECKS, passed: count('PASS'), failed: count('FAIL') };
  if (checks.failed === 0 && checks.passed > 0) return { verdict: 'pass', checks };
  return failure('displayed FAIL, or no PASS', lines, checks);
}

function gradeTotals(program: CcvsProgram, run: RunObservation, totals: Checks, successor?: Grade): Grade {
  const printout = run.files[PRINT_FILE];
  const failures = failuresIn(printout);
  const forOperator = operatorCheck(program);
  const excused = forOperator && failures.some((line) => line.includes(forOperator)) ? 1 : 0;
  const checks = { ...totals, failed: totals.failed - excused, inspect: totals.inspect + excused };
  if (checks.failed > 0) {
    const reason = `${checks.failed} of ${checks.passed + checks.failed} checks failed`;
    return { verdict: 'fail', reason, checks, actual: asText(failures) };
  }
  if (forOperator) return byEye('only an operator can judge STOP with a literal', run.stdout + printout, checks);
  if (checks.inspect > 0)
    return byEye(`a person must inspect ${checks.inspect} of its checks`, printout + run.stdout, checks);
  if (run.stdout.trim() !== '') return byEye('a person must read what it displayed', run.stdout, checks);
  if (checks.passed > 0) return { verdict: 'pass', checks };
  if (successor) return gradeBySuccessor(run, successor, checks);
  // The suite's names end in M where a person takes part, and in A where none does.
  if (program.name.endsWith('M')) return byEye('a person must read its print file', printout, checks);
  return { verdict: 'inconclusive', reason: 'ran to its end, but made no check', checks };
}

/** `successor` is the grade of the next program of the chain, if there is one. */
export function gradeExecution(program: CcvsProgram, observation: Observation, successor?: Grade): Grade {
  const { run } = observation;
  const printout = run?.files[PRINT_FILE] ?? '';
  const lastLines = printedLines(printout).slice(-LAST_LINES_SHOWN);
  const stopped = gradeCompilation(observation);
  if (stopped) return { ...stopped, actual: asText(lastLines) || undefined };
  if (!run) return failure('was accepted, but there was no program to run', []);
  const totals = totalsIn(printout);
  if (run.ending === 'abnormal') {
    if (MAY_END_HERE.test(lastLines.at(-1) ?? '') && failuresIn(printout).length === 0 && !totals?.failed) {
      return byEye(
        'ended abnormally where the suite allows it: a person must judge the cause',
        printout + run.stderr,
        totals,
      );
    }
    const message = printedLines(run.stderr)[0] ?? `status ${run.status}`;
    return { ...failure('ended abnormally', lastLines, totals), reason: `ended abnormally: ${message}` };
  }
  if (totals) return gradeTotals(program, run, totals, successor);
  const mentions = (text: string): boolean => program.lines.some((line) => line.includes(text));
  const script = program.module === 'CM' ? scriptFor(program) : undefined;
  if (script) return gradeCommunication(script, run, mentions('END OF TEST'));
  if (printout === '' && !mentions('TESTS WERE EXECUTED')) {
    if (run.stdout.includes('END OF TEST')) return gradeDisplay(run.stdout);
    if (successor) return gradeBySuccessor(run, successor);
  }
  return failure('did not print its totals', lastLines);
}
