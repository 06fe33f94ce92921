import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { closest } from 'fastest-levenshtein';
import { REFERENCES } from '../runner/references.js';
import { literalGlob } from '../input/files.js';
import { InputError } from '../input/input-error.js';
import { YamlFile } from '../input/yaml.js';
import { PACKAGE_ROOT } from '../package.js';
import { loadRegister, type Register } from '../register/register.js';
import { type Profile, type ProfileEntries, profileSchema } from './schema.js';

const BUILT_IN = join(PACKAGE_ROOT, 'harness', 'profiles');

function locate(nameOrPath: string, folder: string): string {
  const builtIn = readdirSync(BUILT_IN)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => basename(file, '.yaml'));
  if (builtIn.includes(nameOrPath)) return join(BUILT_IN, `${nameOrPath}.yaml`);
  if (existsSync(resolve(folder, nameOrPath))) return folder === '.' ? nameOrPath : resolve(folder, nameOrPath);
  const names = [...REFERENCES.keys(), ...builtIn].join(', ');
  throw new InputError(`"${nameOrPath}" is neither a profile's file nor a built-in implementation (${names})`);
}

/** Fills in {profileFolder} at once, so that in an extended profile it still means that profile's own folder. */
function anchored<Value>(value: Value, folder: string): Value {
  const anchor = (_key: string, item: unknown): unknown =>
    typeof item === 'string' ? item.replaceAll('{profileFolder}', () => folder) : item;
  return JSON.parse(JSON.stringify(value), anchor);
}

function checkClaims(yaml: YamlFile, unclaimed: readonly string[], { features }: Register): void {
  const problems = unclaimed.flatMap((id, index) => {
    if (features.get(id)?.mayBeLacked) return [];
    const message = features.has(id)
      ? `the standard requires "${id}", so it cannot be unclaimed`
      : `"${id}" is not a feature: the nearest is ${closest(id, [...features.keys()])}`;
    return [yaml.problem(['unclaimed', index], message)];
  });
  if (problems.length > 0) throw new InputError(problems);
}

function readEntries(file: string, register: Register | undefined, descendants: readonly string[]): ProfileEntries {
  const yaml = new YamlFile(file);
  const folder = dirname(resolve(file));
  const written = yaml.parse(profileSchema);
  const own = anchored(written, folder);
  if (written.fingerprint) own.fingerprint = anchored(written.fingerprint, literalGlob(folder));
  if (own.unclaimed) checkClaims(yaml, own.unclaimed, register ?? loadRegister());
  if (own.extends === undefined) return own;
  const baseFile = locate(own.extends, folder);
  const chain = [...descendants, resolve(file)];
  if (chain.includes(baseFile)) throw new InputError([yaml.problem(['extends'], 'the profile extends itself')]);
  const base = readEntries(baseFile, register, chain);
  return {
    ...base,
    ...own,
    options: { ...base.options, ...own.options },
    environment: { ...base.environment, ...own.environment },
    names: { ...base.names, ...own.names },
    ccvsSlots: { ...base.ccvsSlots, ...own.ccvsSlots },
  };
}

/** Reads a built-in profile by its name, or any other by its path. Throws an InputError. */
export function loadProfile(nameOrPath: string, register?: Register): Profile {
  const file = locate(nameOrPath, '.');
  const { compile, run, ...entries } = readEntries(file, register, []);
  if (!compile || !run)
    throw new InputError([{ file, line: 1, message: `"${compile ? 'run' : 'compile'}" is missing` }]);
  return { ...entries, file, compile, run };
}
