import { externalized } from '../../standard/choices.js';
import type { ExceptionName } from '../../standard/exception-names.js';
import { findContainedProgram, isPrototypeName, type ProgramName } from '../../semantics/programs/program-names.js';
import type { SourceElement } from '../../semantics/source-element.js';
import { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import type { RuntimeElement } from '../runtime-element.js';
import { readText } from '../storage/text.js';

/** The program, or else the name that was looked for in vain. */
export type Located = RuntimeElement | string;

/** 8.4.5.2. A program-address-identifier sees only the outermost programs (program-address/outermost-program). */
export function compileLocator(program: ProgramName, context: Context, outermostOnly = false): () => Located {
  const { runUnit } = context;
  if (isPrototypeName(program)) {
    const name = program.unit?.identity.externalName ?? program.name;
    const located = runUnit.findUnit('program', name) ?? name;
    return () => located;
  }
  const locate = (text: string): Located => {
    const name = externalized(text);
    const contained = outermostOnly ? undefined : findContainedProgram(name, context.element.source);
    return (contained ? runUnit.elementOf(contained) : runUnit.findUnit('program', name)) ?? name;
  };
  if (program.kind === 'literal') {
    const located = locate(program.text);
    return () => located;
  }
  const field = compileField(program, context);
  return () => (field.identify(), locate(readText(field)));
}

export function notFound(kind: SourceElement['identity']['kind'], name: string): string {
  return `the run unit has no ${kind} "${name}" that can be reached from here`;
}

/** Whether checking for a condition is enabled in an element as a whole: at its procedure division header. */
export function checksOnEntry(element: RuntimeElement, name: ExceptionName): boolean {
  return new Context(element, element.source.header.signature?.place ?? element.source.place).checks(name);
}
