import { compile, type CompileOptions, type Diagnostic, RealHost } from '../../../reference-impl/index.js';

/** Apart from the command, so that the reference is loaded after the choices are adopted, and without its run time. */
export function diagnose(files: readonly string[], options: CompileOptions): readonly Diagnostic[] {
  return compile(files, new RealHost(), options).diagnostics;
}
