import { LEVELS, type Level } from '../../standard/editions.js';
import type { Phrase } from './phrases.js';

// From the 1985 standard's summary of elements by module, with the functions of its 1989 amendment.

const NUCLEUS_2: Phrase[] = [
  [':', 'reference modification'],
  ['word OF|IN word', 'qualification'],
  ['END PROGRAM', 'the end program header'],
  ['DATE-COMPILED', 'the DATE-COMPILED paragraph'],
  ['entry: SYMBOLIC', 'the SYMBOLIC CHARACTERS clause'],
  ['entry: ASCENDING|DESCENDING', 'OCCURS with a KEY phrase'],
  ['entry: DEPENDING', 'OCCURS with DEPENDING'],
  ['RENAMES', 'the RENAMES clause'],
  ['ACCEPT: FROM', 'ACCEPT with FROM'],
  ['COMPUTE', 'the COMPUTE statement'],
  ['CORRESPONDING|CORR', 'the CORRESPONDING phrase'],
  ['DISPLAY: UPON', 'DISPLAY with UPON'],
  ['NO ADVANCING', 'DISPLAY with NO ADVANCING'],
  ['REMAINDER', 'the REMAINDER phrase'],
  ['EVALUATE', 'the EVALUATE statement'],
  ['GO [TO] .', 'GO TO without a procedure-name'],
  ['INITIALIZE', 'the INITIALIZE statement'],
  ['CONVERTING', 'INSPECT with CONVERTING'],
  ['PERFORM: TEST', 'PERFORM with TEST'],
  ['PERFORM: VARYING', 'PERFORM with VARYING'],
  ['SEARCH', 'the SEARCH statement'],
  ['SET: TRUE', 'SET TO TRUE'],
  ['STRING', 'the STRING statement'],
  ['UNSTRING', 'the UNSTRING statement'],
  ['FUNCTION', 'an intrinsic function'],
];

const INPUT_OUTPUT_2: Phrase[] = [
  ['OPTIONAL', 'SELECT OPTIONAL'],
  ['DYNAMIC', 'dynamic access'],
  ['ALTERNATE [RECORD]', 'the ALTERNATE RECORD KEY clause'],
  ['PADDING', 'the PADDING CHARACTER clause'],
  ['SELECT: DELIMITER', 'the RECORD DELIMITER clause'],
  ['RESERVE', 'the RESERVE clause'],
  ['MULTIPLE', 'the MULTIPLE FILE TAPE clause'],
  ['SAME RECORD', 'SAME RECORD AREA'],
  ['BLOCK [CONTAINS] number TO', 'BLOCK CONTAINS with TO'],
  ['LINAGE', 'the LINAGE clause'],
  ['LINAGE-COUNTER', 'LINAGE-COUNTER'],
  ['FD: VARYING', 'RECORD IS VARYING'],
  ['REMOVAL', 'CLOSE FOR REMOVAL'],
  ['NO REWIND', 'the NO REWIND phrase'],
  ['CLOSE: LOCK', 'CLOSE WITH LOCK'],
  ['REVERSED', 'OPEN REVERSED'],
  ['EXTEND', 'the EXTEND phrase'],
  ['READ: NEXT', 'READ NEXT'],
  ['READ: KEY [IS] word', 'READ with KEY'],
  ['START', 'the START statement'],
  ['END-OF-PAGE|EOP', 'the END-OF-PAGE phrase'],
];

const INTER_PROGRAM_2: Phrase[] = [
  ['COMMON', 'the COMMON clause'],
  ['entry: INITIAL', 'the INITIAL clause'],
  ['EXTERNAL', 'the EXTERNAL clause'],
  ['GLOBAL', 'GLOBAL'],
  ['CALL word', 'CALL with an identifier'],
  ['REFERENCE', 'BY REFERENCE'],
  ['CONTENT', 'BY CONTENT'],
  ['CANCEL', 'the CANCEL statement'],
];

const RELATIVE_AND_INDEXED_1: Phrase[] = [
  ['SELECT: RELATIVE [KEY] [IS] word', 'the RELATIVE KEY phrase'],
  ['SELECT: RELATIVE', 'relative organization'],
  ['SELECT: INDEXED', 'indexed organization'],
  ['SELECT: RANDOM', 'random access'],
  ['SELECT: RECORD [KEY] [IS] word', 'the RECORD KEY clause'],
  ['DELETE', 'the DELETE statement'],
  ['INVALID', 'the INVALID KEY phrase'],
];

const SORT_MERGE_1: Phrase[] = [
  ['SAME SORT|SORT-MERGE', 'SAME SORT AREA'],
  ['SD', 'the SD entry'],
  ['MERGE', 'the MERGE statement'],
  ['RELEASE', 'the RELEASE statement'],
  ['RETURN', 'the RETURN statement'],
  ['SORT', 'the SORT statement'],
];

const REPORT_WRITER: Phrase[] = [
  ['REPORT SECTION', 'the report section'],
  ['FD: REPORT|REPORTS', 'the REPORT clause'],
  ['RD', 'the RD entry'],
  ['RD: CODE', 'the CODE clause'],
  ['RD: CONTROL|CONTROLS', 'the CONTROL clause'],
  ['RD: PAGE', 'the PAGE clause'],
  ['COLUMN', 'the COLUMN clause'],
  ['NEXT GROUP', 'the NEXT GROUP clause'],
  ['GROUP', 'the GROUP INDICATE clause'],
  ['entry: LINE', 'the LINE clause'],
  ['entry: SOURCE', 'the SOURCE clause'],
  ['entry: SUM', 'the SUM clause'],
  ['TYPE', 'the TYPE clause'],
  ['LINE-COUNTER', 'LINE-COUNTER'],
  ['PAGE-COUNTER', 'PAGE-COUNTER'],
  ['GENERATE', 'the GENERATE statement'],
  ['INITIATE', 'the INITIATE statement'],
  ['SUPPRESS', 'the SUPPRESS statement'],
  ['TERMINATE', 'the TERMINATE statement'],
  ['REPORTING', 'USE BEFORE REPORTING'],
];

const COMMUNICATION_2: Phrase[] = [
  ['CD: INITIAL', 'CD with INITIAL'],
  ['SUB-QUEUE-1|SUB-QUEUE-2|SUB-QUEUE-3', 'a sub-queue'],
  ['CD: INPUT|I-O word', 'a series of data-names in a CD entry'],
  ['DESTINATION TABLE', 'the DESTINATION TABLE clause'],
  ['DISABLE', 'the DISABLE statement'],
  ['ENABLE', 'the ENABLE statement'],
  ['PURGE', 'the PURGE statement'],
  ['SEGMENT', 'RECEIVE SEGMENT'],
  ['SEND: WITH word', 'SEND with an identifier for its end indicator'],
  ['ESI', 'SEND WITH ESI'],
  ['SEND: REPLACING', 'SEND with REPLACING LINE'],
];

const COMMUNICATION_1: Phrase[] = [
  ['COMMUNICATION', 'the communication section'],
  ['CD', 'the CD entry'],
  ['ACCEPT: COUNT', 'ACCEPT MESSAGE COUNT'],
  ['RECEIVE', 'the RECEIVE statement'],
  ['SEND', 'the SEND statement'],
];

export const BEYOND_MINIMUM_SUBSET: readonly (readonly [Level, readonly Phrase[]])[] = [
  [LEVELS.debug, [['USE [FOR] DEBUGGING', 'USE FOR DEBUGGING']]],
  [LEVELS.high, [...NUCLEUS_2, ...INPUT_OUTPUT_2, ...INTER_PROGRAM_2]],
  [LEVELS.intermediate, [...RELATIVE_AND_INDEXED_1, ...SORT_MERGE_1]],
  [LEVELS.reportWriter, REPORT_WRITER],
  [LEVELS.communication, [...COMMUNICATION_2, ...COMMUNICATION_1]],
  [
    LEVELS.segmentation,
    [
      ['SEGMENT-LIMIT', 'the SEGMENT-LIMIT clause'],
      ['SECTION number', 'a segment-number'],
    ],
  ],
];
