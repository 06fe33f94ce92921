import type { Exit } from '../../syntax/statements/exit.js';
import type { Binder } from '../binder.js';
import { bindRaising, type BoundRaising } from '../raising.js';

const ELEMENT_RULES = {
  program: 'exit/program-placement',
  method: 'exit/method-placement',
  function: 'exit/function-placement',
} as const;

export interface BoundExit extends Omit<Exit, 'raising'> {
  readonly raising?: BoundRaising;
  /** The position of the empty paragraph that ends the section. */
  readonly endOfSection: number;
}

export function bindExit({ from, raising }: Exit, binder: Binder): BoundExit {
  const { verb, paragraph: procedure } = binder;
  const statements = procedure?.paragraph?.sentences.flat() ?? [];
  if (from === 'nothing' && (statements.length > 1 || statements[0]?.verb !== verb)) {
    binder.violation(verb, 'exit/alone-in-paragraph', 'a plain EXIT must be the only statement of its paragraph');
  }
  if (from === 'program' || from === 'method' || from === 'function') {
    const written = `EXIT ${from.toUpperCase()}`;
    if (procedure?.section.use?.global)
      binder.violation(verb, 'exit/not-in-global-declarative', `a global declarative cannot have ${written}`);
    if (binder.element.kind !== from)
      binder.violation(verb, ELEMENT_RULES[from], `${written} can stand only in a ${from}`);
  }
  if ((from === 'perform' || from === 'cycle') && binder.inlinePerforms === 0) {
    binder.violation(verb, 'exit/perform-placement', 'EXIT PERFORM must be inside an inline PERFORM');
  }
  if (from === 'section' && !procedure?.section.name) {
    binder.violation(verb, 'exit/section-placement', 'EXIT SECTION must be inside a section');
  }
  return { kind: 'exit', from, raising: bindRaising(raising, binder), endOfSection: procedure?.sectionRange.last ?? 0 };
}
