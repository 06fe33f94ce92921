import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { CORRECTIONS } from '../../../reference-impl/standard/corrections.js';
import { type Edition, EDITIONS } from '../../../reference-impl/standard/editions.js';
import { has } from '../../../reference-impl/standard/features/index.js';
import type { Bench } from '../../fuzz/bench.js';
import type { Campaign } from '../../fuzz/campaign.js';
import type { Check } from '../../fuzz/check.js';
import { InputError } from '../../input/input-error.js';
import { counted, printable } from '../../text.js';
import { EXIT, interruptibly } from '../exit.js';
import { addImplementationOptions, example, positiveInteger, editionOption, withEdition } from '../options.js';

interface FuzzOptions {
  readonly edition?: Edition;
  readonly impl?: string[];
  readonly seed: string;
  readonly count: number;
  readonly out: string;
  readonly programs?: string;
  readonly jobs?: number;
  readonly timeout: number;
  readonly memory: number;
}

function parseSeed(value: string): string {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return BigInt(value).toString();
}

function summaryText(name: string, { programs, checks, kinds, discards }: Campaign): string {
  const disagreements = kinds.reduce((sum, { count }) => sum + count, 0);
  const rows = kinds
    .toSorted((first, second) => second.count - first.count)
    .map(
      ({ count, reduced, finding }) =>
        `${String(count).padStart(7)} ${String(reduced).padStart(7)}  ${finding.kind} (${finding.id})`,
    );
  return [
    ...(rows.length > 0 ? ['', '  found reduced  kind', ...rows, ''] : []),
    ...discards.map(({ program, objection }) => `Put aside in program ${program}: ${objection}`),
    `${name}: ${counted(programs, 'program')}, ${counted(checks, 'check')}, ` +
      `${counted(disagreements, 'disagreement')} of ${counted(kinds.length, 'kind')}`,
  ].join('\n');
}

/** Gives whether anything was found. */
async function fuzzOne(bench: Bench, out: string, options: FuzzOptions): Promise<boolean> {
  const { Campaign } = await import('../../fuzz/campaign.js');
  const { pack } = await import('../../fuzz/check.js');
  const { featuresOf } = await import('../../fuzz/generator/features.js');
  const { learn } = await import('../../fuzz/learning.js');
  const { saveFinding } = await import('../../fuzz/finding.js');
  const { writeWithoutReplacing } = await import('../../results/output.js');
  const { ProgressLine } = await import('../progress.js');

  const { seed, count, programs, jobs = availableParallelism() } = options;
  const { name, version } = bench.compiler.info;
  const learning = await learn(bench);
  const lacking = featuresOf(bench.settings.edition).filter((feature) => !learning.features.has(feature));
  console.log(printable(`Fuzzing ${name}, ${version}, with seed ${seed}`));
  if (lacking.length > 0) console.log(`Left out, as it lacks them or fails their samples: ${lacking.join(', ')}`);

  const progress = new ProgressLine();
  const keep = (folder: string, number: number, checks: readonly Check[]): void => {
    const [source] = Object.values(bench.question({ program: { parts: pack(checks) } }, bench.compiler).job.files);
    writeWithoutReplacing(join(folder, `${name}-${seed}-${number}.cob`), String(source));
  };
  const campaign: Campaign = new Campaign(bench, {
    ...{ seed, count, jobs, ...learning },
    onProgram(number, checks) {
      if (programs !== undefined) keep(programs, number, checks);
      progress.draw(`${number}/${count}, ${counted(campaign.kinds.length, 'kind')} of disagreement`);
    },
    onKind({ program, finding }) {
      const file = saveFinding(out, finding);
      progress.clear();
      console.log(printable(`${program === 0 ? 'Sample' : `Program ${program}`}: ${finding.kind}\n  ${file}`));
    },
  });
  try {
    await campaign.run();
  } finally {
    progress.clear();
    console.log(printable(summaryText(name, campaign)));
  }
  if (campaign.kinds.length === 0 && campaign.discards.length >= campaign.checks)
    throw new InputError(`no check was judged on ${name}: all were put aside`);
  return campaign.kinds.length > 0;
}

async function fuzz(typed: FuzzOptions): Promise<void> {
  const options = await withEdition(typed);
  const { withBenches } = await import('../../fuzz/bench.js');
  const { prepareToWrite } = await import('../../results/output.js');
  const { impl = ['gnucobol'], out, programs, jobs, timeout: timeoutSeconds } = options;
  if (!has(options.edition, 'free-form')) throw new InputError(`the random programs are not COBOL ${options.edition}`);
  await interruptibly((signal) =>
    withBenches(
      impl,
      { jobs, memory: options.memory },
      { edition: options.edition, corrections: CORRECTIONS, timeoutSeconds, signal },
      async (benches) => {
        for (const folder of programs === undefined ? [out] : [out, programs])
          prepareToWrite(join(folder, 'case.yaml'));
        for (const bench of benches) {
          const folder = benches.length > 1 ? join(out, bench.compiler.info.name) : out;
          if (await fuzzOne(bench, folder, options)) process.exitCode = EXIT.findings;
        }
      },
    ),
  );
}

export function addFuzzCommand(program: Command): void {
  const command = program
    .command('fuzz')
    .description('run random programs on a compiler and the reference, and write each kind of disagreement as a case');
  addImplementationOptions(command, 'gnucobol')
    .addOption(editionOption(EDITIONS.filter((edition) => has(edition, 'free-form'))))
    .option('--seed <number>', 'the same seed gives the same programs', parseSeed, '1')
    .option('--count <number>', 'how many programs to run', positiveInteger, 100)
    .option('--out <folder>', 'write the findings there', 'cobconform-findings')
    .option('--programs <folder>', 'write every generated program there')
    .option('--jobs <number>', 'how many compilations run at once (default: one for each processor)', positiveInteger)
    .addHelpText('after', example('fuzz --impl my-cobol.yaml --seed 7 --count 500 --out findings'))
    .action(fuzz);
}
