import { type Command, InvalidArgumentError } from 'commander';
import { adoptChoices } from '../../../reference-impl/standard/choice-sets.js';
import { type Request, REQUESTS } from '../../../reference-impl/diagnostics.js';
import {
  addRepositoryOptions,
  addSourceOptions,
  choicesOption,
  type ChoicesOption,
  commaSeparated,
  compileOptionsOf,
  defineOption,
  example,
  formatOption,
  type SourceOptions,
} from '../options.js';

interface CheckOptions extends SourceOptions, ChoicesOption {
  readonly format: 'text' | 'json' | 'sarif';
  readonly flag?: Request[];
}

function parseFlags(value: string, earlier: Request[] = []): Request[] {
  const named = commaSeparated(value).map((name) => {
    const flag = REQUESTS.find((each) => each === name);
    if (!flag) throw new InvalidArgumentError(`"${name}" is none of ${REQUESTS.join(', ')}.`);
    return flag;
  });
  return [...earlier, ...named];
}

async function check(files: string[], options: CheckOptions): Promise<void> {
  const compileOptions = compileOptionsOf(options, options.flag);
  adoptChoices(options.choices);
  const { diagnose } = await import('./diagnose.js');
  const diagnostics = diagnose([...new Set(files)], compileOptions);
  if (diagnostics.length === 0 && options.format === 'text') return;
  const { diagnosticText, exitStatusOf } = await import('./show-diagnostics.js');
  process.exitCode = exitStatusOf(diagnostics);
  if (options.format === 'text') {
    process.stdout.write(diagnostics.map((diagnostic) => diagnosticText(diagnostic)).join(''));
    return;
  }
  const { sarifOf } = await import('./sarif.js');
  const document =
    options.format === 'sarif' ? sarifOf(diagnostics, options.edition) : { formatVersion: 1, diagnostics };
  console.log(JSON.stringify(document, undefined, 2));
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('report every violation of the standard in COBOL source, with its rule')
    .argument('<file...>', 'source files; the units of each are in the repository of the others');
  addRepositoryOptions(addSourceOptions(command))
    .addOption(choicesOption())
    .addOption(defineOption())
    .addOption(formatOption('text', 'json', 'sarif'))
    .option('--flag <kinds>', `also point out: ${REQUESTS.join(', ')}`, parseFlags)
    .addHelpText(
      'after',
      example('check -I copybooks --flag archaic,obsolete payroll.cob', 'check --flag corrections payroll.cob'),
    )
    .action(check);
}
