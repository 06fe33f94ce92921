import { isFeature, withWholes } from '../../reference-impl/standard/features/index.js';
import { InputError } from '../input/input-error.js';
import type { Observation } from '../runner/implementation.js';
import type { Bench, Suspect } from './bench.js';
import { byOptions, type Check } from './check.js';
import { type Feature, FEATURES, featuresOf, TRIED_FEATURES } from './generator/features.js';

export interface Learning {
  /** What the generator may use. */
  readonly features: ReadonlySet<Feature>;
  /** The samples that the compiler took, but ran wrongly. */
  readonly failures?: readonly Suspect[];
}

function takes({ accepted, fault, messages }: Observation): boolean {
  return accepted && !fault && !messages.some(({ missingFeature }) => missingFeature);
}

/** Throws an InputError if the compiler cannot run the least of programs. */
export async function learn(bench: Bench): Promise<Learning> {
  const { name, unclaimed = [] } = bench.compiler.info;
  const [failure] = await bench.suspects([
    { data: '01 TEXT-1 PIC X.', procedure: 'MOVE "A" TO TEXT-1 DISPLAY TEXT-1' },
  ]);
  if (failure) throw new InputError(`${name} cannot be fuzzed, as it fails on one MOVE and DISPLAY: ${failure.reason}`);
  const claimed = featuresOf(bench.settings.edition).filter(
    (feature) => !(isFeature(feature) ? withWholes(feature) : [feature]).some((each) => unclaimed.includes(each)),
  );
  const samples = claimed.map((feature): Check => FEATURES[feature]);
  const accepted: Check[] = [];
  for (const group of byOptions(samples)) accepted.push(...(await bench.accepted(group, takes)));
  const features = new Set(claimed.filter((feature) => accepted.includes(FEATURES[feature])));
  const failures: Suspect[] = [];
  for (const feature of TRIED_FEATURES.filter((each) => features.has(each))) {
    const suspects = await bench.suspects([FEATURES[feature]]);
    if (suspects.length > 0) features.delete(feature);
    failures.push(...suspects);
  }
  return { features, failures };
}
