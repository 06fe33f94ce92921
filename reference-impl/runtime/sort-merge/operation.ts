import type { BoundSortMerge } from '../../semantics/sort-merge/sort-merge.js';
import { isCorrected } from '../../standard/dialect.js';
import type { Context } from '../context.js';
import { compileRange } from '../statements/perform.js';
import type { Action, Transfer } from '../control/transfers.js';
import { compileGivingFile, compileUsingFile, type ImplicitFile } from './implicit-files.js';
import { compileKeys } from './keys.js';
import { SortFile } from './sort-file.js';
import { WatchedSortFile } from '../undefined/watched-sort-file.js';

type Phase = (sortFile: SortFile) => Transfer | undefined;

/** What a file SORT and a MERGE have in common. */
export interface Operation {
  readonly using: readonly ImplicitFile[];
  readonly giving: readonly ImplicitFile[];
  readonly inputProcedure?: Phase;
  readonly outputProcedure?: Phase;
  /** Raises EC-SORT-MERGE-FILE-OPEN for a file that is open. Unchecked, the implicit OPEN fails in the usual way. */
  readonly checkClosed: (files: readonly ImplicitFile[]) => void;
  /** The statement that runs `phases` on a new sort file. */
  readonly perform: (phases: Phase) => Action;
}

export function compileOperation(statement: BoundSortMerge, context: Context): Operation {
  const { file, input, output } = statement;
  const { runUnit, verb } = context;
  const keys = compileKeys(statement, 0, context);
  const failActive = context.fatalException('EC-SORT-MERGE-ACTIVE');
  const raiseOpen = context.exception('EC-SORT-MERGE-FILE-OPEN');
  const opened = new Set<ImplicitFile>();
  const tracked = (implicit: ImplicitFile): ImplicitFile => ({
    ...implicit,
    open: () => {
      if (!implicit.connector.mode) opened.add(implicit);
      return implicit.open();
    },
    close: () => (opened.delete(implicit), implicit.close()),
  });
  // sort/short-output-padded (DR-36): as published, SORT took the kind of spaces from the file after USING.
  const misnamed = context.verb.text === 'SORT' && !isCorrected(context.runUnit.dialect, 'DR-36');
  const asPublished = misnamed ? input.files.at(0)?.file : undefined;
  return {
    using: input.files.map((use) => tracked(compileUsingFile(use.file, file, context))),
    giving: output.files.map((use) => tracked(compileGivingFile(use.file, asPublished ?? use.file, context))),
    inputProcedure: input.procedure && asPhase('input', compileRange(input.procedure, context, 'INPUT')),
    outputProcedure: output.procedure && asPhase('output', compileRange(output.procedure, context, 'OUTPUT')),
    checkClosed: (files) => {
      const open = files.find(({ connector }) => connector.mode);
      if (open) raiseOpen(`${open.file.name} is open, but ${verb.text} must open it itself`);
    },
    perform: (phases) => () => {
      // merge/output-procedure-range; sort/input-procedure-range, sort/output-procedure-range
      if (runUnit.sortFile) failActive(`${verb.text} cannot begin while ${runUnit.sortFile.file.name} is in use`);
      runUnit.sortFile = context.detection
        ? new WatchedSortFile(statement, keys(), context.detection)
        : new SortFile(file, verb, keys());
      try {
        return phases(runUnit.sortFile);
      } finally {
        runUnit.sortFile = undefined;
        // A statement that ends early leaves none of its files open.
        for (const { connector, file } of opened) runUnit.files.closeImplicitly(connector, file);
        opened.clear();
      }
    },
  };
}

function asPhase(procedure: 'input' | 'output', run: Action): Phase {
  return (sortFile) => {
    sortFile.procedure = procedure;
    const transfer = run();
    sortFile.procedure = undefined;
    return transfer;
  };
}

/**
 * The sort file, for a RELEASE or RETURN statement that belongs in this kind of procedure. One that stands in the other
 * kind meets two rules: it raises the condition of the SORT statement's rule only if its own is not checked.
 */
export function compileActiveFile(
  file: BoundSortMerge['file'],
  procedure: 'input' | 'output',
  context: Context,
): () => SortFile {
  const { runUnit, verb } = context;
  const flow = procedure === 'input' ? 'EC-FLOW-RELEASE' : 'EC-FLOW-RETURN';
  const fail = context.fatalException(flow);
  const raiseActive = context.checks(flow) ? undefined : context.exception('EC-SORT-MERGE-ACTIVE');
  const message = `${verb.text} is executed outside an ${procedure} procedure for ${file.name}`;
  return () => {
    const { sortFile } = runUnit;
    if (sortFile?.file === file && sortFile.procedure === procedure) return sortFile;
    if (sortFile?.procedure && sortFile.procedure !== procedure) raiseActive?.(message);
    return fail(message);
  };
}
