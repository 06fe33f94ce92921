import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { excuseFor } from '../grading/judge.js';
import { questionsOf } from '../grading/questions.js';
import { InputError } from '../input/input-error.js';
import { loadProfile } from '../profiles/profile.js';
import { ruleNumbered } from '../register/citations.js';
import { requireEmpty } from '../results/output.js';
import { writeFiles } from '../runner/folder.js';
import { type Choice, select } from '../runner/selection.js';
import { traitsOf } from '../runner/transcript.js';
import { obstacleTo, reproductionOf } from './script.js';
import { type Reproduced, SUITES } from './suites.js';

export interface Written {
  readonly count: number;
  /** Each case that was left out, and why. */
  readonly omissions: readonly string[];
}

/** Writes cases as tests that need nothing of cobconform. Throws an InputError. */
export function writeReproductions(
  out: string,
  choice: Choice,
  profileName: string,
  format: keyof typeof SUITES,
): Written {
  requireEmpty(out, 'what it holds could be lost');
  const { register, cases, settings } = select(choice);
  const profile = loadProfile(profileName, register);
  const traits = traitsOf(profile, 'unknown');
  const omissions: string[] = [];
  const reproduced = cases.flatMap((testCase): Reproduced[] => {
    const { id, title, rules, ruleNames = [] } = testCase;
    const [question] = questionsOf(testCase, traits, settings);
    const obstacle = excuseFor(testCase, traits, settings)?.reason ?? obstacleTo(question, profile);
    if (obstacle) omissions.push(`${id}: ${obstacle}`);
    if (obstacle) return [];
    const gists = rules.map(
      (rule) => `ISO/IEC 1989:${register.edition}, ${rule}: ${ruleNumbered(register, rule)?.gist ?? ''}`,
    );
    const keywords = [...new Set(['cobconform', ...ruleNames.map((name) => name.split(/[/ ]/)[0])])];
    return [{ id, title, keywords, files: reproductionOf(question, profile, [`${id}: ${title}`, ...gists]) }];
  });
  if (reproduced.length === 0) throw new InputError(`there is nothing to write: ${omissions.join('; ')}`);
  const files = SUITES[format](reproduced);
  writeFiles(out, files);
  for (const name of Object.keys(files).filter((each) => each.endsWith('run.sh'))) chmodSync(join(out, name), 0o755);
  return { count: reproduced.length, omissions };
}
