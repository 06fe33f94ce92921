import { relative, sep } from 'node:path';
import type { Case } from '../cases/case.js';
import { NO_MESSAGE_CONTROL } from '../message-control/network-file.js';
import { PACKAGE_ROOT } from '../package.js';
import { BUNDLED_CASES } from '../register/register.js';
import { NO_TERMINAL, type Result } from '../results/results.js';
import { jobDigest } from '../runner/cache.js';
import type { Implementation, Job, Observation } from '../runner/implementation.js';
import { gradeFlag, gradeViolation } from './diagnosis.js';
import { abridged, evidenceOf } from './evidence.js';
import { faultGrade, type Grade, inconclusive, PASS, refusalGrade } from './grade.js';
import type { Ask } from './noise.js';
import { type Question, questionsOf, type Settings } from './questions.js';
import { gradeProbe, gradeRun, gradeTwinRun } from './run.js';

interface Answer {
  readonly question: Question;
  readonly original: Observation;
  readonly twin?: Observation;
}

async function gradeOf({ rules }: Case, answer: Answer, implementation: Implementation, ask: Ask): Promise<Grade> {
  const { question, original, twin } = answer;
  const { expectation, site, endMarker } = question;
  if (expectation.kind === 'probe') return gradeProbe(original, implementation, endMarker);
  if (expectation.kind === 'run') {
    const grade = gradeRun(expectation, original, implementation, endMarker);
    return grade.verdict === 'pass' && twin ? gradeTwinRun(twin, implementation, question.twinEndMarker) : grade;
  }
  if (!twin || !question.twin || !site) return faultGrade(original) ?? refusalGrade(original) ?? PASS;
  const pair = {
    original: { job: question.job, observation: original },
    twin: { job: question.twin, observation: twin },
    site,
    ask,
  };
  if (expectation.kind === 'flag') return gradeFlag(expectation.flag, pair, implementation);
  return gradeViolation(rules, pair, implementation);
}

/**
 * A compiler that only warns meets both "accepted" and "violation": its warning shows which it believes. Any other
 * result that both readings allow shows nothing.
 */
function readingOf(answers: readonly Answer[], grades: readonly Grade[]): Result['reading'] {
  const met = answers.filter((_answer, index) => grades[index].verdict === 'pass');
  const telling = met.length === 1 ? met[0] : met.find(({ question }) => question.site);
  if (met.length > 0) return telling?.question.reading;
  return grades.every(({ verdict }) => verdict === 'fail') ? 'neither' : undefined;
}

/** Why a case is not put to an implementation at all, if it is not. */
export function excuseFor(
  { requires, mcs, keys, expect, switchesOn }: Case,
  {
    info,
    hasMessageControl,
    hasTerminal,
    setsSwitches,
  }: Pick<Implementation, 'info' | 'hasMessageControl' | 'hasTerminal' | 'setsSwitches'>,
): Grade | undefined {
  const unclaimed = requires.find((feature) => info.unclaimed?.includes(feature));
  if (unclaimed) return { verdict: 'unsupported', reason: `does not claim ${unclaimed}`, cause: unclaimed };
  if (mcs && !hasMessageControl && (expect.kind === 'run' || expect.kind === 'probe'))
    return { verdict: 'unsupported', reason: NO_MESSAGE_CONTROL, cause: NO_MESSAGE_CONTROL };
  if (keys !== undefined && !hasTerminal) return { verdict: 'unsupported', reason: NO_TERMINAL, cause: NO_TERMINAL };
  if (switchesOn.length === 0 || setsSwitches) return undefined;
  return inconclusive('the profile does not say how to set switches');
}

function locationOf({ file, line }: Case): Result['location'] {
  const base = file.startsWith(BUNDLED_CASES + sep) ? PACKAGE_ROOT : '.';
  const way = relative(base, file).split(sep);
  return { file: way[0] === '..' ? file : way.join('/'), line };
}

/** Puts a case that applies under the settings to an implementation. */
export async function judge(
  testCase: Case,
  implementation: Implementation,
  settings: Settings,
  signal?: AbortSignal,
): Promise<Result> {
  const questions = questionsOf(testCase, implementation, settings);
  const [{ expectation }] = questions;
  const describe = ({ verdict, expected, actual, ...rest }: Grade): Result => ({
    case: testCase.id,
    implementation: implementation.info.name,
    verdict,
    kind: expectation.kind,
    flag: expectation.kind === 'flag' ? expectation.flag : undefined,
    title: testCase.title,
    rules: [...testCase.rules],
    ruleNames: testCase.ruleNames && [...testCase.ruleNames],
    defects: [...testCase.defects],
    location: locationOf(testCase),
    ...rest,
    expected: expected && abridged(expected),
    actual: actual && abridged(actual),
  });
  const excuse = excuseFor(testCase, implementation);
  if (excuse) return describe(excuse);

  // Two readings often differ only in what they expect of one program.
  const observed = new Map<string, Observation>();
  const observe = async (job: Job): Promise<Observation> => {
    const key = questions.length > 1 ? jobDigest(job) : undefined;
    const observation = observed.get(key ?? '') ?? (await implementation.perform(job, signal))[0];
    if (key) observed.set(key, observation);
    return observation;
  };
  const ask: Ask = async (job) => (implementation.canPerform?.(job) === false ? undefined : observe(job));
  const answers: Answer[] = [];
  const grades: Grade[] = [];
  for (const question of questions) {
    const original = await observe(question.job);
    const twin = question.twin && (await (question.site ? observe : ask)(question.twin));
    answers.push({ question, original, twin });
    grades.push(await gradeOf(testCase, { question, original, twin }, implementation, ask));
  }
  const [{ question, original, twin }] = answers;
  return {
    ...describe(grades[0]),
    reading: testCase.published && readingOf(answers, grades),
    unclear: testCase.published === 'unclear' || undefined,
    ...evidenceOf(question.job, original, question.twin && twin && { job: question.twin, observation: twin }),
  };
}
