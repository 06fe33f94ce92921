import { InputError } from '../input/input-error.js';
import type { Plan } from '../runner/plan.js';
import { readResults } from './file.js';
import {
  type ImplementationInfo,
  isFailure,
  keyOf,
  readingOf,
  type Result,
  type Results,
  VERDICTS,
} from './results.js';

/** The earlier verdicts that call for another run: by default, those that fail a run. */
export interface VerdictChoice {
  readonly verdict?: readonly string[];
  readonly excludeVerdict?: readonly string[];
}

/** An earlier run, of which what failed or never ran is to be run again. */
export class Rerun {
  private readonly earlier: Results;
  private readonly known: ReadonlyMap<string, Result>;
  private readonly pending: NonNullable<Results['pending']>;
  private readonly pendingKeys: ReadonlySet<string>;
  private readonly planned: NonNullable<Results['pending']>;

  /** Throws an InputError unless that run was on these implementations. */
  constructor(
    readonly file: string,
    private readonly plan: Plan,
    private readonly implementations: readonly ImplementationInfo[],
    private readonly verdicts: VerdictChoice = {},
  ) {
    const strange = [...(verdicts.verdict ?? []), ...(verdicts.excludeVerdict ?? [])].find(
      (each) => !VERDICTS.some((one) => one === each),
    );
    if (strange) throw new InputError(`"${strange}" is not a verdict: they are ${VERDICTS.join(', ')}`);
    this.earlier = readResults(file);
    const stranger = implementations.find(({ name }) => !this.infoOf(name));
    if (stranger) throw this.refusal(`has no results for ${stranger.name}: give that run's --impl`);
    const { results, partial, pending } = this.earlier;
    this.known = new Map(results.map((result) => [keyOf(result), result]));
    this.planned = plan.trials
      .flatMap(({ ids }) => ids)
      .flatMap((id) => this.earlier.implementations.map(({ name }) => ({ case: id, implementation: name })));
    // An interrupted run that does not say what it left may have left any case that has no result.
    this.pending = pending ?? (partial ? this.planned.filter((each) => !this.known.has(keyOf(each))) : []);
    this.pendingKeys = new Set(this.pending.map(keyOf));
  }

  private infoOf(name: string): ImplementationInfo | undefined {
    return this.earlier.implementations.find((info) => info.name === name);
  }

  private refusal(message: string): InputError {
    return new InputError([{ file: this.file, message }]);
  }

  readonly wanted = (id: string, implementation: string): boolean => {
    const key = keyOf({ case: id, implementation });
    const result = this.known.get(key);
    return result ? this.isWanted(result) : this.pendingKeys.has(key);
  };

  private isWanted({ verdict }: Result): boolean {
    const { verdict: chosen, excludeVerdict: excluded } = this.verdicts;
    return (chosen?.includes(verdict) ?? isFailure(verdict)) && !excluded?.includes(verdict);
  }

  /** The earlier results on the chosen cases that need no second run. */
  get settled(): Result[] {
    return this.planned.flatMap((each) => this.known.get(keyOf(each)) ?? []).filter((result) => !this.isWanted(result));
  }

  /** Throws an InputError if the verdicts of the two runs could not stand in one file. */
  checkCombinable(): void {
    const { earlier, plan } = this;
    const refuse = (run: string): InputError =>
      this.refusal(`is of ${run}, so this run can neither add to it nor replace it: write the results elsewhere`);
    if (earlier.suite !== plan.suite) throw refuse('another suite');
    if (readingOf(earlier) !== readingOf(plan)) throw refuse(`another reading (${readingOf(earlier)})`);
    for (const { name, version } of this.implementations) {
      const earlierVersion = this.infoOf(name)?.version;
      if (earlierVersion !== version) throw refuse(`another version of ${name} (${earlierVersion})`);
    }
  }

  /** The earlier results, brought up to date. */
  combinedWith(later: Results): Results {
    const { earlier } = this;
    const results = new Map([...this.known, ...later.results.map((result) => [keyOf(result), result] as const)]);
    const pending = this.pending.filter((each) => !results.has(keyOf(each)));
    return {
      ...earlier,
      seconds: (earlier.seconds ?? 0) + (later.seconds ?? 0),
      partial: pending.length > 0 || undefined,
      pending: pending.length > 0 ? pending : undefined,
      results: [...results.values()],
      gates: [
        ...new Map([earlier, later].flatMap(({ gates = [] }) => gates).map((gate) => [keyOf(gate), gate])).values(),
      ],
    };
  }
}
