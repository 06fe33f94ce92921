import { workerData } from 'node:worker_threads';
import { adoptChoices, type ChoiceSet } from '../../reference-impl/standard/choice-sets.js';
import type { Job, Observation } from './implementation.js';

const choices: ChoiceSet = workerData?.choices ?? 'usual';
adoptChoices(choices);
const loading = import('./reference-jobs.js');

export default async function perform(job: Job): Promise<Observation[]> {
  return (await loading).perform(job);
}
