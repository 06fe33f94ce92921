import type { FiledReport } from '../../semantics/report-writer/report.js';
import type {
  BoundGenerate,
  BoundInitiate,
  BoundSuppress,
  BoundTerminate,
} from '../../semantics/statements/report-writer.js';
import type { Context } from '../context.js';
import { interruptible, sequence } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import {
  compileFlowCheck,
  compileReportCounter,
  compileStateAccess,
  type ReportState,
  type StateAccess,
} from '../report-writer/state.js';
import { Sums } from '../report-writer/sums.js';
import { ReportWriter } from '../report-writer/writer.js';

// initiate/several-reports
export function compileInitiate({ reports }: BoundInitiate, context: Context): Action {
  return sequence(reports.map((report) => interruptible(compileInitiated(report, context))));
}

function compileInitiated(report: FiledReport, context: Context): Action {
  const { name, file, counters } = report;
  const isAllowed = compileFlowCheck(context);
  const access = compileStateAccess(report, context);
  const connector = context.runUnit.files.of(file);
  const sums = new Sums(context);
  const lineCounter = compileReportCounter(counters['LINE-COUNTER'], context);
  const pageCounter = compileReportCounter(counters['PAGE-COUNTER'], context);
  const raiseActive = context.exception('EC-REPORT-ACTIVE');
  const raiseMode = context.exception('EC-REPORT-FILE-MODE');
  return () => {
    if (!isAllowed()) return;
    if (access.find()) return void raiseActive(`${name} is active already`);
    if (connector.mode !== 'OUTPUT' && connector.mode !== 'EXTEND') {
      return void raiseMode(`${file.name} is not open in the output or extend mode`);
    }
    sums.reset(report);
    lineCounter.set(0);
    pageCounter.set(1);
    access.begin();
  };
}

/** What GENERATE and TERMINATE check before they act on a report. */
function compileOnActive(
  report: FiledReport,
  context: Context,
  act: (writer: ReportWriter, state: ReportState, access: StateAccess) => void,
): Action {
  const isAllowed = compileFlowCheck(context);
  const access = compileStateAccess(report, context);
  const writer = new ReportWriter(report, context);
  const raise = context.exception('EC-REPORT-INACTIVE');
  return () => {
    if (!isAllowed()) return;
    const state = access.find();
    if (state) act(writer, state, access);
    else raise(`${report.name} is not active`);
  };
}

// 14.8.15.3
export function compileGenerate({ report, detail }: BoundGenerate, context: Context): Action {
  return compileOnActive(report, context, (writer, state) => writer.generate(state, detail));
}

// suppress/only-own-group, suppress/only-this-time: where the procedure is only performed, its group is not being
// printed.
export function compileSuppress({ group }: BoundSuppress, { runUnit }: Context): Action {
  const { declaratives } = runUnit.reports;
  return () => void (declaratives.has(group) && declaratives.set(group, true));
}

// terminate/several-reports
export function compileTerminate({ reports }: BoundTerminate, context: Context): Action {
  return sequence(reports.map((report) => interruptible(compileTerminated(report, context))));
}

function compileTerminated(report: FiledReport, context: Context): Action {
  return compileOnActive(report, context, (writer, state, access) => {
    if (state.generated) writer.terminate(state);
    access.end();
  });
}
