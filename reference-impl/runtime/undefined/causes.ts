import type { RuleName } from '../../standard/rules.js';

/** Why something is undefined: the rule that says so, and the item of B.2 that lists it, if one does. */
export interface Cause {
  readonly item?: number;
  readonly rule: RuleName;
}

/** Why some storage has undefined content. */
export interface ContentCause extends Cause {
  /** Completes "the content of X is undefined: ". */
  readonly reason: string;
  /** Whether it is only undefined which of several records or elements this one is. */
  readonly ofOrder?: boolean;
}

const UNINITIALIZED = 'ALLOCATE did not initialize it';
const UNSET = 'nothing has been stored in it';
const BEYOND_RECORD = 'it lies beyond the current record';
const beyondNamed = (verb: string): string => `it lies beyond the record that ${verb} named`;
const gone = (verb: string): string => `the record is not available after ${verb}`;
const lost = (verb: string): string => `${verb} has not kept it`;

export const CONTENT = {
  allocatedCharacters: { item: 1, rule: 'allocate/uninitialized-characters', reason: UNINITIALIZED },
  allocatedItem: { item: 2, rule: 'allocate/uninitialized-based-item', reason: UNINITIALIZED },
  failedClose: {
    item: 5,
    rule: 'close/record-area',
    reason: 'the record area may be gone after an unsuccessful CLOSE',
  },
  cursor: { item: 9, rule: 'cursor-locator/value-after-accept', reason: 'an ACCEPT of a screen was unsuccessful' },
  farCursor: { item: 10, rule: 'cursor-locator/layout', reason: 'the cursor was beyond line or column 999' },
  fileSection: { item: 13, rule: 'value/in-file-section', reason: UNSET },
  freed: { item: 14, rule: 'free/effect-by-address', reason: 'FREE has released its storage' },
  noValue: { item: 20, rule: 'value/when-applied', reason: UNSET },
  mergeRelativeKey: { item: 29, rule: 'merge/using-file-closed', reason: lost('MERGE') },
  mergeUsingSize: { item: 30, rule: 'merge/using-files', reason: lost('MERGE') },
  mergeOwnSize: { item: 32, rule: 'merge/giving-files', reason: lost('MERGE') },
  unusedOccurrence: {
    item: 35,
    rule: 'occurs/current-count',
    reason: 'it lies beyond the current number of occurrences',
  },
  returning: {
    item: 38,
    rule: 'procedure-division/returning-item-starts-undefined',
    reason: 'nothing has been stored in the returning item',
  },
  conflictingRead: { item: 39, rule: 'read/conflict-record-area', reason: 'a READ found its record locked' },
  failedRead: { item: 39, rule: 'read/failure', reason: 'a READ was unsuccessful' },
  beyondRead: { item: 40, rule: 'read/records-share-area', reason: BEYOND_RECORD },
  shortRead: {
    item: 42,
    rule: 'read/record-length-conflict',
    reason: 'the record that was read is too short to hold it',
  },
  fillerBits: {
    item: 43,
    rule: 'record-clause/partial-last-byte',
    reason: 'it holds bits that only fill the last byte of a record',
  },
  beyondReleased: { item: 44, rule: 'release/bytes-beyond-record', reason: beyondNamed('RELEASE') },
  beyondReturned: { item: 45, rule: 'return/records-share-area', reason: BEYOND_RECORD },
  returnAtEnd: { item: 46, rule: 'return/next-record-or-at-end', reason: 'RETURN has reached the end' },
  beyondRewritten: { item: 48, rule: 'rewrite/bytes-beyond-record', reason: beyondNamed('REWRITE') },
  severalMatches: { item: 50, rule: 'search/all-several-matches', reason: 'several elements satisfied SEARCH ALL' },
  noMatch: { item: 51, rule: 'search/all-method', reason: 'SEARCH ALL was unsuccessful' },
  equalKeys: {
    item: 55,
    rule: 'sort/equal-keys-unordered',
    reason: 'SORT without DUPLICATES met equal keys',
    ofOrder: true,
  },
  sortRelativeKey: { item: 60, rule: 'sort/using-file-closed', reason: lost('SORT') },
  sortUsingSize: { item: 61, rule: 'sort/using-files', reason: lost('SORT') },
  sortOwnSize: { item: 62, rule: 'sort/giving-files', reason: lost('SORT') },
  beyondWritten: { item: 68, rule: 'write/bytes-beyond-record', reason: beyondNamed('WRITE') },
  sharedExtension: {
    item: 69,
    rule: 'write/sequential-shared-extend',
    reason: 'two connectors extended the file',
    ofOrder: true,
  },
  closed: { rule: 'close/record-area', reason: gone('CLOSE') },
  released: { rule: 'release/record-area-afterwards', reason: gone('RELEASE') },
  rewritten: { rule: 'rewrite/record-area-afterwards', reason: gone('REWRITE') },
  written: { rule: 'write/record-area-afterwards', reason: gone('WRITE') },
} satisfies Record<string, ContentCause>;

export const OPERATION = {
  invalidProgram: { item: 3, rule: 'call/control-transferred' },
  cancelledProgram: { item: 4, rule: 'cancel/stale-program-pointer' },
  columnOverlap: { item: 6, rule: 'column/overlap-exception' },
  noInitialCd: { item: 7, rule: 'communication-description/scheduled-without-input' },
  endOfDeclarative: { item: 12, rule: 'transfer-of-control/end-of-declarative' },
  omittedArgument: { item: 15, rule: 'function-identifier/omitted-parameter-used' },
  deEditing: { item: 16, rule: 'incompatible-data/de-editing' },
  incompatibleData: { item: 17, rule: 'incompatible-data/numeric-or-boolean-sender' },
  initializeOverlap: { item: 21, rule: 'initialize/overlapping-replacement' },
  tallyingOverlap: { item: 22, rule: 'inspect/counter-overlap' },
  replacementSize: { item: 22, rule: 'inspect/replacement-size' },
  charactersSize: { item: 22, rule: 'inspect/characters-item-size' },
  replacingOverlap: { item: 22, rule: 'inspect/replacing-overlap' },
  convertingOverlap: { item: 22, rule: 'inspect/converting-overlap' },
  convertingSize: { item: 22, rule: 'inspect/converting-sizes' },
  noOccurrence: { item: 23, rule: 'intrinsic-function/all-subscript-empty' },
  linkageOfMain: { item: 24, rule: 'linkage-section/access-in-program' },
  pageLimit: { item: 26, rule: 'line/page-limit-exception' },
  lineOverlap: { item: 27, rule: 'line/overlap-exception' },
  mergeSequence: { item: 28, rule: 'merge/input-out-of-order' },
  inMergeOutput: { item: 31, rule: 'merge/output-procedure-range' },
  numericMove: { item: 33, rule: 'move/to-numeric' },
  booleanMove: { item: 33, rule: 'move/to-boolean' },
  indexRange: { item: 34, rule: 'occurs/index-range' },
  overlap: { item: 36, rule: 'operands/overlapping' },
  performExit: { item: 37, rule: 'perform/passing-outer-exit' },
  returnAfterEnd: { item: 47, rule: 'return/next-record-or-at-end' },
  unorderedTable: { item: 49, rule: 'search/all-unordered-table' },
  controlCharacter: { item: 52, rule: 'send/control-characters' },
  negativeSend: { item: 54, rule: 'send/negative-lines' },
  usingFileOpen: { item: 56, rule: 'sort/input-phase' },
  givingFileOpen: { item: 57, rule: 'sort/output-phase' },
  inSortInput: { item: 58, rule: 'sort/input-procedure-range' },
  inSortOutput: { item: 59, rule: 'sort/output-procedure-range' },
  stringOverlap: { item: 64, rule: 'string/overlapping-operands' },
  unstringOverlap: { item: 65, rule: 'unstring/overlapping-operands' },
  validateVarying: { item: 66, rule: 'varying-clause/non-integer-in-validate' },
  reportVarying: { item: 67, rule: 'varying-clause/non-integer-in-report' },
  negativeAdvancing: { item: 70, rule: 'write/advancing-negative' },
  stringPointer: { rule: 'string/pointer-starts-positive' },
  uncheckedFatal: { rule: 'fatal-exception/unchecked' },
} satisfies Record<string, Cause>;
