import type { Command } from 'commander';
import { InputError } from '../../input/input-error.js';
import { EXIT } from '../exit.js';
import { example, formatOption } from '../options.js';
import { printable } from '../../text.js';

const HEADINGS = {
  regression: 'Regressions',
  fix: 'Fixes',
  changed: 'Other changes',
  new: 'New cases',
  dropped: 'Dropped cases',
};

async function diff(oldFile: string, newFile: string, { format }: { format: string }): Promise<void> {
  const { default: chalk } = await import('chalk');
  const { readResults } = await import('../../results/file.js');
  const { CHANGE_KINDS, changesBetween } = await import('../../results/changes.js');
  const { unjudgedIn } = await import('../../results/results.js');
  const [older, newer] = [oldFile, newFile].map((file) => {
    const results = readResults(file);
    if (results.partial) console.error(`cobconform: ${file} is of a run that was interrupted`);
    return results;
  });
  const changes = changesBetween(older, newer);
  const [unjudged] = changes.length > 0 ? [] : unjudgedIn(newer);
  if (unjudged !== undefined) throw new InputError(`neither run judged a case on ${unjudged}`);
  process.exitCode = changes.length > 0 ? EXIT.findings : EXIT.ok;
  if (format === 'json') return console.log(JSON.stringify({ formatVersion: 1, changes }, undefined, 2));
  if (changes.length === 0) return console.log('No changes.');
  for (const kind of CHANGE_KINDS) {
    const ofKind = changes.filter((change) => change.kind === kind);
    if (ofKind.length > 0) console.log(chalk.bold(`${HEADINGS[kind]}: ${ofKind.length}`));
    for (const { case: id, implementation, before, after, answers, reason } of ofKind) {
      const verdicts = (answers?.map((each) => JSON.stringify(each.trimEnd())) ?? [before, after])
        .filter(Boolean)
        .join(' -> ');
      console.log(printable(`  ${id} on ${implementation}: ${verdicts}${reason ? ` (${reason})` : ''}`));
    }
  }
}

export function addDiffCommand(program: Command): void {
  program
    .command('diff')
    .description('show the regressions, fixes, and new and dropped cases between two runs')
    .argument('<old>', 'the earlier results file')
    .argument('<new>', 'the later results file')
    .addOption(formatOption('text', 'json'))
    .addHelpText('after', example('diff yesterday.json today.json'))
    .action(diff);
}
