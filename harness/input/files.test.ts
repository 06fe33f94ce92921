import { join } from 'node:path';
import test from 'ava';
import { loadProfile } from '../profiles/profile.js';
import { CASES, cobconform, fakeCompiler, workspace } from '../runner/testing.js';
import { findFiles } from '../cases/load.js';
import { pathsMatching } from './files.js';

const FILES = { 'v[1]{a,b}/one.yaml': CASES, 'v1a/other.yaml': '' };

test('brackets may be escaped in a glob, and need not be in a path', (t) => {
  const folder = workspace(t, FILES);
  const found = (pattern) => findFiles([`${folder}/${pattern}`]).files.map(({ file }) => file.slice(folder.length + 1));
  for (const pattern of ['v\\[1\\]*/*.yaml', 'v[[]1]*/*.yaml', 'v[1]{a,b}', 'v[1]{a,b}/one.yaml'])
    t.deepEqual(found(pattern), ['v[1]{a,b}/one.yaml'], pattern);
  t.deepEqual(found('v[1]*/*.yaml'), ['v1a/other.yaml']);
});

test("the profile's folder is no glob in a fingerprint", (t) => {
  const { 'fake.yaml': profile } = fakeCompiler('fake', '', { fingerprint: '{profileFolder}/o*' });
  const folder = join(workspace(t, FILES, { 'v[1]{a,b}/fake.yaml': profile }), 'v[1]{a,b}');
  t.deepEqual(pathsMatching(loadProfile(join(folder, 'fake.yaml')).fingerprint[0]), [join(folder, 'one.yaml')]);
});

test('the working folder is no glob in an export', async (t) => {
  const folder = join(workspace(t, FILES), 'v[1]{a,b}');
  await cobconform(folder, ['export', '*.yaml', '--out', 'jobs']);
  t.regex((await cobconform(folder, ['grade', 'jobs'])).stdout, /2 cases, 2 error/);
});
