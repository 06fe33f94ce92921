import test from 'ava';
import { compile, MemoryHost } from '../../index.js';
import { OPTIONS } from '../../testing.js';

const indexed = (key) => `SELECT F# ASSIGN "F" ORGANIZATION INDEXED RECORD KEY ${key}.`;

/** How a source element comes to have each type of word. `@` is the word, and `#` keeps other names apart. */
const TYPES = {
  'alphabet-name': { alphabets: 'ALPHABET @ IS NATIVE' },
  'cd-name': { communication: 'CD @ FOR OUTPUT.\n01 C# PIC X(23).' },
  'class-name of a truth value': { classes: 'CLASS @ IS "A"' },
  'condition-name': { data: '01 V# PIC X.\n88 @ VALUE "A".' },
  'condition-name of a switch': { systemNames: 'SWITCH-# ON STATUS IS @' },
  'data-name': { data: '01 G#.\n05 @ PIC X.' },
  'file-name': { select: 'SELECT @ ASSIGN "F".', file: 'FD @.\n01 R# PIC X.' },
  'index-name': { data: '01 G#.\n05 T# PIC X OCCURS 2 INDEXED BY @.' },
  'mnemonic-name': { systemNames: 'SWITCH-# IS @' },
  'paragraph-name': { procedure: 'S# SECTION.\n@.' },
  'program-name': { header: 'PROGRAM-ID. @.', end: 'END PROGRAM @.' },
  'record-name': { data: '01 @ PIC X.' },
  'report-name': { select: 'SELECT F# ASSIGN "F".', file: 'FD F# REPORT IS @.', report: 'RD @.\n01 TYPE DETAIL.' },
  'section-name': { procedure: '@ SECTION.' },
  'symbolic-character': { symbolic: 'SYMBOLIC CHARACTERS @ IS 1' },
};
const NEW_TYPES = {
  'class-name of an object': { repository: 'CLASS @ AS "K"' },
  'compilation-variable-name': { directive: '>>DEFINE @ AS 1' },
  'constant-name': { data: '01 @ CONSTANT AS 1.' },
  'data-name in a type declaration': { data: '01 T# TYPEDEF.\n05 @ PIC X.' },
  'function-prototype-name': { repository: 'FUNCTION @ AS "U"' },
  'interface-name': { repository: 'INTERFACE @ AS "I"' },
  'locale-name': { locales: 'LOCALE @ IS "C"' },
  'ordering-name': { ordering: 'ORDER TABLE @ IS "ISO14651_2000_TABLE1"' },
  'program-prototype-name': { repository: 'PROGRAM @ AS "Q"' },
  'property-name': { repository: 'CLASS K# AS "K" PROPERTY @ AS "V"' },
  'record-key-name': { select: indexed('@ SOURCE K#'), file: 'FD F#.\n01 K# PIC X.' },
  'screen-name': { screen: '01 @ VALUE "A".' },
  'type-name': { data: '01 @ TYPEDEF PIC X.' },
  'user-function-name': {
    header: 'FUNCTION-ID. @.',
    linkage: '01 L# PIC X.',
    returning: 'RETURNING L#',
    end: 'END FUNCTION @.',
  },
};

const OTHER_UNITS = `FUNCTION-ID. U PROTOTYPE. DATA DIVISION. LINKAGE SECTION. 01 R PIC X.
PROCEDURE DIVISION RETURNING R. END FUNCTION U.
PROGRAM-ID. Q PROTOTYPE. END PROGRAM Q.
INTERFACE-ID. I. END INTERFACE I.
CLASS-ID. K. OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 V PIC X PROPERTY. END OBJECT. END CLASS K.
`;

function sourceOf(uses, edition) {
  const part = (...names) =>
    names
      .flatMap((name) =>
        uses.flatMap(([type, word], at) => type[name]?.replaceAll('@', word).replaceAll('#', at + 1) ?? []),
      )
      .join('\n');
  const under = (header, text, end = '') => text && `${header}\n${text}${end}`;
  return [
    edition === 2002 ? OTHER_UNITS + part('directive') : '',
    `IDENTIFICATION DIVISION.\n${part('header') || 'PROGRAM-ID. MAIN.'}\nENVIRONMENT DIVISION.\nCONFIGURATION SECTION.`,
    under('SPECIAL-NAMES.', part('systemNames', 'alphabets', 'symbolic', 'locales', 'ordering', 'classes'), '.'),
    under('REPOSITORY.', part('repository'), '.'),
    under('INPUT-OUTPUT SECTION.\nFILE-CONTROL.', part('select')),
    'DATA DIVISION.',
    under('FILE SECTION.', part('file')),
    under('WORKING-STORAGE SECTION.', part('data')),
    ...['linkage', 'communication', 'report', 'screen'].map((name) => under(`${name} SECTION.`, part(name))),
    `PROCEDURE DIVISION ${part('returning')}.\n${part('procedure')}\n${part('end') || 'END PROGRAM MAIN.'}`,
  ].join('\n');
}

function errorsIn(source, edition = 2002) {
  const form = edition === 1985 ? 'fixed' : 'free';
  const host = new MemoryHost({ files: { p: form === 'fixed' ? source.replace(/^/gm, '       ') : source } });
  const { diagnostics } = compile(['p'], host, { ...OPTIONS, edition, form });
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** An element has one header, and only a program has a communication section. */
const canMeet = (one, other) => !(one.header && other.header) && !(one.communication && other.returning);

const DATA_NAMES = ['data-name', 'record-name', 'data-name in a type declaration'];
const CONDITION_NAMES = ['condition-name', 'condition-name of a switch'];
const MAY_SHARE = {
  1985: [[...DATA_NAMES, ...CONDITION_NAMES]],
  2002: [
    [...DATA_NAMES, 'constant-name', 'property-name', 'record-key-name'],
    CONDITION_NAMES,
    // 12.2.7.2 SR11, SR15: a unit's specifier for itself.
    ['program-name', 'program-prototype-name'],
    ['user-function-name', 'function-prototype-name'],
  ],
};

for (const [edition, types] of [
  [1985, TYPES],
  [2002, { ...TYPES, ...NEW_TYPES }],
] as const) {
  const names = Object.keys(types);
  for (const [position, one] of names.entries()) {
    const others = names.slice(position + 1).filter((other) => canMeet(types[one], types[other]));
    if (others.length === 0) continue;
    test(`in ${edition}, a ${one} shares its word only as 8.3.1.1.1 allows`, (t) => {
      for (const other of others) {
        const messagesWith = (word) =>
          errorsIn(
            sourceOf(
              [
                [types[one], 'WORD'],
                [types[other], word],
              ],
              edition,
            ),
            edition,
          ).map(({ rule, message }) => `${rule} ${message}`);
        t.deepEqual(messagesWith('OTHER-WORD'), [], other);
        const allowed =
          [one, other].includes('compilation-variable-name') ||
          MAY_SHARE[edition].some((set) => set.includes(one) && set.includes(other));
        if (allowed) t.deepEqual(messagesWith('WORD'), [], other);
        else t.regex(messagesWith('WORD').join('\n'), /^(8\.3\.1\.1\.1 P2|12\.2\.7\.2 SR1) /m, other);
      }
    });
  }
}

test('the name of a method is no other word of it, but that of a property may be a data-name', (t) => {
  const rulesWith = (method, end) =>
    errorsIn(`CLASS-ID. K. OBJECT. PROCEDURE DIVISION. METHOD-ID. ${method}.
      DATA DIVISION. LINKAGE SECTION. 01 WORD PIC X. PROCEDURE DIVISION RETURNING WORD.
      END METHOD ${end}. END OBJECT. END CLASS K.`).map(({ rule }) => rule);
  t.deepEqual(rulesWith('WORD', 'WORD'), ['8.3.1.1.1 P2']);
  t.deepEqual(rulesWith('GET PROPERTY WORD', ''), []);
});

test('a contained program is a source element of its own', (t) => {
  const source = `PROGRAM-ID. OUTER. DATA DIVISION. WORKING-STORAGE SECTION. 01 INNER PIC X. PROCEDURE DIVISION.
    PROGRAM-ID. INNER. PROCEDURE DIVISION. OUTER. CONTINUE. END PROGRAM INNER. END PROGRAM OUTER.`;
  t.deepEqual(errorsIn(source), []);
});
