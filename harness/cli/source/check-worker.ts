import { compile, type CompileOptions, type Diagnostic, FileError, RealHost } from '../../../reference-impl/index.js';

export interface CheckRequest {
  readonly files: readonly string[];
  readonly compileOptions: CompileOptions;
}

/** The diagnostics, or why a file cannot be read. An error would lose its class on the way out of a thread. */
export type CheckResult = readonly Diagnostic[] | string;

export default function diagnose({ files, compileOptions }: CheckRequest): CheckResult {
  try {
    return compile(files, new RealHost(), compileOptions).diagnostics;
  } catch (error) {
    if (error instanceof FileError) return error.message;
    throw error;
  }
}
