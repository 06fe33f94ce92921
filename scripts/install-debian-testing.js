// Installs Debian testing's gcobol and GnuCOBOL into a folder, with a profile for each. They need a newer C library
// than a stable system has, so the folder holds a small system of its own, and bubblewrap runs them there.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { copyInto, giveUp, run, targetFolder } from './compilers/installing.js';

const PACKAGES = ['gcobol', 'gnucobol3', 'libncurses-dev'];
const ADVICE = 'This script needs the packages debootstrap, debian-archive-keyring and bubblewrap.';

if (process.getuid?.() !== 0) giveUp('debootstrap needs root. The compilers can then be run by any user.');
const folder = targetFolder();
run(folder, ADVICE, 'bwrap', '--version');
run(folder, ADVICE, 'debootstrap', '--variant=minbase', `--include=${PACKAGES.join()}`, 'testing', 'root');

const bin = join(folder, 'bin');
mkdirSync(bin);
copyInto(bin, 'inside');
for (const compiler of ['gcobol', 'cobc']) symlinkSync('inside', join(bin, compiler));
const profiles = ['gcobol.yaml', 'gnucobol3.yaml'].map((name) => `--impl ${copyInto(folder, name)}`);
console.log(`Now run: cobconform test ${profiles.join(' ')}`);
