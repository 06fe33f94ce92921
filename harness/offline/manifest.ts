import { z } from 'zod';
import { EDITIONS } from '../../reference-impl/standard/editions.js';
import { FLAGS } from '../../reference-impl/diagnostics.js';
import { loadProfile } from '../profiles/profile.js';
import type { Profile } from '../profiles/schema.js';
import type { Register } from '../register/register.js';

export const MANIFEST = 'manifest.json';

/** The files in which somebody records what came of a job, in the job's folder. */
export const RECORD = {
  compileStatus: 'compile.status',
  compileOutput: 'compile.out',
  runStatus: 'run.status',
  stdout: 'run.out',
  stderr: 'run.err',
} as const;

export const manifestSchema = z.object({
  formatVersion: z.literal(1),
  harnessVersion: z.string(),
  /** Where the cases came from: none for the bundled ones. */
  paths: z.array(z.string()),
  /** Whether these are all the bundled cases. */
  isWhole: z.boolean(),
  profile: z.string().optional(),
  edition: z.literal(EDITIONS),
  corrections: z.array(z.string()),
  cases: z.array(z.string()),
  jobs: z.array(
    z.object({
      folder: z.string().regex(/^\w[\w.-]*\/[a-z\d-]+$/, 'must be a folder of the export'),
      /** Ties the recorded outcome to just the files that were exported. */
      digest: z.string(),
      case: z.string(),
      action: z.enum(['check', 'run']),
      sources: z.array(z.string()),
      stdin: z.string().optional(),
      switchesOn: z.array(z.int()),
      flags: z.array(z.string()),
      /** From the profile, if there is one. */
      commands: z.array(z.array(z.string())).optional(),
      environment: z.record(z.string(), z.string()).optional(),
    }),
  ),
});

export type Manifest = z.infer<typeof manifestSchema>;

/** Without a profile, the operator is taken to use the reference's names, and to set the switches and flags asked for. */
export function profileOrDefault(nameOrPath: string | undefined, register: Register): Profile {
  if (nameOrPath !== undefined) return loadProfile(nameOrPath, register);
  const flag = Object.fromEntries(FLAGS.map((name) => [name, []]));
  const switches = { variable: '', on: '', off: '' };
  return { name: 'recorded', file: MANIFEST, compile: [], run: [], options: { flag }, switches };
}
