import type { Rows } from './row.js';

/** Reference format, words, literals, COPY, REPLACE and directives. */
export const SOURCE = {
  apostrophe: {
    title: 'the apostrophe as a quotation symbol',
    2002: 'required',
    added: 'new-in-2002/apostrophe-delimiter',
  },
  'call-convention-directive': { title: 'the CALL-CONVENTION directive', 2002: 'required' },
  'compiler-directives': { title: 'a compiler directive', 2002: 'required', added: 'new-in-2002/compiler-directives' },
  concatenation: { title: 'concatenation', 2002: 'required', added: 'new-in-2002/concatenation' },
  'copy-identifier-operand': {
    title: 'an identifier as an operand of REPLACING',
    1985: 'required',
    2002: 'archaic',
    archaic: 'archaic/copy-replacing-identifier',
  },
  'copy-literal-names': {
    title: 'a literal as a text-name or library-name',
    2002: 'required',
    added: 'new-in-2002/copy-literal-names',
  },
  'copy-suppress': { title: 'the SUPPRESS phrase', 2002: 'required', added: 'new-in-2002/copy-suppress' },
  'debugging-lines': {
    title: 'debugging lines and the DEBUGGING MODE clause',
    1985: 'required',
    2002: 'obsolete',
    obsolete: 'obsolete/debugging-lines',
  },
  'define-directive': { title: 'the DEFINE directive', 2002: 'required' },
  'evaluate-directive': { title: 'the EVALUATE directive', 2002: 'required' },
  'extended-letters': {
    title: 'an extended letter in a word',
    2002: 'required',
    added: 'new-in-2002/national-characters',
  },
  'flag-85-directive': { title: 'the FLAG-85 directive', 2002: 'required' },
  'flag-native-arithmetic-directive': { title: 'the FLAG-NATIVE-ARITHMETIC directive', 2002: 'required' },
  'floating-continuation': { title: 'the floating continuation indicator', 2002: 'required' },
  'floating-debugging-indicator': { title: 'the debugging indicator >>D', 2002: 'required', partOf: 'debugging-lines' },
  'floating-point-literal': {
    title: 'a floating-point literal',
    2002: 'required',
    added: 'new-in-2002/binary-and-floating-point',
  },
  'free-form': { title: 'free-form reference format, and fixed form without areas A and B', 2002: 'required' },
  'if-directive': { title: 'the IF directive', 2002: 'required' },
  'inline-comment': { title: 'the comment indicator *>', 2002: 'required', added: 'new-in-2002/inline-comment' },
  'leap-second-directive': { title: 'the LEAP-SECOND directive', 2002: 'required' },
  'listing-directive': { title: 'the LISTING directive', 2002: 'required' },
  'nested-copy': { title: 'a COPY statement in library text', 2002: 'required', added: 'new-in-2002/nested-copy' },
  'nested-replace': {
    title: 'REPLACE ALSO and REPLACE LAST OFF',
    2002: 'required',
    added: 'new-in-2002/nested-replace',
  },
  'page-directive': { title: 'the PAGE directive', 2002: 'required' },
  'partial-word-replacement': {
    title: 'the LEADING and TRAILING phrases of COPY and REPLACE',
    2002: 'required',
    added: 'new-in-2002/partial-word-replacement',
  },
  'prefixed-literals': { title: 'a boolean, national or hexadecimal literal', 2002: 'required' },
  'propagate-directive': { title: 'the PROPAGATE directive', 2002: 'required' },
  'replace-anywhere': {
    title: 'REPLACE inside a sentence or entry',
    2002: 'required',
    added: 'new-in-2002/replace-anywhere',
  },
  'source-format-directive': { title: 'the SOURCE FORMAT directive', 2002: 'required', added: 'new-in-2002/free-form' },
  'turn-directive': { title: 'the TURN directive', 2002: 'required' },
  'underscore-in-word': {
    title: 'the underscore in a word',
    2002: 'required',
    added: 'new-in-2002/underscore-in-words',
  },
  'word-continuation': {
    title: 'continuing a word on the next line',
    1985: 'required',
    2002: 'archaic',
    archaic: 'archaic/continued-word',
  },
} as const satisfies Rows;
