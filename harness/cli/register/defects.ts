import type { Command } from 'commander';
import { DEFAULT_EDITION } from '../../../reference-impl/standard/editions.js';
import { printable } from '../../text.js';
import { corrigendumText, defectTable, defectText, slipText, standingTable, standingText } from './defect-text.js';
import { EXIT } from '../exit.js';
import { example, withEdition } from '../options.js';
import { addObservingOptions, addRegisterOptions, openSuite, printAs, type RegisterOptions } from './commands.js';
import type { Observing } from './standings.js';

async function showDefects(id: string | undefined, typed: RegisterOptions & Observing): Promise<void> {
  const options = await withEdition(typed);
  const { renumbered } = await import('../../explanation.js');
  const { slipsIn } = await import('../../register/revisions.js');
  const { defectNamed, incompleteness, summarizeCorrigendum, summarizeDefect } =
    await import('../../register/defects.js');
  const { observe, standingsOn } = await import('./standings.js');
  const suite = await openSuite(options);
  const { register } = suite;
  const { cases } = renumbered(suite, DEFAULT_EDITION);
  const chosen = id === undefined ? [...register.defects.values()] : [defectNamed(register, id)];
  const ids = chosen.map((defect) => defect.id);
  const reports = await observe(
    suite,
    suite.cases.filter((each) => each.rules.length > 0 && each.defects.some((one) => ids.includes(one))),
    options,
  );
  const slips = id === undefined ? slipsIn(register) : [];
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
    ...slipText(slips, register.edition),
  ];
  const story = (): string[] => [...defectText(defects[0]), ...standingText(defects[0].standings)];
  printAs(options, { formatVersion: 1, defects, corrigenda, slips }, id === undefined ? overview : story);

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
  addObservingOptions(addRegisterOptions(program.command('defects')))
    .description("list the defect reports and a later edition's slips, or show one report, and say who follows each")
    .argument('[id]', 'a defect report, such as DR-42')
    .addHelpText(
      'after',
      example('defects', 'defects --impl reference --impl gnucobol', 'defects DR-42 --results out/results.json'),
    )
    .action(showDefects);
}
