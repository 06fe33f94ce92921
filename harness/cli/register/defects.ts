import type { Command } from 'commander';
import { printable } from '../../text.js';
import { corrigendumText, defectTable, defectText, standingTable, standingText } from './defect-text.js';
import { EXIT } from '../exit.js';
import { addImplementationOptions, example, positiveInteger, repeated } from '../options.js';
import { addRegisterOptions, openSuite, printAs, type RegisterOptions } from './commands.js';
import type { Observing } from './standings.js';

async function showDefects(id: string | undefined, options: RegisterOptions & Observing): Promise<void> {
  const { defectNamed, incompleteness, summarizeCorrigendum, summarizeDefect } =
    await import('../../register/defects.js');
  const { observe, standingsOn } = await import('./standings.js');
  const suite = await openSuite(options);
  const { register, cases } = suite;
  const chosen = id === undefined ? [...register.defects.values()] : [defectNamed(register, id)];
  const ids = chosen.map((defect) => defect.id);
  const reports = await observe(suite, ids, options);
  const defects = chosen.map((defect) => ({
    ...summarizeDefect(defect, cases),
    standings: reports.flatMap((report) => standingsOn(defect.id, report)),
  }));
  const corrigenda = [...register.corrigenda.values()].map((each) => summarizeCorrigendum(each, register));
  const overview = (): string[] => [
    ...defectTable(defects),
    '',
    ...corrigenda.map(corrigendumText),
    '',
    incompleteness(register),
    ...(reports.length > 0 ? ['', ...standingTable(defects)] : []),
  ];
  const story = (): string[] => [...defectText(defects[0]), ...standingText(defects[0].standings)];
  printAs(options, { formatVersion: 1, defects, corrigenda }, id === undefined ? overview : story);

  const strangers = reports.flatMap((report) => report.defects.filter(({ defect }) => !defect));
  for (const { id: stranger } of strangers) {
    console.error(`cobconform: the results cite ${printable(stranger)}, which is not in the register: add --cases`);
  }
  for (const { run } of reports) {
    for (const gap of run.gaps) console.error(`cobconform: incomplete results: ${printable(gap)}`);
    if (run.gaps.length > 0) process.exitCode = EXIT.findings;
  }
}

export function addDefectsCommand(program: Command): void {
  const command = addRegisterOptions(program.command('defects'))
    .description('list the defect reports, or show one, and say which reading each implementation follows')
    .argument('[id]', 'a defect report, such as DR-42')
    .option('--results <file>', 'read the standings from the results of an earlier run; may be repeated', repeated);
  addImplementationOptions(command, 'none')
    .option('--jobs <count>', 'how many cases to run at once (default: one for each processor)', positiveInteger)
    .addHelpText(
      'after',
      example('defects', 'defects --impl reference --impl gnucobol', 'defects DR-42 --results out/results.json'),
    )
    .action(showDefects);
}
