// Bundles the command line and its workers in dist/, and puts a launcher in the place of each entry point.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { bundleFile, codeCacheFile, compileBundle } from '../dist/harness/launcher.js';
import { deferBuiltIns, dropUnused, keepPlaces } from './bundle-plugins.js';
import { licencesOf } from './licences.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

const only = (command, adder) => `import { ${adder} } from './harness/cli/source/${command}.js';
  import { runCommandLine } from './harness/cli/command-line.js';
  runCommandLine([${adder}]);`;

/** Few runs need these packages, so they are loaded on demand. */
const RARELY_NEEDED = ['yaml', 'zod'];

const BUNDLES = [
  { name: 'main', contents: "import './harness/cli/main.js';", isLazy: true },
  { name: 'check', contents: only('check', 'addCheckCommand'), plugins: [deferBuiltIns] },
  { name: 'run', contents: only('run', 'addRunCommand'), external: RARELY_NEEDED },
  { name: 'run-worker', contents: "import './harness/cli/source/run-worker.js';" },
  {
    name: 'reference-worker',
    contents: "export { default } from './harness/runner/reference-worker.js';",
    external: RARELY_NEEDED,
  },
];

const LAUNCHERS = {
  'harness/cli/main.js':
    "launch(compileBundle(['check', 'run'].includes(process.argv[2]) ? process.argv[2] : 'main'));",
  'harness/cli/source/run-worker.js': "launch(compileBundle('run-worker'));",
  'harness/runner/reference-worker.js': "export default launch(compileBundle('reference-worker')).default;",
};

/** Gives the files that went into it. */
async function bundle({ name, contents, external = [], plugins = [] }) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: dist },
    outfile: bundleFile(name),
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    banner: { js: '(function (module, require, metaOf) { "use strict";' },
    // write-file-atomic seeds the names of its drafts with this.
    define: { __filename: JSON.stringify(name) },
    footer: { js: '})' },
    // Piscina starts its threads from files of its own.
    external: ['piscina', ...external],
    supported: { 'dynamic-import': false },
    legalComments: 'none',
    minifyWhitespace: true,
    lineLimit: 120,
    plugins: [keepPlaces, dropUnused, ...plugins],
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((file) => join(root, file));
}

/** The cache holds every function, unless a run uses few of them. It fits only the flags it was written under. */
function writeCodeCache({ name, isLazy }) {
  if (!isLazy) setFlagsFromString('--no-lazy');
  const script = compileBundle(name);
  setFlagsFromString('--lazy');
  writeFileSync(codeCacheFile(name), script.createCachedData());
}

const inputs = new Set((await Promise.all(BUNDLES.map(bundle))).flat());
writeFileSync(join(dist, 'bundles', 'LICENSES.txt'), licencesOf(inputs));
BUNDLES.forEach(writeCodeCache);
for (const [file, statement] of Object.entries(LAUNCHERS)) {
  writeFileSync(
    join(dist, file),
    `#!/usr/bin/env node\nimport { compileBundle, launch } from '${'../'.repeat(file.split('/').length - 2)}launcher.js';\n${statement}\n`,
  );
}
