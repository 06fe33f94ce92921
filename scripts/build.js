// Installs the dependencies if they are missing, then compiles into dist/ and makes it quick to start.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const compiler = join(root, 'node_modules', 'typescript', 'bin', 'tsc');

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(compiler) || !existsSync(join(root, 'node_modules', 'esbuild'))) {
  const npm = process.env.npm_execpath;
  if (npm === undefined) {
    console.error('The dependencies are missing: use "npm run build", which installs them.');
    process.exit(2);
  }
  node(npm, 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
node(compiler, '-p', 'tsconfig.build.json');
node(join('scripts', 'preparse.js'));
node(join('scripts', 'prepare-features.js'));
node(join('scripts', 'bundle.js'));
const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
chmodSync(join(root, bin.cobconform), 0o755);
