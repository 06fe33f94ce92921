import type { Suppress } from '../../syntax/statements/suppress.js';
import type { Binder } from '../binder.js';
import { declarativeGroup, isBeforeReporting } from '../report-writer/report-operands.js';
import type { ReportGroup } from '../report-writer/report.js';

export interface BoundSuppress {
  readonly kind: 'suppress';
  readonly group: ReportGroup;
}

export function bindSuppress(_statement: Suppress, binder: Binder): BoundSuppress | undefined {
  if (!isBeforeReporting(binder)) {
    binder.violation(
      binder.verb,
      'suppress/only-before-reporting',
      'SUPPRESS belongs in a USE BEFORE REPORTING procedure',
    );
  }
  const group = declarativeGroup(binder);
  return group && { kind: 'suppress', group };
}
