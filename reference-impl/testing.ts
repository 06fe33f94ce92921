import { CORRECTIONS } from './standard/corrections.js';
import type { CompileOptions } from './options.js';

export const OPTIONS: CompileOptions = {
  edition: 2002,
  corrections: CORRECTIONS,
  form: 'free',
  libraryFolders: [],
  flags: [],
};
