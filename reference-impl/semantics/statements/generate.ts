import type { Generate } from '../../syntax/statements/generate.js';
import type { Binder } from '../binder.js';
import { flagSumSizeError } from '../flagging/corrections.js';
import { checkNotBeforeReporting, requireFile } from '../report-writer/report-operands.js';
import { groupNamedBy, type FiledReport, type ReportGroup } from '../report-writer/report.js';

export interface BoundGenerate {
  readonly kind: 'generate';
  readonly report: FiledReport;
  /** Absent in summary reporting. */
  readonly detail?: ReportGroup;
}

export function bindGenerate({ name }: Generate, binder: Binder): BoundGenerate | undefined {
  const { place } = name;
  checkNotBeforeReporting(binder);
  const symbol = binder.resolve(name);
  if (!symbol) return undefined;
  if (symbol.kind === 'report-name') {
    if (!symbol.entry.clauses.control)
      binder.violation(place, 'generate/report-needs-control', `${place.text} has no CONTROL clause`);
    const report = requireFile(symbol, place, 'generate/outer-report-file-global', binder);
    flagSumSizeError(place, symbol, binder);
    return report && { kind: 'generate', report };
  }
  const detail = groupNamedBy(symbol);
  if (detail?.type !== 'DE')
    return void binder.violation(place, 'generate/names-a-detail', `${place.text} is not a detail`);
  const report = requireFile(detail.report, place, 'generate/outer-detail-global', binder);
  flagSumSizeError(place, detail.report, binder);
  return report && { kind: 'generate', report, detail };
}
