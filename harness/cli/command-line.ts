import { Command } from 'commander';
import { VERSION } from '../package.js';
import { handleErrors } from './exit.js';

/** Chalk looks for a terminal by itself, but does not know NO_COLOR. */
async function heedNoColor(): Promise<void> {
  if (!process.env.NO_COLOR) return;
  const { default: chalk, chalkStderr } = await import('chalk');
  chalk.level = chalkStderr.level = 0;
}

export function runCommandLine(commands: readonly ((program: Command) => void)[]): Promise<void> {
  const program = new Command('cobconform')
    .description('A conformance suite, harness and reference implementation for COBOL (ISO/IEC 1989)')
    .version(VERSION)
    .exitOverride()
    .hook('preAction', heedNoColor)
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', '\nExample:\n  cobconform test --impl reference --impl gnucobol --report out');
  for (const addCommand of commands) addCommand(program);
  return handleErrors(() => program.parseAsync());
}
