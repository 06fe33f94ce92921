import chalk from 'chalk';
import { TOTALS_COLUMNS, totalsByModule } from '../../ccvs/totals.js';
import type { Results } from '../../results/results.js';
import { printable } from '../../text.js';

const WIDTH = 9;

function row(label: string, cells: readonly (string | number)[]): string {
  return label.padEnd(6) + cells.map((cell) => String(cell).padStart(WIDTH)).join('');
}

/** A table of programs and checks for each implementation, and the programs that a person must look at. */
export function modulesText({ implementations, results }: Results): string {
  const tables = implementations.map(({ name }) => {
    const own = results.filter(({ implementation }) => implementation === name);
    const byEye = own.filter(({ verdict }) => verdict === 'observed').map((result) => result.case);
    return [
      chalk.bold(printable(name)),
      chalk.dim(row('', ['programs', '', '', '', 'checks'])),
      chalk.dim(
        row(
          'module',
          TOTALS_COLUMNS.map(({ heading }) => heading),
        ),
      ),
      ...totalsByModule(own).map((totals) =>
        row(
          totals.module,
          TOTALS_COLUMNS.map(({ of }) => of(totals)),
        ),
      ),
      ...(byEye.length > 0 ? [`To inspect: ${byEye.join(' ')}`] : []),
      '',
    ];
  });
  return tables.flat().join('\n');
}
