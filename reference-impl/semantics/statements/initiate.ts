import type { Initiate } from '../../syntax/statements/initiate.js';
import type { Binder } from '../binder.js';
import { bindReportNames } from '../report-writer/report-operands.js';
import type { FiledReport } from '../report-writer/report.js';

export interface BoundInitiate {
  readonly kind: 'initiate';
  readonly reports: readonly FiledReport[];
}

export function bindInitiate({ reports }: Initiate, binder: Binder): BoundInitiate {
  return {
    kind: 'initiate',
    reports: bindReportNames(reports, 'initiate/names-a-report', 'initiate/outer-report-file-global', binder),
  };
}
