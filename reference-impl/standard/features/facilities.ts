import type { Rows } from './row.js';

/** Whole facilities, and what else a conforming implementation may lack. */
export const FACILITIES = {
  'communication-key': {
    title: 'the KEY phrase of ENABLE and DISABLE',
    1985: 'obsolete',
    2002: 'absent',
    partOf: 'communication',
    removed: 'removed-in-2002/obsolete-elements',
  },
  screens: {
    title: 'the screen section, ACCEPT and DISPLAY of screens, CURSOR and CRT STATUS',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/screen-handling',
  },
  'screen-attributes': {
    title: 'Colour, bell, blinking, intensity, reverse video and underlining on a terminal',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/screen-attributes',
  },
  binary: {
    title: 'USAGE BINARY',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/usage-binary',
  },
  'binary-sized': {
    title: 'BINARY-CHAR, BINARY-SHORT, BINARY-LONG and BINARY-DOUBLE',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/fixed-size-binary-usages',
  },
  float: {
    title: 'FLOAT-SHORT, FLOAT-LONG and FLOAT-EXTENDED',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/floating-point-usages',
  },
  'packed-decimal': {
    title: 'USAGE PACKED-DECIMAL',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/usage-packed-decimal',
  },
  'display-positioning': {
    title: 'the positioning that DISPLAY asks of a device, as with NO ADVANCING',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/display-positioning',
  },
  'standard-compare': {
    title: 'the ordering behind STANDARD-COMPARE and ORDER TABLE, whose syntax is always required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/standard-compare',
  },
  'padding-character': {
    title: 'the PADDING CHARACTER clause',
    1985: 'required',
    2002: ['processor-dependent', 'obsolete'],
    obsolete: 'obsolete/padding-character',
    dependent: 'processor-dependent/padding-character',
  },
  'record-delimiter-standard-1': {
    title: 'RECORD DELIMITER IS STANDARD-1',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/standard-record-delimiter',
  },
  'code-set': {
    title: 'the CODE-SET clause',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/code-set',
  },
  reels: {
    title: 'REEL, UNIT, FOR REMOVAL and NO REWIND in CLOSE and OPEN',
    1985: 'required',
    2002: 'processor-dependent',
  },
  delete: {
    title: 'the DELETE statement',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/delete',
  },
  'open-i-o': { title: 'the I-O phrase of OPEN and USE', 1985: 'required', 2002: 'processor-dependent' },
  'open-extend': {
    title: 'OPEN EXTEND',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/open-extend',
  },
  rewrite: {
    title: 'the REWRITE statement',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/rewrite',
  },
  'write-advancing': {
    title: 'the ADVANCING phrase of WRITE',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/write-advancing',
  },
  'send-advancing': {
    title: 'the ADVANCING phrase of SEND',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/send-advancing',
  },
  'national-devices': {
    title: 'source with extended letters or national literals, and national data on a device',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/national-characters-on-devices',
  },
  'file-sharing': {
    title: 'the SHARING clause, and the SHARING phrase of OPEN',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/file-sharing',
  },
  'read-previous': {
    title: 'READ PREVIOUS, and START with a relation that looks backwards',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/reverse-access',
  },
  'split-keys': {
    title: 'record keys made with the SOURCE phrase',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/record-key-source',
  },
  'key-alphabets': {
    title: 'record keys collated by an alphabet of literals or a locale',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/key-alphabets',
  },
  'record-locking': {
    title: 'LOCK MODE, UNLOCK and the record locking phrases',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/record-locking',
  },
  'collating-sequences': {
    title: 'cultural collating sequences, and keys of one file that collate differently',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/key-collating-sequences',
  },
  'zero-length-records': {
    title: 'records of length zero in sequential and relative files',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/zero-length-records',
  },
  'abnormal-termination': {
    title: 'showing that a run unit ended abnormally',
    1985: 'required',
    2002: 'processor-dependent',
    dependent: 'processor-dependent/abnormal-termination',
  },
  'eight-bit-characters': {
    title: 'an alphanumeric character that takes one byte, of eight bits',
    1985: 'implementor-defined',
  },
  communication: {
    title: 'the communications facility',
    1985: 'optional',
    2002: ['optional', 'obsolete'],
    obsolete: 'obsolete/communication-facility',
  },
  objects: { title: 'object orientation', 2002: 'required' },
  'report-writer': { title: 'the report writer', 1985: 'optional', 2002: 'required' },
  validate: { title: 'the VALIDATE facility', 2002: 'required' },
  locales: { title: 'locales', 2002: 'required' },
  corrigenda: { title: 'corrigenda that stand beside the text', 2002: 'required', 2014: 'absent' },
  'corrected-text': { title: 'a text that has the corrigenda to 2002 folded in', 2014: 'required' },
  subsets: { title: 'the minimum, intermediate and high subsets', 1985: 'required', 2002: 'absent' },
  'message-of-any-class': {
    title: 'an item of any class in SEND and RECEIVE',
    1985: 'required',
    2002: 'absent',
    partOf: 'communication',
  },
} as const satisfies Rows;
