import { positionsOf } from '../../semantics/data/description.js';
import type { RuntimeElement } from '../runtime-element.js';
import type { SourceElement } from '../../semantics/source-element.js';
import { spellingOf, type Token } from '../../syntax/token.js';
import type { RaisedException } from '../run-unit.js';
import type { Implementation } from './implementation.js';

function ofLastException(describe: (last: RaisedException | undefined) => string): Implementation {
  return ({ context: { runUnit } }) =>
    () =>
      describe(runUnit.lastException);
}

/** The name of an exception or a statement, in all the positions of the function. */
function padded(name: (last: RaisedException | undefined) => string): Implementation {
  return (call) => ofLastException((last) => name(last).padEnd(positionsOf(call.identifier.description)))(call);
}

const file: Implementation = ({ identifier: { file: named }, context }) => {
  const { runUnit } = context;
  // function-exception-file/named-file
  if (named) {
    const connector = runUnit.files.of(named);
    return () => (connector.accessed ? connector.status + (named.selectedAs ?? named.name) : '  ');
  }
  const tellsRaised = context.hasRule('function-exception-file/raised-by-program');
  return () => {
    const last = runUnit.lastException;
    if (last?.file && last.ioStatus) return last.ioStatus + (last.file.selectedAs ?? last.file.name);
    return tellsRaised && last?.name.startsWith('EC-I-O') ? '  ' : '00';
  };
};

// function-exception-location/procedure-part
function procedureOf(verb: Token, source: SourceElement): string {
  const procedure = source.body.paragraphOfVerb.get(verb);
  return [procedure?.paragraph?.name, procedure?.section.name]
    .flatMap((name) => (name ? spellingOf(name) : []))
    .join(' OF ');
}

// 15.25.2. The location is saved only where the TURN directive asks for it, and a line is known by its number.
const location = ofLastException((last) => {
  if (!last?.withLocation) return ' ';
  const { verb, element } = last;
  return [spellingOf(element.source.place), procedureOf(verb, element.source), verb.line].join('; ');
});

/** A module is named as in its source, and a contained program by its outermost one, but under NESTED. */
const moduleName: Implementation = ({ identifier: { module }, context: { runUnit, element } }) => {
  const nameOf = ({ source, container }: RuntimeElement): string =>
    container && source.identity.kind === 'program' ? nameOf(container) : spellingOf(source.place);
  const { active } = runUnit;
  return () => {
    if (module === 'NESTED') return spellingOf(element.source.place);
    if (module === 'STACK') return [...active.map(nameOf).reverse(), ' '].join(';');
    const meant = module === 'CURRENT' ? element : active.at(module === 'TOP-LEVEL' ? 0 : -2);
    return meant ? nameOf(meant) : ' ';
  };
};

/** The functions that tell where a run stands: its last exception, and its modules. */
export const EXCEPTION_FUNCTIONS = {
  'EXCEPTION-FILE': file,
  'EXCEPTION-FILE-N': file,
  'EXCEPTION-LOCATION': location,
  'EXCEPTION-LOCATION-N': location,
  // function-exception-statement/statement-names: the name of every statement is its verb, but for GO TO.
  'EXCEPTION-STATEMENT': padded((last) => (last?.withLocation ? last.verb.text.replace(/^GO$/, 'GO TO') : '')),
  'EXCEPTION-STATUS': padded((last) => last?.name ?? ''),
  'MODULE-NAME': moduleName,
} satisfies Record<string, Implementation>;
