import { workerData } from 'node:worker_threads';
import { adoptChoices } from '../../../reference-impl/standard/choice-sets.js';
import type { RunRequest } from './run-program.js';

const request: RunRequest = workerData;
adoptChoices(request.choices);
void import('./run-program.js').then(({ runProgram }) => runProgram(request));
