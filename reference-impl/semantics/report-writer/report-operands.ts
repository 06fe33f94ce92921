import type { RuleName } from '../../standard/rules.js';
import type { QualifiedName } from '../../syntax/operands/expression-tree.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { DataOperand } from '../operands/operands.js';
import { groupNamedBy, type FiledReport, type Report, type ReportGroup } from './report.js';

// What statements ask of reports.

export function bindReportNames(
  names: readonly Token[],
  rule: RuleName,
  globalBy: RuleName,
  binder: Binder,
): FiledReport[] {
  checkNotBeforeReporting(binder);
  return names.flatMap((name) => {
    const report = binder.resolveAs(name, 'report-name', rule);
    return (report && requireFile(report, name, globalBy, binder)) ?? [];
  });
}

/** `rule` asks that the file of a containing program's report be global. */
export function requireFile(report: Report, place: Token, rule: RuleName, binder: Binder): FiledReport | undefined {
  const { file } = report;
  if (file && !file.global && !file.area.ofObject && !binder.element.data.files.includes(file)) {
    binder.violation(place, rule, `${report.name} is written to ${file.name}, which is not global`);
  }
  return file && (report as FiledReport);
}

/** The report group of a USE BEFORE REPORTING statement. */
export function bindUsedGroup(name: QualifiedName, binder: Binder): ReportGroup | undefined {
  const symbol = binder.resolve(name);
  const group = symbol && groupNamedBy(symbol);
  if (symbol && !group)
    binder.violation(name.place, 'use/report-group-named-once', `${name.place.text} is not a report group`);
  return group;
}

export function isBeforeReporting({ paragraph }: Binder): boolean {
  return paragraph?.section.use?.kind === 'reporting';
}

/** The report group whose declarative is being bound. */
export function declarativeGroup({ element, paragraph }: Binder): ReportGroup | undefined {
  return element.body.declaratives.find(({ range }) => range === paragraph?.sectionRange)?.selectors[0]?.reportGroup;
}

export function checkNotBeforeReporting(binder: Binder): void {
  if (!isBeforeReporting(binder)) return;
  binder.violation(
    binder.verb,
    'use/no-report-statements',
    `${binder.verb.text} cannot be in a USE BEFORE REPORTING procedure`,
  );
}

/** For each receiving operand. Where only part of an item is named, it may well miss the control. */
export function checkControlUnaltered({ item, modifier, place }: DataOperand, binder: Binder): void {
  if (!isBeforeReporting(binder) || modifier) return;
  for (const { items } of declarativeGroup(binder)?.report.controls ?? []) {
    const control = items?.current;
    if (control && (control.item.isWithin(item) || (!control.modifier && item.isWithin(control.item)))) {
      return binder.violation(
        place,
        'use/control-items-not-changed',
        `this procedure cannot alter the control ${control.item.label}`,
      );
    }
  }
}
