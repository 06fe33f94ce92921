import { isExceptionName } from '../standard/exception-names.js';
import { isFeature } from '../standard/features/index.js';
import type { SourceContext } from '../source/context.js';
import type { Form } from '../source/detect-form.js';
import { LimitError, LIMITS } from '../limits.js';
import type { RuleName } from '../standard/rules.js';
import { CompileTimeExpression, variableName } from './compile-time-expression.js';
import { compare } from './compile-time-value.js';
import { type DirectiveState, FLAG_85_OPTIONS, type Flag85Option, type Literal } from './directive-state.js';
import { foldCase } from './extended-letters.js';
import { isNumericLiteral } from './literals.js';
import type { TextWord } from './text-words.js';
import { Malformed, WordCursor } from './word-cursor.js';
import { checkWord, isDirectiveWord } from './words.js';

type Change = Partial<DirectiveState>;

const DIRECTIVES = new Map<string, [format: RuleName, read: (cursor: WordCursor, state: DirectiveState) => Change]>([
  ['CALL-CONVENTION', ['call-convention-directive/format', callConvention]],
  ['DEFINE', ['define-directive/format', define]],
  ['FLAG-85', ['flag-85-directive/format', flag85]],
  [
    'FLAG-NATIVE-ARITHMETIC',
    ['flag-native-arithmetic-directive/format', (cursor) => ({ flagNativeArithmetic: isOn(cursor) })],
  ],
  ['LEAP-SECOND', ['leap-second-directive/format', (cursor) => ({ leapSecond: isOn(cursor) })]],
  ['LISTING', ['listing-directive/format', listing]],
  ['PAGE', ['page-directive/format', () => ({})]],
  ['PROPAGATE', ['propagate-directive/format', (cursor) => ({ propagate: isOn(cursor) })]],
  ['TURN', ['turn-directive/format', turn]],
]);
const OF_LATER_EDITIONS = ['COBOL-WORDS', 'DISPLAY', 'FLAG-02', 'FLAG-14', 'POP', 'PUSH', 'REF-MOD-ZERO-LENGTH'];

/** What a directive changes. Those for conditional compilation and SOURCE FORMAT do not come here. */
export function readDirective(context: SourceContext, name: string, words: readonly TextWord[], form: Form): Change {
  const [first] = words;
  if (name === 'IMP') {
    context.diagnostics.unsupported(first, 'any IMP directive');
    return {};
  }
  const directive = DIRECTIVES.get(name);
  if (!directive) {
    const cause = OF_LATER_EDITIONS.includes(name) ? 'came after COBOL 2002' : 'is not a standard directive';
    throw new Malformed(first, 'compiler-directive/words-used', `>>${name} ${cause}`);
  }
  const feature = `${name.toLowerCase()}-directive`;
  // Where the edition has no directives at all, that has been said.
  if (isFeature(feature) && context.has('compiler-directives')) context.use(first, feature);
  else context.noteNamed(first, feature);
  const [format, read] = directive;
  const cursor = new WordCursor(context, words, format, 'compiler-directive/single-line');
  const change = read(cursor, first.directives);
  if (cursor.peek()) {
    const rule = form === 'fixed' ? 'compiler-directive/in-fixed-form' : 'compiler-directive/in-free-form';
    context.violation(cursor.place, rule, 'only an inline comment may follow a directive');
  }
  if ((change.turns?.length ?? change.variables?.size ?? 0) > LIMITS.directiveEntries) {
    throw new LimitError(first, LIMITS.directiveEntries, `names in ${name} directives`);
  }
  return change;
}

/** ON is an optional word wherever it stands in a directive. */
function isOn(cursor: WordCursor): boolean {
  return cursor.accept('ON', 'OFF') !== 'OFF';
}

/** listing-directive/without-listing: the reference makes no listing. */
function listing(cursor: WordCursor): Change {
  cursor.accept('ON', 'OFF');
  return {};
}

function callConvention(cursor: WordCursor): Change {
  // The general format has no IS, but the example in E.25 does.
  cursor.accept('IS');
  const word = cursor.take('COBOL or a call-convention-name');
  const name = foldCase(word.text);
  if (name !== 'COBOL' && isDirectiveWord(cursor.context, name))
    throw new Malformed(word, 'compiler-directive/words-reserved-within', `${name} is reserved in directives`);
  checkWord(cursor.context, word, word.text);
  return { callConvention: name };
}

function define(cursor: WordCursor, state: DirectiveState): Change {
  const word = cursor.take('a compilation-variable-name');
  const name = variableName(cursor, word, 'define-directive/name-not-directive-word');
  cursor.accept('AS');
  const off = cursor.accept('OFF');
  const value = off ? undefined : readDefinedValue(cursor, name);
  const earlier = state.variables.get(name);
  const same = earlier && value?.kind === earlier.kind && compare(value, earlier) === 0;
  if (!off && !cursor.accept('OVERRIDE') && earlier && !same) {
    cursor.context.violation(word, 'define-directive/redefinition', `${name} already has another value; add OVERRIDE`);
  }
  const variables = new Map(state.variables);
  if (value) variables.set(name, value);
  else variables.delete(name);
  return { variables };
}

function readDefinedValue(cursor: WordCursor, name: string): Literal | undefined {
  if (cursor.accept('PARAMETER')) {
    // define-directive/parameter
    const text = cursor.context.options.parameters?.[name];
    return text === undefined
      ? undefined
      : { kind: /E/i.test(text) || !isNumericLiteral(text) ? 'alphanumeric' : 'number', text };
  }
  const { place, position } = cursor;
  const value = new CompileTimeExpression(cursor).value();
  if (value.kind === 'boolean' && cursor.position > position + 1)
    cursor.context.use(place, 'boolean-expression-in-define');
  return value;
}

function flag85(cursor: WordCursor, state: DirectiveState): Change {
  const named: Flag85Option[] = [];
  while (cursor.at(...FLAG_85_OPTIONS)) {
    const { place } = cursor;
    const option = cursor.accept(...FLAG_85_OPTIONS);
    if (!option || named.includes(option)) throw new Malformed(place, cursor.format, `${option} is named twice`);
    named.push(option);
  }
  if (named.length === 0) cursor.accept('ALL');
  if (cursor.peek() && !cursor.at('ON', 'OFF')) throw cursor.expected('an option of FLAG-85, ON or OFF');
  const on = isOn(cursor);
  const affected = (option: Flag85Option): boolean => named.length === 0 || named.includes(option);
  return { flag85: FLAG_85_OPTIONS.filter((option) => (affected(option) ? on : state.flag85.includes(option))) };
}

function turn(cursor: WordCursor, state: DirectiveState): Change {
  const { context } = cursor;
  const named: [exceptionName: string, fileNames: string[]][] = [];
  do {
    if (!/^EC-/i.test(cursor.peek()?.text ?? '')) throw cursor.expected('an exception-name');
    const word = cursor.take('an exception-name');
    const name = foldCase(word.text);
    context.useExceptionName(word, name, 'turn-directive/valid-exception-name');
    if (!isExceptionName(name))
      context.violation(word, 'turn-directive/valid-exception-name', `${name} is not an exception-name`);
    else checkWord(context, word, word.text);
    const fileNames = readFileNames(cursor, name);
    const earlier = named.filter(([other]) => other === name).map(([, files]) => files);
    const overlaps = (files: string[]): boolean =>
      files.length + fileNames.length === 0 || files.some((file) => fileNames.includes(file));
    if (earlier.some(overlaps)) context.violation(word, 'turn-directive/exception-name-once', `${name} is named twice`);
    else if (earlier.length > 0) context.use(word, 'repeated-turn-name', `naming ${name} twice`);
    named.push([name, fileNames]);
  } while (/^EC-/i.test(cursor.peek()?.text ?? ''));
  cursor.expect('CHECKING');
  const checking = isOn(cursor);
  const withLocation = checking && cursor.at('WITH', 'LOCATION');
  if (withLocation) {
    cursor.accept('WITH');
    cursor.expect('LOCATION');
  }
  const turns = named.map(([exceptionName, fileNames]) => ({ exceptionName, fileNames, checking, withLocation }));
  return { turns: [...state.turns, ...turns] };
}

function readFileNames(cursor: WordCursor, exceptionName: string): string[] {
  const { context } = cursor;
  const names: string[] = [];
  for (let word = cursor.peek(); word?.kind === 'string'; word = cursor.peek()) {
    const name = foldCase(word.text);
    // turn-directive/not-a-file-name
    if (name.startsWith('EC-') || isDirectiveWord(context, name)) break;
    cursor.position++;
    checkWord(context, word, word.text);
    if (names.includes(name)) context.violation(word, 'turn-directive/file-name-once', `${name} is named twice`);
    if (!exceptionName.startsWith('EC-I-O'))
      context.violation(word, 'turn-directive/file-name-needs-i-o', 'only EC-I-O names take a file-name');
    names.push(name);
  }
  return names;
}
