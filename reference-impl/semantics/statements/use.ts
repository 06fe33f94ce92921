import { append, memoized } from '../../memo.js';
import { isExceptionName } from '../../standard/exception-names.js';
import type { RuleName } from '../../standard/rules.js';
import type { Use, UsedException } from '../../syntax/statements/use.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { Definition } from '../objects/definitions.js';
import { bindDefinitionName } from '../objects/names.js';
import type { Range } from '../control/procedure-names.js';
import type { FileName } from '../names/symbols.js';
import { bindUsedGroup } from '../report-writer/report-operands.js';
import type { ReportGroup } from '../report-writer/report.js';

/** One thing for which a declarative is selected: a file, an open mode, a report group or an exception-name. */
export interface Selector {
  readonly exceptionName?: string;
  readonly file?: FileName;
  /** INPUT, OUTPUT, I-O or EXTEND. */
  readonly openMode?: string;
  /** The class or interface of an exception object (format 4). */
  readonly definition?: Definition;
  readonly reportGroup?: ReportGroup;
}

export interface Declarative {
  readonly range: Range;
  readonly global: boolean;
  readonly selectors: Selector[];
}

/** The declaratives of an element so far, under each file, report group and open mode that they name. */
const usesBySubject = memoized<Declarative[], Map<unknown, Declarative[]>>(() => new Map());

export function bindUse(use: Use, range: Range, binder: Binder): void {
  const { declaratives } = binder.own('body');
  const declarative: Declarative = { range, global: use.global, selectors: [] };
  declaratives.push(declarative);
  const add = (selector: Selector, place: Token, uniqueBy?: RuleName): void => {
    const subject = selector.file ?? selector.reportGroup ?? selector.openMode;
    const earlier = usesBySubject(declaratives);
    if (uniqueBy && earlier.get(subject)?.some((other) => other !== declarative && selects(other, selector))) {
      binder.violation(place, uniqueBy, `another USE statement names ${place.text} already`);
    }
    declarative.selectors.push(selector);
    append(earlier, subject, declarative);
  };
  if (use.kind === 'reporting') {
    const reportGroup = bindUsedGroup(use.group, binder);
    if (reportGroup) add({ reportGroup }, use.group.place, 'use/report-group-named-once');
    return;
  }
  if (use.kind === 'exception-object') {
    const definition = bindDefinitionName(use.name, undefined, 'use/class-in-repository', binder);
    return definition && add({ definition }, use.name);
  }
  if (use.kind === 'file-exception') {
    if (use.openMode) add({ openMode: use.openMode.text }, use.openMode, 'use/open-mode-named-once');
    for (const [file, place] of bindFiles(use.files, binder)) add({ file }, place, 'use/file-named-once');
    return;
  }
  for (const exception of use.exceptions) {
    const exceptionName = bindExceptionName(exception, binder);
    if (exception.files.length === 0) add({ exceptionName }, exception.name);
    for (const [file, place] of bindFiles(exception.files, binder))
      add({ exceptionName, file }, place, 'use/exception-and-file-named-once');
  }
}

export function selects({ selectors }: { readonly selectors: readonly Selector[] }, wanted: Selector): boolean {
  return selectors.some(
    ({ exceptionName, file, openMode, reportGroup, definition }) =>
      definition === wanted.definition &&
      exceptionName === wanted.exceptionName &&
      file === wanted.file &&
      openMode === wanted.openMode &&
      reportGroup === wanted.reportGroup,
  );
}

function bindExceptionName({ name, files }: UsedException, binder: Binder): string {
  binder.useExceptionName(name, name.text, 'use/format');
  if (!isExceptionName(name.text)) binder.violation(name, 'use/format', `${name.text} is no exception-name`);
  else if (files.length > 0 && !name.text.startsWith('EC-I-O')) {
    binder.violation(name, 'use/file-needs-i-o-exception', 'only an EC-I-O exception-name can have a FILE phrase');
  }
  return name.text;
}

function bindFiles(names: readonly Token[], binder: Binder): [FileName, Token][] {
  return names.flatMap((name): [FileName, Token][] => {
    const file = binder.resolveAs(name, 'file-name', 'use/format');
    if (file?.sortMerge) binder.violation(name, 'use/no-sort-file', `${name.text} is a sort or merge file`);
    return file ? [[file, name]] : [];
  });
}
