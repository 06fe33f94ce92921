import { type Case, sidesOf } from '../cases/case.js';
import type { Result } from '../results/results.js';
import type { Implementation, Observation } from '../runner/implementation.js';
import type { Grade } from './grade.js';
import type { Question } from './questions.js';

// A correction or a later edition may change what a case expects. Each expectation is put to the implementation.

export interface Answer {
  readonly question: Question;
  readonly original: Observation;
  readonly twin?: Observation;
  readonly grade: Grade;
}

/**
 * A compiler that only warns meets both "accepted" and "violation": its warning shows which it believes. Any other
 * result that both readings allow shows nothing.
 */
function followed(answers: readonly Answer[]): Question | 'neither' | undefined {
  const met = answers.filter(({ grade }) => grade.verdict === 'pass').map(({ question }) => question);
  if (met.length > 0) return met.length === 1 ? met[0] : met.find(({ site }) => site);
  return answers.every(({ grade }) => grade.verdict === 'fail') ? 'neither' : undefined;
}

/** Which text the implementation was seen to follow. */
export function standingOf(
  testCase: Case,
  answers: readonly Answer[],
): Pick<Result, 'reading' | 'sides' | 'follows' | 'cites'> {
  const sides = sidesOf(testCase).map(({ edition }) => edition);
  const ofCorrection = followed(answers.filter(({ question }) => question.side === sides[0]));
  const ofEdition = followed(answers.filter(({ question }) => question.reading === 'corrected'));
  return {
    reading: testCase.published && (typeof ofCorrection === 'object' ? ofCorrection.reading : ofCorrection),
    ...(testCase.changed && {
      sides,
      cites: [...(testCase.cites ?? [])],
      follows: typeof ofEdition === 'object' ? ofEdition.side : ofEdition,
    }),
  };
}

/** The first answer's, except that no compiler is failed for following what may be a corrigendum that we do not have. */
export function decidingGrade(testCase: Case, answers: readonly Answer[], { isReference }: Implementation): Grade {
  const [{ grade, question }] = answers;
  const next = testCase.changed?.[0].edition;
  if (!testCase.isPerhapsCorrected || isReference || grade.verdict === 'pass') return grade;
  const later = answers.find((answer) => answer.question.side === next && question.side < answer.question.side);
  const reason = `follows the text of ${next}, which may have come with a corrigendum`;
  return later?.grade.verdict === 'pass' ? { verdict: 'pass', reason } : grade;
}
