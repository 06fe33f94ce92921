import type { SourceElement } from '../../semantics/source-element.js';
import { spellingOf, type Token } from '../../syntax/token.js';
import type { RaisedException } from '../run-unit.js';
import type { Implementation } from './implementation.js';

const NAME_POSITIONS = 31;

function ofLastException(describe: (last: RaisedException | undefined) => string): Implementation {
  return ({ context: { runUnit } }) =>
    () =>
      describe(runUnit.lastException);
}

// function-exception-file/returned-value
const file = ofLastException((last) =>
  last?.file && last.ioStatus ? last.ioStatus + (last.file.selectedAs ?? last.file.name) : '00',
);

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

export const EXCEPTION_FUNCTIONS = {
  'EXCEPTION-FILE': file,
  'EXCEPTION-FILE-N': file,
  'EXCEPTION-LOCATION': location,
  'EXCEPTION-LOCATION-N': location,
  // function-exception-statement/statement-names: the name of every statement is its verb, but for GO TO.
  'EXCEPTION-STATEMENT': ofLastException((last) =>
    (last?.withLocation ? last.verb.text.replace(/^GO$/, 'GO TO') : '').padEnd(NAME_POSITIONS),
  ),
  'EXCEPTION-STATUS': ofLastException((last) => (last?.name ?? '').padEnd(NAME_POSITIONS)),
} satisfies Record<string, Implementation>;
