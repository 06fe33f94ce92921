import test from 'ava';
import { CORRECTIONS } from '../../reference-impl/standard/corrections.js';
import type { Edition } from '../../reference-impl/standard/editions.js';
import type { Case } from '../cases/case.js';
import { readCases } from '../cases/load.js';
import { YamlFile } from '../input/yaml.js';
import { loadRegister } from '../register/register.js';
import type { Implementation } from '../runner/implementation.js';
import { openReference } from '../runner/reference.js';
import { Bench } from './bench.js';
import type { Finding } from './finding.js';

export const SETTINGS = { edition: 2002, corrections: CORRECTIONS, timeoutSeconds: 60 } as const;
export const register = loadRegister();

const reference = openReference('reference', 'usual', 1);
const contrary = openReference('reference-contrary', 'contrary', 1);
test.after.always(() => Promise.all([reference.close(), contrary.close()]));

/** A bench whose compiler is the reference, behind an edit of every source file. */
export function benchWith(
  plant: (source: string) => string,
  base: Implementation = reference,
  edition: Edition = SETTINGS.edition,
): Bench {
  const compiler: Implementation = {
    ...base,
    info: { name: 'planted', version: '1' },
    isReference: false,
    perform(job) {
      const files = Object.entries(job.files).map(([name, content]) => [name, plant(Buffer.from(content).toString())]);
      const programs = job.programs.map((program) => ({ ...program, undefined: 'ignore' as const }));
      return base.perform({ ...job, programs, files: Object.fromEntries(files) });
    },
  };
  return new Bench(reference, contrary, compiler, { ...SETTINGS, edition });
}

/** A bench whose compiler conforms, with other choices than the reference's. */
export function contraryBench(): Bench {
  return benchWith((source) => source, contrary);
}

/** Throws unless the finding passes `lint`. */
export function caseIn({ id, yaml }: Finding): Case {
  return readCases(new YamlFile(`${id}.yaml`, yaml), register)[0];
}
