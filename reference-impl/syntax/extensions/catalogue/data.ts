import type { Construct } from '../extension.js';
import { OPERAND, REST_OF_ENTRY } from './patterns.js';

const COMP = 'COMP(?:UTATIONAL)?';

function usage(words: string, standard: string, more: Partial<Construct> = {}): Construct {
  const advice = `write ${standard}`;
  return { what: 'USAGE %', advice, rule: 'usage/format', division: 'DATA', words, standIn: standard, ...more };
}

const BYTE_COUNTED = `${COMP}-[5XN]`;
const LATER_IN_ENTRY = '(?:(?!\\. )\\S+ ){0,20}';
const PICTURE = 'PIC(?:TURE)?(?: IS)?';
const SILENT_PICTURE = { what: 'the picture', silent: true, rule: 'picture/format', before: PICTURE } as const;
const BYTE_PICTURE = { ...SILENT_PICTURE, words: 'X+', standIn: '9' };
const FILE_CONTROL = { division: 'ENVIRONMENT', rule: 'file-control-entry/format' } as const;
const ORGANIZATION = { ...FILE_CONTROL, rule: 'organization/format', after: 'SEQUENTIAL' } as const;
const DATA = { division: 'DATA', rule: 'data-description/format' } as const;

/** What belongs to the environment and data divisions. */
export const DATA_DESCRIPTIONS: readonly Construct[] = [
  usage(`${COMP}-1`, 'FLOAT-SHORT'),
  usage(`${COMP}-2`, 'FLOAT-LONG'),
  usage(`${COMP}-[36]`, 'PACKED-DECIMAL'),
  usage(`${COMP}-4`, 'BINARY'),
  usage(BYTE_COUNTED, 'BINARY', { advice: 'write BINARY, or BINARY-CHAR to BINARY-DOUBLE for the whole range' }),
  // With these usages a picture of Xs counts the bytes of a number.
  { ...BYTE_PICTURE, after: LATER_IN_ENTRY + BYTE_COUNTED },
  { ...BYTE_PICTURE, before: `${BYTE_COUNTED}${REST_OF_ENTRY} ${PICTURE}` },
  usage('(?:UN)?SIGNED-SHORT', 'BINARY-SHORT'),
  usage('(?:UN)?SIGNED-INT|BINARY-INT', 'BINARY-LONG'),
  usage('(?:UN)?SIGNED-LONG|BINARY-(?:C|LONG)-LONG', 'BINARY-DOUBLE'),
  usage('PROCEDURE-POINTER', 'PROGRAM-POINTER'),

  { ...DATA, what: 'the VOLATILE clause', words: 'VOLATILE' },
  {
    ...DATA,
    what: 'LENGTH OF in a VALUE clause',
    advice: 'define a constant, with CONSTANT AS LENGTH OF',
    before: 'VALUE(?: IS)?',
    words: `LENGTH OF ${OPERAND}`,
    standIn: '1',
  },
  {
    ...DATA,
    what: 'the RECORDING MODE clause',
    advice: 'the RECORD clause says whether records vary in length',
    rule: 'file-description/format',
    words: 'RECORDING(?: MODE)?(?: IS)? (?:[FVUS]|FIXED|VARIABLE|name)',
  },
  {
    ...DATA,
    what: 'BLOCK CONTAINS 0',
    advice: 'leave the clause out',
    rule: 'block-contains/format',
    words: 'BLOCK(?: CONTAINS)? 0+(?! TO )(?: RECORDS| CHARACTERS)?',
  },

  { ...ORGANIZATION, what: '% SEQUENTIAL', advice: 'write SEQUENTIAL', words: 'BINARY' },
  { ...FILE_CONTROL, what: 'the PASSWORD clause', words: 'PASSWORD(?: IS)? name' },
  { ...FILE_CONTROL, what: 'ASSIGN TO %', before: 'ASSIGN(?: TO)?', words: 'EXTERNAL', advice: 'leave the word out' },
  {
    ...FILE_CONTROL,
    what: 'ASSIGN TO DYNAMIC',
    advice: 'write ASSIGN USING',
    words: 'ASSIGN(?: TO)? DYNAMIC',
    standIn: 'ASSIGN USING',
  },
  {
    ...FILE_CONTROL,
    what: 'a second FILE STATUS item',
    rule: 'file-status/format',
    before: 'SELECT(?: (?!\\. )\\S+){1,100} STATUS(?: IS)? name',
    words: 'name',
  },
  {
    what: 'the APPLY COMMIT clause',
    feature: 'commit',
    division: 'ENVIRONMENT',
    rule: 'i-o-control/format',
    words: 'APPLY COMMIT(?: ON)?(?: name)+',
  },
  {
    ...FILE_CONTROL,
    what: 'the APPLY clause',
    rule: 'i-o-control/format',
    words: 'APPLY WRITE-ONLY(?: ON)?(?: name)+',
  },
];
