import { InputError } from '../harness/input/input-error.js';
import { type ImplementationInfo, keyOf, readingOf, type Results, unjudgedIn } from '../harness/results/results.js';

export interface Run {
  readonly file: string;
  readonly results: Results;
}

export interface Merged extends Results {
  /** One sentence for each part of the results that is known to be missing. */
  readonly gaps: readonly string[];
}

/** Verdicts under different readings of the standard cannot be added up. CCVS85 has only one reading. */
function checkSameReading(runs: readonly Run[]): void {
  const [first, ...others] = runs.filter(({ results }) => results.suite === 'cases');
  const odd = others.find(({ results }) => readingOf(results) !== readingOf(first.results));
  if (!odd) return;
  const message = `was run with ${readingOf(odd.results)}, but ${first.file} with ${readingOf(first.results)}`;
  throw new InputError([{ file: odd.file, message }]);
}

/** Two versions under one name are kept apart. */
function withDistinctNames({ file, results }: Run, all: readonly ImplementationInfo[]): Results {
  const names = new Map(
    results.implementations.map(({ name, version }) => {
      const isShared = all.some((other) => other.name === name && other.version !== version);
      return [name, isShared ? `${name} (${version})` : name];
    }),
  );
  const renamed = (name: string): string => {
    const found = names.get(name);
    if (found !== undefined) return found;
    throw new InputError([{ file, message: `has results for "${name}", which is not among its implementations` }]);
  };
  return {
    ...results,
    implementations: results.implementations.map((info) => ({ ...info, name: renamed(info.name) })),
    results: results.results.map((result) => ({ ...result, implementation: renamed(result.implementation) })),
    gates: results.gates?.map((gate) => ({ ...gate, implementation: renamed(gate.implementation) })),
  };
}

function missingShards(runs: readonly Results[], name: string): string[] {
  const series = new Map<string, { count: number; present: Set<number> }>();
  for (const { suite, shard, implementations } of runs) {
    if (!shard || !implementations.some((info) => info.name === name)) continue;
    const key = `${suite} ${shard.count}`;
    series.set(key, { count: shard.count, present: new Set(series.get(key)?.present).add(shard.index) });
  }
  return [...series.values()].flatMap(({ count, present }) => {
    const bounds = [0, ...[...present].sort((one, other) => one - other), count + 1];
    return bounds.slice(1).flatMap((next, index) => {
      const [first, last] = [bounds[index] + 1, next - 1];
      if (first > last) return [];
      const which = first === last ? `Shard ${first}/${count} is` : `Shards ${first}/${count} to ${last}/${count} are`;
      return `${which} missing for ${name}.`;
    });
  });
}

function defectCasesOf(runs: readonly Results[]): Results['defectCases'] {
  const all = new Map<string, string[]>();
  for (const [defect, ids] of runs.flatMap(({ defectCases = {} }) => Object.entries(defectCases))) {
    all.set(defect, [...new Set([...(all.get(defect) ?? []), ...ids])]);
  }
  return Object.fromEntries(all);
}

/** The results of some implementations alone. Throws an InputError for a name that the runs lack. */
export function narrowed(runs: readonly Run[], names: readonly string[]): Run[] {
  const known = [...new Set(runs.flatMap(({ results }) => results.implementations.map(({ name }) => name)))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`the results have no "${unknown}", only ${known.join(', ')}`);
  const isKept = ({ implementation }: { implementation: string }): boolean => names.includes(implementation);
  return runs.flatMap(({ file, results }) => {
    const implementations = results.implementations.filter(({ name }) => names.includes(name));
    const own = { implementations, results: results.results.filter(isKept), gates: results.gates?.filter(isKept) };
    return implementations.length > 0 ? { file, results: { ...results, ...own } } : [];
  });
}

/** Where a case was run twice on one implementation, the later file counts, as after `--rerun`. */
export function merge(runs: readonly Run[]): Merged {
  checkSameReading(runs);
  const all = runs.flatMap(({ results }) => results.implementations);
  const parts = runs.map((run) => withDistinctNames(run, all));
  const implementations = new Map(parts.flatMap((part) => part.implementations).map((info) => [info.name, info]));
  const results = new Map(parts.flatMap((part) => part.results).map((result) => [keyOf(result), result]));
  const together = { implementations: [...implementations.values()], results: [...results.values()] };
  return {
    ...(parts.find(({ suite }) => suite === 'cases') ?? parts[0]),
    ...together,
    digest: [...new Set(parts.flatMap(({ digest }) => digest ?? []))].join(', ') || undefined,
    defectCases: defectCasesOf(parts),
    gates: [...new Map(parts.flatMap(({ gates = [] }) => gates).map((gate) => [keyOf(gate), gate])).values()],
    gaps: [
      ...[...implementations.keys()].flatMap((name) => missingShards(parts, name)),
      ...runs.filter(({ results }) => results.partial).map(({ file }) => `The run in ${file} was interrupted.`),
      ...unjudgedIn(together).map((name) => `No case was judged on ${name}.`),
    ],
  };
}
