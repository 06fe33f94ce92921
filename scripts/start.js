// Runs the cases of 2002 and of 2023 on the reference, and writes a report of each. A compiler that is installed is run
// under one edition only, the nearer to its own.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readResults } from '../dist/harness/results/file.js';
import { isFailure } from '../dist/harness/results/results.js';
import { findProgram } from '../dist/harness/runner/process.js';

const FINDINGS = 1;
const root = join(import.meta.dirname, '..');
const reports = join(root, 'cobconform-report');
const RUNS = [
  { edition: 2002, report: reports, program: 'cobc', profile: 'gnucobol' },
  { edition: 2023, report: join(reports, '2023'), program: 'gcobol', profile: 'gcobol' },
];

/** Gives the exit status. */
function test({ edition, report, program, profile }) {
  const isInstalled = findProgram(program) !== undefined;
  const subject = isInstalled ? `the reference and ${profile}` : `the reference alone: ${program} is not on PATH`;
  console.log(`COBOL ${edition}, on ${subject}.`);
  const resultsFile = join(report, 'results.json');
  rmSync(resultsFile, { force: true });
  const { status } = spawnSync(
    process.execPath,
    [
      ...[join(root, 'dist', 'harness', 'cli', 'main.js'), 'test', '--quiet', '--edition', String(edition)],
      ...[
        '--impl',
        'reference',
        ...(isInstalled ? ['--impl', profile] : []),
        '--report',
        report,
        ...process.argv.slice(2),
      ],
    ],
    { stdio: 'inherit' },
  );
  if (status !== FINDINGS) return status ?? FINDINGS;
  // What a compiler fails is a finding in the report. What the reference fails is a fault of this project.
  const isOurs = ({ implementation, verdict }) => implementation === 'reference' && isFailure(verdict);
  return readResults(resultsFile).results.some(isOurs) ? FINDINGS : 0;
}

// Ctrl-C reaches the run itself, which needs a moment to save what it has.
process.on('SIGINT', () => {});
for (const run of RUNS) {
  const status = test(run);
  if (status > FINDINGS) process.exit(status);
  process.exitCode ||= status;
}
