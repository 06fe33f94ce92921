import { isExceptionName } from '../standard/exception-names.js';
import type { Feature } from '../standard/features/index.js';
import type { SourceContext } from '../source/context.js';
import type { Form } from '../source/detect-form.js';
import { LimitError, LIMITS } from '../limits.js';
import type { RuleName } from '../standard/rules.js';
import { CompileTimeExpression, variableName } from './compile-time-expression.js';
import { compare } from './compile-time-value.js';
import { type DirectiveState, FLAG_85_OPTIONS, type Literal } from './directive-state.js';
import { foldCase } from './extended-letters.js';
import { isNumericLiteral } from './literals.js';
import type { TextWord } from './text-words.js';
import { Malformed, WordCursor } from './word-cursor.js';
import { checkWord, isDirectiveWord } from './words.js';
import { cobolWords } from './cobol-words.js';
import { optionsOf, readFlags } from './flags.js';
import { pop, push } from './push-pop.js';

type Change = Partial<DirectiveState>;

type Directive = readonly [Feature, format: RuleName, read: (cursor: WordCursor, state: DirectiveState) => Change];

const DIRECTIVES = new Map<string, Directive>([
  ['CALL-CONVENTION', ['call-convention-directive', 'call-convention-directive/format', callConvention]],
  ['COBOL-WORDS', ['cobol-words', 'cobol-words-directive/format', cobolWords]],
  ['DEFINE', ['define-directive', 'define-directive/format', define]],
  ['DISPLAY', ['display-directive', 'display-directive/format', display]],
  [
    'FLAG-02',
    [
      'flag-02',
      'flag-02-directive/format',
      (cursor, state) => ({ flag02: readFlags(cursor, optionsOf('02'), state.flag02) }),
    ],
  ],
  [
    'FLAG-14',
    [
      'flag-14',
      'flag-14-directive/format',
      (cursor, state) => ({ flag14: readFlags(cursor, optionsOf('14'), state.flag14) }),
    ],
  ],
  [
    'FLAG-85',
    [
      'flag-85-directive',
      'flag-85-directive/format',
      (cursor, state) => ({ flag85: readFlags(cursor, FLAG_85_OPTIONS, state.flag85, false) }),
    ],
  ],
  [
    'FLAG-NATIVE-ARITHMETIC',
    [
      'flag-native-arithmetic-directive',
      'flag-native-arithmetic-directive/format',
      (cursor) => ({ flagNativeArithmetic: isOn(cursor) }),
    ],
  ],
  [
    'LEAP-SECOND',
    ['leap-second-directive', 'leap-second-directive/format', (cursor) => ({ leapSecond: isOn(cursor) })],
  ],
  ['LISTING', ['listing-directive', 'listing-directive/format', listing]],
  ['PAGE', ['page-directive', 'page-directive/format', () => ({})]],
  ['POP', ['push-pop', 'pop-directive/format', pop]],
  ['PROPAGATE', ['propagate-directive', 'propagate-directive/format', (cursor) => ({ propagate: isOn(cursor) })]],
  ['PUSH', ['push-pop', 'push-directive/format', push]],
  [
    'REF-MOD-ZERO-LENGTH',
    ['ref-mod-zero-length', 'ref-mod-zero-length-directive/format', (cursor) => ({ refModZeroLength: isOn(cursor) })],
  ],
  ['TURN', ['turn-directive', 'turn-directive/format', turn]],
]);

/** What a directive changes. Those for conditional compilation and SOURCE FORMAT do not come here. */
export function readDirective(context: SourceContext, name: string, words: readonly TextWord[], form: Form): Change {
  const [first] = words;
  if (name === 'IMP') {
    context.diagnostics.unsupported(first, 'any IMP directive');
    return {};
  }
  const directive = DIRECTIVES.get(name);
  if (!directive) throw new Malformed(first, 'compiler-directive/words-used', `>>${name} is not a standard directive`);
  const [feature, format, read] = directive;
  // Where the edition has no directives at all, that has been said.
  if (context.has('compiler-directives')) context.use(first, feature, `the ${name} directive`);
  else context.note(first, feature);
  if (!context.hasRule(format)) return {};
  const cursor = new WordCursor(
    context,
    words,
    format,
    name === 'DISPLAY' ? 'display-directive/single-line' : 'compiler-directive/single-line',
  );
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

/** The reference makes no listing, and has no other device, so the operands are shown among its diagnostics. */
function display(cursor: WordCursor): Change {
  const { context, words } = cursor;
  let text = '';
  do {
    if (cursor.at('UPON')) throw cursor.expected('an operand');
    if (cursor.accept('PARAMETER')) {
      const name = variableName(cursor, cursor.take('a compilation-variable-name'), cursor.format);
      text += context.options.parameters?.[name] ?? '';
    } else text += new CompileTimeExpression(cursor).value().text;
  } while (cursor.peek() && !cursor.at('UPON'));
  if (cursor.accept('UPON')) {
    do {
      if (!cursor.accept('LISTING'))
        context.diagnostics.unsupported(cursor.take('LISTING or a device'), 'compile-time devices');
    } while (cursor.peek());
  }
  if (text) context.diagnostics.warning(words[0], 'display-directive/transfer', text);
  return {};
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
  const turns = named.map(([exceptionName, fileNames]) => ({
    exceptionName,
    fileNames,
    checking,
    withLocation,
    place: cursor.words[0],
  }));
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
