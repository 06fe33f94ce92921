import type { FileClauses, FormatClause } from '../../syntax/files/file-clauses.js';
import type { ByClass } from '../../syntax/configuration/by-class.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { isReferenceClass } from '../data/description.js';
import type { FileName } from '../names/symbols.js';
import { bindCodeSets, type CodeSet } from './code-set.js';
import { bindSelections, type Selection } from './select-when.js';

/** How records change on their way to and from the medium (9.1.1). */
export interface Conversion {
  readonly format?: FormatClause;
  readonly codeSets: ByClass<CodeSet>;
  /** Empty unless the records have SELECT WHEN clauses. */
  readonly selections: readonly Selection[];
}

/** Undefined without CODE-SET and FORMAT: SELECT WHEN then has no effect (select-when/without-code-set-or-format). */
export function bindConversion(
  { format, codeSet }: FileClauses,
  file: FileName,
  variable: boolean,
  binder: Binder,
): Conversion | undefined {
  const selections = bindSelections(file, format !== undefined, binder);
  if (format) {
    if (!variable)
      binder.violation(
        format.place,
        'file-description/format-needs-variable-length',
        'FORMAT needs records of variable length',
      );
    if (file.records.length > 1 && !file.records.some(({ clauses }) => clauses.selectWhen)) {
      binder.violation(
        format.place,
        'format-clause/records-need-select-when',
        `with FORMAT, each record of ${file.name} needs SELECT WHEN`,
      );
    }
    for (const record of file.records) checkFormatted(record, binder);
  }
  const codeSets = codeSet ? bindCodeSets(codeSet, file, binder) : {};
  return (format ?? codeSet) && { format: format?.value, codeSets, selections };
}

/**
 * format-clause/no-redefines-or-renames, format-clause/no-reference-items. A fault is reported at `place`, or else at
 * the entry that has it.
 */
export function checkFormatted(record: DataItem, binder: Binder, place?: DataItem['place']): void {
  for (const item of [record, ...record.descendants()]) {
    if (item.redefines ?? item.renamed) {
      const what = item.redefines ? 'REDEFINES' : 'RENAMES';
      const at = place ?? item.renamed ?? item.place;
      binder.violation(
        at,
        'format-clause/no-redefines-or-renames',
        `${record.label} has ${what}, and so cannot be formatted`,
      );
    } else if (isReferenceClass(item.description)) {
      const message = `${item.label} has usage ${item.description.usage}, and so cannot be formatted`;
      binder.violation(place ?? item.place, 'format-clause/no-reference-items', message);
    }
  }
}
