import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { closest } from 'fastest-levenshtein';
import { DEFAULT_EDITION, type Edition } from '../../reference-impl/standard/editions.js';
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

/** A feature may be unclaimed if the edition of the run, or the profile's own, lets a compiler lack it. */
function checkClaims(yaml: YamlFile, { unclaimed = [], edition }: ProfileEntries, register: Register): void {
  const { features } = register;
  const problems = unclaimed.flatMap((id, index) => {
    if ([register, register.in(edition ?? register.edition)].some((each) => each.features.get(id)?.mayBeLacked))
      return [];
    const message = features.has(id)
      ? `COBOL ${edition ?? register.edition} requires "${id}", so it cannot be unclaimed`
      : `"${id}" is not a feature: the nearest is ${closest(id, [...features.keys()])}`;
    return [yaml.problem(['unclaimed', index], message)];
  });
  if (problems.length > 0) throw new InputError(problems);
}

/** Calls `check` for each file of the chain, with the entries that hold for it. */
function readEntries(
  file: string,
  check: (yaml: YamlFile, entries: ProfileEntries) => void,
  descendants: readonly string[] = [],
): ProfileEntries {
  const yaml = new YamlFile(file);
  const folder = dirname(resolve(file));
  const written = yaml.parse(profileSchema);
  const own = anchored(written, folder);
  if (written.fingerprint) own.fingerprint = anchored(written.fingerprint, literalGlob(folder));
  const baseFile = own.extends === undefined ? undefined : locate(own.extends, folder);
  const chain = [...descendants, resolve(file)];
  if (baseFile && chain.includes(baseFile))
    throw new InputError([yaml.problem(['extends'], 'the profile extends itself')]);
  const base = baseFile === undefined ? undefined : readEntries(baseFile, check, chain);
  if (own.unclaimed) check(yaml, { ...base, ...own });
  if (!base) return own;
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
  const { compile, run, ...entries } = readEntries(file, (yaml, own) =>
    checkClaims(yaml, own, register ?? loadRegister()),
  );
  if (!compile || !run)
    throw new InputError([{ file, line: 1, message: `"${compile ? 'run' : 'compile'}" is missing` }]);
  return { ...entries, file, compile, run };
}

/** The edition of a run for which none is named: the one that its profiles claim. Throws an InputError if they differ. */
export function editionClaimedBy(namesOrPaths: readonly string[] = []): Edition {
  const claims = namesOrPaths
    .filter((name) => !REFERENCES.has(name))
    .map((name) => readEntries(locate(name, '.'), () => {}))
    .filter(({ edition }) => edition !== undefined);
  if (new Set(claims.map(({ edition }) => edition)).size <= 1) return claims.at(0)?.edition ?? DEFAULT_EDITION;
  const said = claims.map(({ name, edition }) => `${name} claims ${edition}`).join(' and ');
  throw new InputError(`${said}: choose the edition of the run with --edition`);
}
