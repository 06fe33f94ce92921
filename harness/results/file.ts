import { readJson } from '../input/json.js';
import { type OutputKind, writeOutput } from './output.js';
import { type Results, resultsSchema } from './results.js';

export const RESULTS: OutputKind = {
  name: 'a results file',
  recognises(text) {
    try {
      return resultsSchema.safeParse(JSON.parse(text)).success;
    } catch {
      return false;
    }
  },
};

/** Throws an InputError. */
export function readResults(file: string): Results {
  return readJson(file, RESULTS.name, resultsSchema);
}

export function writeResults(file: string, results: Results): void {
  writeOutput(file, `${JSON.stringify(results, undefined, 1)}\n`);
}
