import { STATEMENT_SYNTAX } from './syntax/statements/index.js';
import { Diagnostics, type Diagnostic } from './diagnostics.js';
import type { Dialect } from './standard/dialect.js';
import type { Host } from './host/host.js';
import { withinLimits } from './limits.js';
import type { CompileOptions, RunOptions, RunOutcome } from './options.js';
import { Reporter } from './reporter.js';
import { RunUnit } from './runtime/run-unit.js';
import { bindCompilationGroups, type BoundUnits } from './semantics/compilation-group.js';
import { hasConstantEntry, substituteConstants } from './semantics/data/constant-substitution.js';
import { withConstantsInDirectives } from './semantics/flagging/corrections.js';
import { flagPhrases } from './semantics/flagging/index.js';
import type { SourceElement } from './semantics/source-element.js';
import type { Feature } from './standard/features/index.js';
import { withoutWithBeforeData } from './syntax/communication/phrases.js';
import { explainForm } from './source/detect-form.js';
import { parseCompilationGroup, type SourceUnit } from './syntax/compilation-group.js';
import { Extensions } from './syntax/extensions/extensions.js';
import { explainName } from './syntax/extensions/undefined-names.js';
import { readRepository, storeUnit, wordsOf } from './syntax/external-repository.js';
import { tokenize } from './syntax/lexer/tokenize.js';
import { Parser } from './syntax/parser.js';
import type { Token } from './syntax/token.js';

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** The features that the source uses. Some that are processor-dependent are found only if that flag is asked for. */
  readonly features: readonly Feature[];
  /** Whether it has a program, and no error. */
  readonly runnable: boolean;
}

/** Kept out of `Compilation`, so that the bound program is no part of the public interface. */
const programs = new WeakMap<Compilation, { elements: readonly SourceElement[]; dialect: Dialect }>();

/** Checks source files together. Throws a `FileError` for one that cannot be read. */
export function compile(paths: readonly string[], host: Host, options: CompileOptions): Compilation {
  const diagnostics = new Diagnostics(options.edition, options.flags);
  const files = paths.map((path) => tokenize(path, host, options, diagnostics));
  for (const tokens of files) flagPhrases(tokens, new Reporter(options, diagnostics));
  const { repository } = options;
  const stored = repository ? readRepository(repository.folder, host.files) : [];
  const bound = withinLimits(diagnostics, () => bindTokens(files, stored, options, diagnostics));
  const elements = bound?.definitions ?? [];
  if (bound && repository?.update && diagnostics.errorCount === 0) updateRepository(repository.folder, bound, host);
  const found = diagnostics.list();
  const conforms = !found.some(({ kind }) => kind === 'violation');
  const explained = conforms
    ? found
    : explainForm((checkWithExtensions(paths, stored, host, options) ?? found).map(explainName));
  const compilation = {
    diagnostics: options.flags.includes('corrections')
      ? withConstantsInDirectives(explained, elements, options.edition)
      : explained,
    features: [...diagnostics.features],
    runnable: diagnostics.errorCount === 0 && elements.at(0)?.kind === 'program',
  };
  if (compilation.runnable) programs.set(compilation, { elements, dialect: options });
  return compilation;
}

interface Bound extends BoundUnits {
  readonly texts: readonly Token[][];
  readonly groups: readonly SourceUnit[][];
}

function bindTokens(
  files: readonly Token[][],
  stored: readonly Token[][],
  options: CompileOptions,
  diagnostics: Diagnostics,
): Bound {
  const parse = (tokens: Token[], report: Diagnostics): SourceUnit[] =>
    parseCompilationGroup(new Parser(withoutWithBeforeData(tokens), options, report, STATEMENT_SYNTAX));
  const external = stored.flatMap((tokens) => parse(tokens, new Diagnostics(options.edition)));
  const bind = (texts: readonly Token[][], report: Diagnostics): Bound => {
    const groups = texts.map((tokens) => parse(tokens, report));
    return { texts, groups, ...bindCompilationGroups(groups, external, options, report) };
  };
  const trial = files.some(hasConstantEntry)
    ? bind(files, new Diagnostics(options.edition)).compiled.flat()
    : undefined;
  return bind(trial ? files.map((tokens) => substituteConstants(tokens, trial)) : files, diagnostics);
}

// external-repository/update-option
function updateRepository(folder: string, { texts, groups, compiled }: Bound, host: Host): void {
  groups.forEach((units, group) =>
    units.forEach((unit, position) => {
      storeUnit(folder, compiled[group][position].externalName, wordsOf(unit, texts[group]), host.files);
    }),
  );
}

/**
 * Checks again with standard text in place of each extension, if there is one. Only source that is known not to
 * conform comes here, so an extension's word never costs a conforming program a message.
 */
function checkWithExtensions(
  paths: readonly string[],
  stored: readonly Token[][],
  host: Host,
  options: CompileOptions,
): Diagnostic[] | undefined {
  const diagnostics = new Diagnostics(options.edition, options.flags);
  const extensions = new Extensions(options.edition, diagnostics);
  const files = paths.map((path) => tokenize(path, host, options, diagnostics, extensions));
  if (!extensions.found) return undefined;
  withinLimits(diagnostics, () => bindTokens(files, stored, options, diagnostics));
  return extensions.withoutConsequences(diagnostics.list());
}

/** Runs the first program of a runnable compilation, with its other units callable. */
export function run(compilation: Compilation, host: Host, options: RunOptions): RunOutcome {
  const program = programs.get(compilation);
  if (!program) throw new TypeError('this compilation is not runnable');
  return new RunUnit(program.elements, program.dialect, host, options).run();
}
