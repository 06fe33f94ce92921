import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Format } from '../../../reports/formats.js';
import { printable } from '../../text.js';
import { EXIT } from '../exit.js';
import { example, formatOption, repeated } from '../options.js';

interface ReportOptions {
  readonly format: Format;
  readonly out?: string;
  readonly since?: string;
  readonly cases?: string[];
  readonly impl?: string[];
}

/** What a report is called inside a folder. */
export const REPORT_FILES: Record<Format, string> = {
  html: 'index.html',
  markdown: 'conformance.md',
  junit: 'junit.xml',
  csv: 'results.csv',
};

function fileFor(out: string, format: Format): string {
  const isFolder = /[\\/]$/.test(out) || statSync(out, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? join(out, REPORT_FILES[format]) : out;
}

async function report(files: string[], { format, out, since, cases, impl }: ReportOptions): Promise<void> {
  const { FORMATS, REPORT_KINDS } = await import('../../../reports/formats.js');
  const { merge, narrowed } = await import('../../../reports/merge.js');
  const { reportOf } = await import('../../../reports/report.js');
  const { findFiles } = await import('../../cases/load.js');
  const { loadRegister } = await import('../../register/register.js');
  const { prepareToReplace, writeOutput } = await import('../../results/output.js');
  const { readResults } = await import('../../results/file.js');

  const target = out === undefined ? undefined : fileFor(out, format);
  if (target !== undefined) prepareToReplace(target, REPORT_KINDS[format]);
  const runs = files.map((file) => ({ file, results: readResults(file) }));
  const run = merge(impl ? narrowed(runs, impl) : runs);
  const register = loadRegister(cases && findFiles(cases).registers);
  const text = FORMATS[format](reportOf(run, register, since === undefined ? undefined : readResults(since)));
  if (target === undefined) process.stdout.write(text);
  else {
    writeOutput(target, text);
    console.log(`Report: ${target}`);
  }
  for (const gap of run.gaps) console.error(`cobconform: incomplete results: ${printable(gap)}`);
  if (run.gaps.length > 0) process.exitCode = EXIT.findings;
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('merge results files into one report')
    .argument('<results...>', 'the files that test --results wrote')
    .addOption(formatOption(...Object.keys(REPORT_FILES)))
    .option('--out <path>', 'the file to write, or a folder for it (default: standard output)')
    .option('--impl <name>', 'report on this implementation of the results alone; may be repeated', repeated)
    .option('--since <results>', 'show in the HTML report what has changed since this earlier run')
    .option('--cases <path>', 'a folder of your own cases, for its register; may be repeated', repeated)
    .addHelpText(
      'after',
      example(
        'report shard-1.json shard-2.json --out report.html',
        'report results.json --format junit --out junit.xml',
        'report results.json --format markdown --impl gnucobol --out conformance.md',
      ),
    )
    .action(report);
}
