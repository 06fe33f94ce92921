// Unpacks Debian's GnuCOBOL 4.0-early into a folder, with a profile for it. Its packages conflict with those of
// GnuCOBOL 3, so they cannot be installed beside it.
import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { copyInto, run, targetFolder } from './compilers/installing.js';

const PACKAGES = ['gnucobol4', 'libcob5', 'libcob5-dev'];
const ADVICE = 'This script needs Debian, or a system derived from it, on which "apt-get update" has been run.';

const folder = targetFolder();
run(folder, ADVICE, 'apt-get', 'download', ...PACKAGES);
for (const archive of readdirSync(folder)) {
  run(folder, ADVICE, 'dpkg', '-x', archive, '.');
  rmSync(join(folder, archive));
}
// The libraries are in a folder that is named after the processor.
const libraries = join(folder, 'usr', 'lib');
const [architecture] = readdirSync(libraries);
renameSync(join(libraries, architecture), join(folder, 'lib'));
console.log(`Now run: cobconform test --impl gnucobol --impl ${copyInto(folder, 'gnucobol4.yaml')}`);
