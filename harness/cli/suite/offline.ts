import { join } from 'node:path';
import type { Command } from 'commander';
import type { SUITES } from '../../repro/suites.js';
import type { Choice } from '../../runner/selection.js';
import { counted, printable } from '../../text.js';
import {
  addChoiceOptions,
  addOutcomeOptions,
  example,
  formatOption,
  type OutcomeOptions,
  repeated,
  withEdition,
} from '../options.js';

async function exportTo(paths: string[], typed: Choice & { out: string; impl?: string }): Promise<void> {
  const options = await withEdition(typed);
  const { exportCases } = await import('../../offline/export.js');
  const { cases, jobs } = exportCases(options.out, { ...options, paths }, options.impl);
  console.log(`Exported ${counted(cases.length, 'case')} as ${counted(jobs.length, 'job')} to ${options.out}`);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('write cases as plain COBOL files, for a machine that cannot run Node')
    .argument('[path...]', 'files, folders or globs of cases (default: the bundled ones)')
    .requiredOption('--out <folder>', 'a new or empty folder')
    .option('--impl <name>', "the profile that gives that machine's source form and implementor's names");
  addChoiceOptions(command).addHelpText('after', example('export --impl mainframe.yaml --out jobs')).action(exportTo);
}

async function grade(folder: string, options: OutcomeOptions & { impl?: string; cases?: string[] }): Promise<void> {
  const { readJson } = await import('../../input/json.js');
  const { MANIFEST, manifestSchema, profileOrDefault } = await import('../../offline/manifest.js');
  const { exportedPlan, recordedImplementation } = await import('../../offline/recorded.js');
  const { runPlan } = await import('../../runner/plan.js');
  const { conduct } = await import('./session.js');

  const manifest = readJson(join(folder, MANIFEST), 'the manifest of an export', manifestSchema);
  const { paths, isWhole } = manifest;
  const { register, plan } = exportedPlan(manifest, options.cases ?? paths);
  const recorded = recordedImplementation(
    folder,
    manifest,
    profileOrDefault(options.impl ?? manifest.profile, register),
  );
  await conduct(
    {
      register,
      isWhole,
      run: (signal, onProgress) => runPlan(plan, [recorded], { jobs: 1, signal, onProgress }),
    },
    options,
  );
}

export function addGradeCommand(program: Command): void {
  const command = program
    .command('grade')
    .description('grade the outcomes that were recorded in an exported folder')
    .argument('<folder>', 'a folder that export wrote')
    .option('--impl <name>', 'the profile, if it is not the one that export was given or has moved')
    .option('--cases <path>', 'where the cases are, if they have moved; may be repeated', repeated);
  addOutcomeOptions(command).addHelpText('after', example('grade jobs --report out')).action(grade);
}

interface ReproOptions extends Choice {
  readonly impl: string;
  readonly out: string;
  readonly format: keyof typeof SUITES;
  readonly cases?: string[];
}

async function repro(ids: string[], typed: ReproOptions): Promise<void> {
  const options = await withEdition(typed);
  const { writeReproductions } = await import('../../repro/repro.js');
  const { impl, out, format, cases: paths } = options;
  const choice = { ...options, paths, case: ids.length > 0 ? [...ids, ...(options.case ?? [])] : options.case };
  const { count, omissions } = writeReproductions(out, choice, impl, format);
  for (const omission of omissions) console.error(`cobconform: left out ${printable(omission)}`);
  console.log(`Wrote ${counted(count, 'test')} to ${out}`);
}

export function addReproCommand(program: Command): void {
  const command = program
    .command('repro')
    .description("write cases as tests for a compiler's own suite or a bug report, which need only a shell")
    .argument('[case...]', 'the ids of cases, which may have * and ?')
    .requiredOption('--impl <name>', 'the profile whose commands the tests use')
    .requiredOption('--out <folder>', 'a new or empty folder for the tests')
    .addOption(formatOption('shell', 'autotest', 'dejagnu'))
    .option('--cases <path>', 'your own cases, in place of the bundled ones; may be repeated', repeated);
  addChoiceOptions(command)
    .addHelpText(
      'after',
      example(
        'repro unstring-empty-sender-takes-no-branch --impl gnucobol --out bug',
        'repro --rule unstring --impl gnucobol --format autotest --out at',
      ),
    )
    .action(repro);
}
