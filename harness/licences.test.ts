import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { folderWith } from './cases/testing.js';
import { PACKAGE_ROOT } from './package.js';

const { licencesOf } = await import(pathToFileURL(join(PACKAGE_ROOT, 'scripts', 'licences.js')).href);

test("glob's minified file brings the licences of what it holds", (t) => {
  const text = licencesOf([join(PACKAGE_ROOT, 'node_modules', 'glob', 'dist', 'esm', 'index.min.js')]);
  for (const name of ['glob', 'minimatch', 'path-scurry', 'brace-expansion'])
    t.regex(text, new RegExp(`^${name} \\d`, 'm'));
});

test('a package that only a source map names has its licence too, or the build fails', (t) => {
  const outer = {
    'node_modules/outer/package.json': '{ "name": "outer" }',
    'node_modules/outer/index.js.map': '{ "sources": ["node_modules/@of/inner/index.js"] }',
  };
  const inner = { 'node_modules/@of/inner/package.json': '{}', 'node_modules/@of/inner/LICENSE': 'Inner terms' };
  const licences = (files) => licencesOf([join(folderWith(t, files), 'node_modules', 'outer', 'index.js')]);
  t.regex(licences({ ...outer, ...inner }), /Inner terms/);
  t.throws(() => licences(outer), { message: /@of\/inner, whose licence is missing/ });
});
