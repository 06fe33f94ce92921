import { availableParallelism } from 'node:os';
import { execaSync } from 'execa';
import { InputError } from '../input/input-error.js';
import { environmentFor } from '../profiles/commands.js';
import { loadProfile } from '../profiles/profile.js';
import type { Profile } from '../profiles/schema.js';
import { fill, fillArguments } from '../profiles/templates.js';
import type { Register } from '../register/register.js';
import { withCache } from './cache.js';
import { openCompiler, toolsOf } from './compiler.js';
import type { Implementation } from './implementation.js';
import { openReference } from './reference.js';
import { REFERENCES } from './references.js';

export interface OpenOptions {
  /** How many jobs may be performed at once: by default, one for each processor. */
  readonly jobs?: number;
  /** A folder in which to keep what was observed, for later runs. */
  readonly cache?: string;
  /** The most that one compilation or run may take, in MB: by default, 2,048. */
  readonly memory?: number;
  /** By default, the bundled one. */
  readonly register?: Register;
}

async function open(
  nameOrPath: string,
  { jobs = availableParallelism(), cache, memory, register }: OpenOptions,
): Promise<Implementation> {
  const choices = REFERENCES.get(nameOrPath);
  if (choices) {
    const reference = openReference(nameOrPath, choices, jobs, memory);
    return cache === undefined ? reference : withCache(reference, cache, nameOrPath, []);
  }
  const profile = loadProfile(nameOrPath, register);
  const compiler = await openCompiler(profile, memory);
  if (cache === undefined) return compiler;
  return withCache(compiler, cache, ...identityOf(profile));
}

/** Opens each `--impl`, so that a bad one is known before any work is done, and closes them all afterwards. */
export async function withImplementations<Result>(
  namesOrPaths: readonly string[],
  options: OpenOptions,
  work: (implementations: readonly Implementation[]) => Promise<Result>,
): Promise<Result> {
  const { memory } = options;
  if (memory !== undefined && !(Number.isInteger(memory) && memory > 0))
    throw new InputError(`memory must be a whole number of MB above zero, not ${memory}`);
  const opened: Implementation[] = [];
  try {
    for (const nameOrPath of new Set(namesOrPaths)) {
      const implementation = await open(nameOrPath, options);
      const { name } = implementation.info;
      const isTaken = opened.some(({ info }) => info.name === name);
      opened.push(implementation);
      if (isTaken) throw new InputError(`two implementations are named "${name}": give each profile its own name`);
    }
    return await work(opened);
  } finally {
    await Promise.all(opened.map((implementation) => implementation.close()));
  }
}

/** They decide which programs and libraries a compiler starts in its turn. */
const SEARCH_VARIABLES = ['PATH', 'LD_LIBRARY_PATH', 'LD_PRELOAD', 'DYLD_LIBRARY_PATH'];

/** The shared libraries that these programs load, such as a compiler's run time. None where there is no `ldd`. */
function librariesOf(programs: readonly string[], env: Record<string, string>): string[] {
  const { stdout = '' } = execaSync('ldd', programs, { env, reject: false });
  return [...stdout.matchAll(/=> (\/.*) \(0x/g)].map(([, file]) => file);
}

/** What tells one compiler from another, for the cache: its settings, and the files that it is made of. */
function identityOf(profile: Profile): [settings: unknown, files: string[]] {
  const environment = environmentFor(profile);
  const inherited = SEARCH_VARIABLES.map((name) => process.env[name]);
  const settings = [fill(JSON.stringify({ ...profile, file: undefined })), inherited];
  const tools = toolsOf(profile);
  const files = [...tools, ...librariesOf(tools, environment), ...fillArguments(profile.fingerprint ?? [])];
  return [settings, [...new Set(files)]];
}
