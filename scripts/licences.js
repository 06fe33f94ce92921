// The licences of the packages whose code is in a bundle, also where that code came inside another package's file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const PACKAGE_PATH = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;
const NOTICE = /^(licen[cs]e|copying|notice|third.?party)/i;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const manifestOf = (folder) => readJson(join(folder, 'package.json'));

function locate(name, from) {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(`${name}/package.json`);
  const found = folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
  if (found) return found;
  throw new Error(`${from} may hold code of ${name}, whose licence is missing: add it to devDependencies`);
}

/** The packages that a file's source map names. */
function namesBundledIn(file) {
  const { sources = [] } = existsSync(`${file}.map`) ? readJson(`${file}.map`) : {};
  return sources.flatMap((source) => PACKAGE_PATH.exec(source)?.[1] ?? []);
}

function licenceOf(folder) {
  const { name, version, license } = manifestOf(folder);
  const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && NOTICE.test(file.name));
  return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file.name)))].join(
    '\n\n',
  );
}

/** `inputs` are absolute paths. A minified file need not say what it holds, so every dependency counts as bundled. */
export function licencesOf(inputs) {
  const folders = new Set();
  for (const file of inputs) {
    const folder = PACKAGE_PATH.exec(file)?.[0];
    if (folder)
      for (const each of [folder, ...namesBundledIn(file).map((name) => locate(name, folder))]) folders.add(each);
  }
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) folders.add(locate(name, folder));
  }
  return [...folders].sort().map(licenceOf).join('\n\n');
}
