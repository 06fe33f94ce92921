import type { FiledReport } from '../../semantics/report-writer/report.js';
import type { BoundTerminate } from '../../semantics/statements/terminate.js';
import type { Context } from '../context.js';
import { compileFlowCheck, compileStateAccess } from '../report-writer/state.js';
import { ReportWriter } from '../report-writer/writer.js';
import { interruptible, sequence } from '../statement-lists.js';
import type { Action } from '../transfers.js';

// terminate/several-reports
export function compileTerminate({ reports }: BoundTerminate, context: Context): Action {
  return sequence(reports.map((report) => interruptible(compileTerminated(report, context))));
}

function compileTerminated(report: FiledReport, context: Context): Action {
  const isAllowed = compileFlowCheck(context);
  const access = compileStateAccess(report, context);
  const writer = new ReportWriter(report, context);
  const raise = context.exception('EC-REPORT-INACTIVE');
  return () => {
    if (!isAllowed()) return;
    const state = access.find();
    if (!state) return void raise(`${report.name} is not active`);
    if (state.generated) writer.terminate(state);
    access.end();
  };
}
