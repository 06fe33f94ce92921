import type { Terminate } from '../../syntax/statements/terminate.js';
import type { Binder } from '../binder.js';
import { flagSumSizeError } from '../flagging/corrections.js';
import { bindReportNames } from '../report-writer/report-operands.js';
import type { FiledReport } from '../report-writer/report.js';

export interface BoundTerminate {
  readonly kind: 'terminate';
  readonly reports: readonly FiledReport[];
}

export function bindTerminate({ reports }: Terminate, binder: Binder): BoundTerminate {
  const bound = bindReportNames(
    reports,
    'terminate/report-has-rd-entry',
    'terminate/outer-report-needs-global-file',
    binder,
  );
  for (const report of bound) flagSumSizeError(binder.verb, report, binder);
  return { kind: 'terminate', reports: bound };
}
