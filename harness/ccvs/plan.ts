import type { Plan } from '../runner/plan.js';
import { keptFolder, prepareToKeep } from './keep.js';
import { type ChainOptions, runChain } from './run.js';
import { loadChains, type Selection } from './suite.js';

/** The chosen programs of the suite in a file, one trial for each chain. Throws an InputError. */
export function ccvsPlan(file: string, options: Selection & Omit<ChainOptions, 'signal'>): Plan {
  return {
    suite: 'ccvs85',
    edition: 1985,
    trials: loadChains(file, options).map((chain) => ({
      ids: chain.programs.map(({ name }) => name),
      prepare(implementation) {
        if (options.keep !== undefined) prepareToKeep(keptFolder(options.keep, implementation, chain));
      },
      judge: (implementation, signal) => runChain(chain, implementation, { ...options, signal }),
    })),
  };
}
