import type { QualifiedName } from '../../syntax/operands/expression-tree.js';
import { isDebuggingSection } from '../../syntax/control/procedure-division.js';
import type { Monitored } from '../../syntax/statements/use-for-debugging.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { areaBytes, type DataItem } from '../data/data-item.js';
import { resolveProcedure, type Procedure, type Range } from '../control/procedure-names.js';
import type { CdName, FileName } from '../names/symbols.js';
import { declareDebugItem, type DebugItem } from './debug-item.js';

/** What a USE FOR DEBUGGING statement asks for one of its operands. */
export interface Monitor {
  readonly section: Range;
  /** For DEBUG-NAME. */
  readonly name: string;
  readonly allReferences: boolean;
}

export interface Debugging {
  readonly register: DebugItem;
  /** A procedure is known by its first position. */
  readonly monitors: ReadonlyMap<number | DataItem | FileName | CdName, Monitor>;
}

const RULE = 'removed-in-2002/obsolete-elements';
/** Holds a paragraph-name with its qualifier. */
const LEAST_CONTENTS = 64;

/** Binds the USE FOR DEBUGGING statements, once every procedure is declared. */
export function bindDebuggingSections(procedures: readonly Procedure[], binder: Binder): Debugging | undefined {
  const monitors = new Map<number | DataItem | FileName | CdName, Monitor>();
  const sections = [...new Map(procedures.map(({ section, sectionRange }) => [section, sectionRange]))];
  let firstUse: Token | undefined;
  sections.forEach(([{ use }, section], position) => {
    if (use?.kind !== 'debugging') return;
    firstUse ??= use.place;
    if (position > 0 && !isDebuggingSection(sections[position - 1][0])) {
      binder.violation(use.place, RULE, 'the debugging sections must come first in the declaratives');
    }
    for (const operand of use.operands) {
      const place = operand.kind === 'all-procedures' ? operand.place : operand.name.place;
      const subjects = subjectsOf(operand, procedures, binder);
      if (subjects.some(([subject]) => monitors.has(subject))) {
        const what = operand.kind === 'all-procedures' ? 'a procedure' : place.text;
        binder.violation(place, RULE, `${what} is monitored already`);
      }
      const allReferences = operand.kind === 'all-references';
      for (const [subject, name] of subjects) monitors.set(subject, { section, name, allReferences });
    }
  });
  const size = [...monitors.keys()].reduce<number>((most, subject) => Math.max(most, sizeOf(subject)), LEAST_CONTENTS);
  return firstUse && { register: declareDebugItem(size, firstUse, binder), monitors };
}

type Subject = [subject: number | DataItem | FileName | CdName, name: string];

function subjectsOf(operand: Monitored, procedures: readonly Procedure[], binder: Binder): Subject[] {
  if (operand.kind === 'all-procedures') {
    return procedures.flatMap((procedure): Subject[] => {
      const name = debugNameOf(procedure);
      return name === undefined || isDebuggingSection(procedure.section) ? [] : [[procedure.first, name]];
    });
  }
  const { place, qualifiers } = operand.name;
  const name = [place, ...qualifiers].map(({ text }) => text).join(' OF ');
  if (operand.kind === 'name' && binder.procedureNames.named(place.text).length > 0) {
    const procedure = resolveMonitoredProcedure(operand.name, binder);
    return procedure ? [[procedure.first, name]] : [];
  }
  const symbol = binder.resolve(operand.name);
  const isFileOrCd = symbol?.kind === 'file-name' || symbol?.kind === 'cd-name';
  if (symbol?.kind === 'data-name' || (isFileOrCd && operand.kind === 'name')) return [[symbol, name]];
  if (symbol) binder.violation(place, RULE, `${name} cannot be monitored in this way`);
  return [];
}

function resolveMonitoredProcedure({ place, qualifiers }: QualifiedName, binder: Binder): Procedure | undefined {
  if (qualifiers.length > 1)
    binder.violation(qualifiers[1], 'qualification/format', 'a paragraph-name has one qualifier at most');
  const procedure = resolveProcedure({ place, section: qualifiers.at(0) }, binder);
  if (!procedure || !isDebuggingSection(procedure.section)) return procedure;
  binder.violation(place, RULE, `${place.text} is in a debugging section, and cannot be monitored`);
  return undefined;
}

/** The name of the section or paragraph that begins at a position. */
export function debugNameOf({ name, first, section, sectionRange }: Procedure): string | undefined {
  return first === sectionRange.first ? section.name?.text : name;
}

function sizeOf(subject: Subject[0]): number {
  if (typeof subject === 'number') return 0;
  if (subject.kind === 'cd-name') return areaBytes(subject.area);
  if (subject.kind === 'file-name') return subject.description?.attributes.maximumSize ?? 0;
  return Math.ceil(subject.description.bits / 8);
}
