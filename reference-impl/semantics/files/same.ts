import type { RuleName } from '../../standard/rules.js';
import type { SameClause } from '../../syntax/files/input-output-section.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { FileName } from '../names/symbols.js';

type Area = SameClause['area'];

const NAMES = { file: 'SAME AREA', record: 'SAME RECORD AREA', sort: 'SAME SORT AREA' };

/** same-clause/report-file to same-clause/ordinary-file: in how many clauses of each format a file may stand. */
function allowance(file: FileName): { rule: RuleName; most: Record<Area, number> } {
  if (file.description?.reportNames.length)
    return { rule: 'same-clause/report-file', most: { file: 1, record: 0, sort: 0 } };
  if (file.sortMerge) return { rule: 'same-clause/sort-file', most: { file: 0, record: 1, sort: 1 } };
  return { rule: 'same-clause/ordinary-file', most: { file: 1, record: 1, sort: Infinity } };
}

function names({ files }: SameClause, name: Token): boolean {
  return files.some(({ text }) => text === name.text);
}

export function checkSameClauses(clauses: readonly SameClause[], binder: Binder): void {
  clauses.forEach((clause, index) => {
    const earlier = clauses.slice(0, index).filter(({ area }) => area === clause.area);
    const files = clause.files.map((name) => checkFile(name, clause.area, earlier, binder));
    for (const file of files) if (file) file.sameClauses = [...(file.sameClauses ?? []), clause];
    if (clause.area === 'sort' && files.every((file) => file && !file.sortMerge)) {
      binder.violation(
        clause.place,
        'same-clause/sort-area-needs-sort-file',
        'SAME SORT AREA needs a sort or merge file',
      );
    }
    if (clause.area !== 'file') checkWholeAreas(clause, clauses, binder);
  });
}

function checkFile(name: Token, area: Area, earlier: readonly SameClause[], binder: Binder): FileName | undefined {
  const file = binder.element.scope.declared(name.text).find((symbol) => symbol.kind === 'file-name');
  if (!file) {
    binder.violation(name, 'same-clause/files-selected-here', `${name.text} is no file of this FILE-CONTROL paragraph`);
    return undefined;
  }
  if (file.externalName) binder.violation(name, 'same-clause/no-external-file', `${name.text} is an external file`);
  const { rule, most } = allowance(file);
  if (earlier.filter((clause) => names(clause, name)).length >= most[area]) {
    binder.violation(
      name,
      rule,
      `${name.text} cannot be in ${most[area] === 0 ? 'a' : 'another'} ${NAMES[area]} clause`,
    );
  }
  return file;
}

// same-clause/area-within-record-area, same-clause/area-within-sort-area
function checkWholeAreas(clause: SameClause, clauses: readonly SameClause[], binder: Binder): void {
  for (const { files } of clauses.filter(({ area }) => area === 'file')) {
    const present = files.find((name) => names(clause, name));
    const absent = files.find((name) => !names(clause, name));
    if (!present || !absent) continue;
    const message = `${absent.text} has the SAME AREA as ${present.text}, and so must be in this clause too`;
    binder.violation(
      clause.place,
      clause.area === 'record' ? 'same-clause/area-within-record-area' : 'same-clause/area-within-sort-area',
      message,
    );
  }
}
