import type { Place } from '../../diagnostics.js';
import { isFatal, type ExceptionName } from '../../standard/exception-names.js';
import type { Context } from '../context.js';
import { OPERATION, type Cause } from './causes.js';
import type { Detection } from './detection.js';

/** The conditions that go with one item of B.2 wherever they arise. */
const CAUSES: Partial<Record<ExceptionName, Cause>> = {
  'EC-DATA-INCOMPATIBLE': OPERATION.incompatibleData,
  'EC-DATA-NOT-FINITE': OPERATION.notFinite,
  'EC-RANGE-INDEX': OPERATION.indexRange,
  'EC-REPORT-COLUMN-OVERLAP': OPERATION.columnOverlap,
  'EC-REPORT-LINE-OVERLAP': OPERATION.lineOverlap,
  'EC-REPORT-PAGE-LIMIT': OPERATION.pageLimit,
  'EC-REPORT-VARYING': OPERATION.reportVarying,
  'EC-SORT-MERGE-RETURN': OPERATION.returnAfterEnd,
  'EC-SORT-MERGE-SEQUENCE': OPERATION.mergeSequence,
  'EC-VALIDATE-VARYING': OPERATION.validateVarying,
};

function causeOf(name: ExceptionName, { runUnit, element, detection }: Context): Cause | undefined {
  const { sortFile } = runUnit;
  switch (name) {
    case 'EC-SORT-MERGE-ACTIVE':
      if (!sortFile?.procedure) return undefined;
      if (sortFile.procedure === 'input') return OPERATION.inSortInput;
      return sortFile.place.text === 'MERGE' ? OPERATION.inMergeOutput : OPERATION.inSortOutput;
    case 'EC-SORT-MERGE-FILE-OPEN':
      if (detection?.detector.current?.body.kind !== 'sort-file') return undefined;
      return sortFile?.sequenced ? OPERATION.givingFileOpen : OPERATION.usingFileOpen;
    case 'EC-FUNCTION-ARG-OMITTED':
    case 'EC-PROGRAM-ARG-OMITTED':
      if (runUnit.active.length === 1) return OPERATION.linkageOfMain;
      return element.source.identity.kind === 'function' ? OPERATION.omittedArgument : undefined;
    default:
      return CAUSES[name];
  }
}

/**
 * What to call when a condition exists and checking for it is off. Whether and how a run goes on after a fatal one is
 * not the standard's to say (fatal-exception/unchecked). With checking on, what follows is defined.
 */
export function uncheckedCondition(name: ExceptionName, place: Place, detection: Detection): (message: string) => void {
  return (message) => {
    const cause = causeOf(name, detection.context);
    if (cause) detection.report(cause, `${message} (${name})`, place);
    else if (isFatal(name)) {
      const what = `${message}, and what follows the fatal ${name} is up to the implementor unless it is checked`;
      detection.report(OPERATION.uncheckedFatal, what, place);
    }
  };
}

/** As `context.exception`, for a condition that stands for a particular item of B.2 at this place. */
export function undefinedUnlessChecked(
  name: ExceptionName,
  cause: Cause,
  context: Context,
  place: Place = context.verb,
): (message: string) => unknown {
  const { detection } = context;
  const raise = context.exception(name, place);
  if (!detection || context.checks(name) || !context.looksFor(name)) return raise;
  return (message) => (detection.report(cause, `${message} (${name})`, place), raise(message));
}
