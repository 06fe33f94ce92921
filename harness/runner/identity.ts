import { execaSync } from 'execa';
import { environmentFor } from '../profiles/commands.js';
import type { Profile } from '../profiles/schema.js';
import { fill, fillArguments } from '../profiles/templates.js';
import { toolsOf } from './compiler.js';

/** They decide which programs and libraries a compiler starts in its turn. */
const SEARCH_VARIABLES = ['PATH', 'LD_LIBRARY_PATH', 'LD_PRELOAD', 'DYLD_LIBRARY_PATH'];

/** The shared libraries that these programs load, such as a compiler's run time. None where there is no `ldd`. */
function librariesOf(programs: readonly string[], env: Record<string, string>): string[] {
  const { stdout = '' } = execaSync('ldd', programs, { env, reject: false });
  return [...stdout.matchAll(/=> (\/.*) \(0x/g)].map(([, file]) => file);
}

/** What tells one compiler from another, for the cache: its settings, and the files that it is made of. */
export function identityOf(profile: Profile): [settings: unknown, files: string[]] {
  const environment = environmentFor(profile);
  const inherited = SEARCH_VARIABLES.map((name) => process.env[name]);
  const settings = [fill(JSON.stringify({ ...profile, file: undefined })), inherited];
  const tools = toolsOf(profile);
  const files = [...tools, ...librariesOf(tools, environment), ...fillArguments(profile.fingerprint ?? [])];
  return [settings, [...new Set(files)]];
}
