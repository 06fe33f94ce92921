import type { Command } from 'commander';
import { example } from './options.js';
import { addRegisterOptions, openSuite, printAs, type RegisterOptions } from './register-options.js';
import { explanationText } from './register-text.js';

async function showExplanation(words: string[], options: RegisterOptions): Promise<void> {
  const { explain } = await import('../explanation.js');
  const explanation = explain(await openSuite(options), words.join(' '));
  printAs(options, { formatVersion: 1, ...explanation }, () => explanationText(explanation));
}

export function addExplainCommand(program: Command): void {
  addRegisterOptions(program.command('explain'))
    .description('show a rule, a clause, a defect report, a corrigendum, a proposal or a case')
    .argument('<id...>', 'such as unstring/empty-sender, 14.8.44.3 GR2, 14.8.44, DR-42, cor3, or the id of a case')
    .addHelpText('after', example('explain 14.8.44.3 GR2', 'explain DR-42'))
    .action(showExplanation);
}
