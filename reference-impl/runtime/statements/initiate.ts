import type { FiledReport } from '../../semantics/report-writer/report.js';
import type { BoundInitiate } from '../../semantics/statements/initiate.js';
import type { Context } from '../context.js';
import { compileReportCounter } from '../report-writer/counters.js';
import { compileFlowCheck, compileStateAccess } from '../report-writer/state.js';
import { Sums } from '../report-writer/sums.js';
import { interruptible, sequence } from '../statement-lists.js';
import type { Action } from '../transfers.js';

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
