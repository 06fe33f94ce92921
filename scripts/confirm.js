// Writes baselines/confirmed.tsv from runs of the bundled cases on outside compilers.
// usage: node scripts/confirm.js "GnuCOBOL 3.2=gnucobol.json" "gcobol 16=gcobol.json"
import { writeFileSync } from 'node:fs';
import { sidesOf } from '../dist/harness/cases/case.js';
import { CONFIRMATIONS } from '../dist/harness/cases/confirmations.js';
import { keyOf } from '../dist/harness/cases/features.js';
import { loadSuite } from '../dist/harness/cases/load.js';
import { readResults } from '../dist/harness/results/file.js';

const runs = process.argv.slice(2).map((argument) => {
  const [compiler, file] = argument.split('=');
  return { compiler, results: new Map(readResults(file).results.map((result) => [result.case, result])) };
});

const rows = loadSuite().cases.flatMap((testCase) =>
  sidesOf(testCase).flatMap((side) => {
    const meets = ({ verdict, sides, follows } = {}) => (sides ? follows === side.edition : verdict === 'pass');
    const compilers = new Set(
      runs.filter(({ results }) => meets(results.get(testCase.id))).map(({ compiler }) => compiler),
    );
    return compilers.size > 0 ? [`${[testCase.id, keyOf(testCase, side), ...compilers].join('\t')}\n`] : [];
  }),
);
writeFileSync(CONFIRMATIONS, rows.sort().join(''));
console.log(`${rows.length} expectations are confirmed.`);
