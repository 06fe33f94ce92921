import type { RuleName } from '../../standard/rules.js';

/** Why something is undefined: the rule that says so, and the item that lists it in the annex, if one does. */
export interface Cause {
  readonly item?: RuleName;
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
  allocatedCharacters: {
    item: 'undefined/allocated-characters',
    rule: 'allocate/uninitialized-characters',
    reason: UNINITIALIZED,
  },
  allocatedItem: {
    item: 'undefined/allocated-based-item',
    rule: 'allocate/uninitialized-based-item',
    reason: UNINITIALIZED,
  },
  failedClose: {
    item: 'undefined/record-area-after-failed-close',
    rule: 'close/record-area',
    reason: 'the record area may be gone after an unsuccessful CLOSE',
  },
  cursor: {
    item: 'undefined/cursor-locator-after-failure',
    rule: 'cursor-locator/value-after-accept',
    reason: 'an ACCEPT of a screen was unsuccessful',
  },
  farCursor: {
    item: 'undefined/cursor-locator-overflow',
    rule: 'cursor-locator/layout',
    reason: 'the cursor was beyond line or column 999',
  },
  fileSection: { item: 'undefined/initial-record-area', rule: 'value/in-file-section', reason: UNSET },
  freed: { item: 'undefined/freed-storage', rule: 'free/effect-by-address', reason: 'FREE has released its storage' },
  noValue: { item: 'undefined/initial-value-without-value', rule: 'value/when-applied', reason: UNSET },
  mergeRelativeKey: { item: 'undefined/merge-relative-key', rule: 'merge/using-file-closed', reason: lost('MERGE') },
  mergeUsingSize: { item: 'undefined/merge-using-record-size', rule: 'merge/using-files', reason: lost('MERGE') },
  mergeOwnSize: { item: 'undefined/merge-giving-record-size', rule: 'merge/giving-files', reason: lost('MERGE') },
  unusedOccurrence: {
    item: 'undefined/occurrence-beyond-current-size',
    rule: 'occurs/current-count',
    reason: 'it lies beyond the current number of occurrences',
  },
  returning: {
    item: 'undefined/initial-returning-item',
    rule: 'procedure-division/returning-item-starts-undefined',
    reason: 'nothing has been stored in the returning item',
  },
  conflictingRead: {
    item: 'undefined/record-area-after-failed-read',
    rule: 'read/conflict-record-area',
    reason: 'a READ found its record locked',
  },
  failedRead: {
    item: 'undefined/record-area-after-failed-read',
    rule: 'read/failure',
    reason: 'a READ was unsuccessful',
  },
  beyondRead: { item: 'undefined/beyond-record-read', rule: 'read/records-share-area', reason: BEYOND_RECORD },
  shortRead: {
    item: 'undefined/beyond-short-record',
    rule: 'read/record-length-conflict',
    reason: 'the record that was read is too short to hold it',
  },
  fillerBits: {
    item: 'undefined/record-filler-bits',
    rule: 'record-clause/partial-last-byte',
    reason: 'it holds bits that only fill the last byte of a record',
  },
  beyondReleased: {
    item: 'undefined/release-extra-bytes',
    rule: 'release/bytes-beyond-record',
    reason: beyondNamed('RELEASE'),
  },
  beyondReturned: {
    item: 'undefined/beyond-record-returned',
    rule: 'return/records-share-area',
    reason: BEYOND_RECORD,
  },
  returnAtEnd: {
    item: 'undefined/record-area-at-return-end',
    rule: 'return/next-record-or-at-end',
    reason: 'RETURN has reached the end',
  },
  beyondRewritten: {
    item: 'undefined/rewrite-extra-bytes',
    rule: 'rewrite/bytes-beyond-record',
    reason: beyondNamed('REWRITE'),
  },
  severalMatches: {
    item: 'undefined/search-all-several-matches',
    rule: 'search/all-several-matches',
    reason: 'several elements satisfied SEARCH ALL',
  },
  noMatch: {
    item: 'undefined/index-after-failed-search-all',
    rule: 'search/all-method',
    reason: 'SEARCH ALL was unsuccessful',
  },
  equalKeys: {
    item: 'undefined/sort-equal-keys',
    rule: 'sort/equal-keys-unordered',
    reason: 'SORT without DUPLICATES met equal keys',
    ofOrder: true,
  },
  sortRelativeKey: { item: 'undefined/sort-relative-key', rule: 'sort/using-file-closed', reason: lost('SORT') },
  sortUsingSize: { item: 'undefined/sort-using-record-size', rule: 'sort/using-files', reason: lost('SORT') },
  sortOwnSize: { item: 'undefined/sort-giving-record-size', rule: 'sort/giving-files', reason: lost('SORT') },
  beyondWritten: {
    item: 'undefined/write-extra-bytes',
    rule: 'write/bytes-beyond-record',
    reason: beyondNamed('WRITE'),
  },
  sharedExtension: {
    item: 'undefined/shared-extend-order',
    rule: 'write/sequential-shared-extend',
    reason: 'two connectors extended the file',
    ofOrder: true,
  },
  newElement: { rule: 'dynamic-capacity-table/new-elements-initialized', reason: UNSET },
  closed: { rule: 'close/record-area', reason: gone('CLOSE') },
  released: { rule: 'release/record-area-afterwards', reason: gone('RELEASE') },
  rewritten: { rule: 'rewrite/record-area-afterwards', reason: gone('REWRITE') },
  written: { rule: 'write/record-area-afterwards', reason: gone('WRITE') },
} satisfies Record<string, ContentCause>;

export const OPERATION = {
  invalidProgram: { item: 'undefined/call-invalid-pointer', rule: 'call/control-transferred' },
  cancelledProgram: { item: 'undefined/call-pointer-after-cancel', rule: 'cancel/stale-program-pointer' },
  columnOverlap: { item: 'undefined/overlapping-report-columns', rule: 'column/overlap-exception' },
  noInitialCd: {
    item: 'undefined/scheduling-without-initial-cd',
    rule: 'communication-description/scheduled-without-input',
  },
  endOfDeclarative: { item: 'undefined/falling-out-of-declarative', rule: 'transfer-of-control/end-of-declarative' },
  omittedArgument: { item: 'undefined/function-omitted-argument', rule: 'function-identifier/omitted-parameter-used' },
  deEditing: { item: 'undefined/de-editing-invalid-content', rule: 'incompatible-data/de-editing' },
  incompatibleData: { item: 'undefined/incompatible-sender', rule: 'incompatible-data/numeric-or-boolean-sender' },
  initializeOverlap: { item: 'undefined/initialize-overlap', rule: 'initialize/overlapping-replacement' },
  tallyingOverlap: { item: 'undefined/inspect-sizes-and-overlap', rule: 'inspect/counter-overlap' },
  replacementSize: { item: 'undefined/inspect-sizes-and-overlap', rule: 'inspect/replacement-size' },
  charactersSize: { item: 'undefined/inspect-sizes-and-overlap', rule: 'inspect/characters-item-size' },
  replacingOverlap: { item: 'undefined/inspect-sizes-and-overlap', rule: 'inspect/replacing-overlap' },
  convertingOverlap: { item: 'undefined/inspect-sizes-and-overlap', rule: 'inspect/converting-overlap' },
  convertingSize: { item: 'undefined/inspect-sizes-and-overlap', rule: 'inspect/converting-sizes' },
  noOccurrence: { item: 'undefined/empty-all-subscript', rule: 'intrinsic-function/all-subscript-empty' },
  linkageOfMain: { item: 'undefined/parameter-of-uncalled-program', rule: 'linkage-section/access-in-program' },
  pageLimit: { item: 'undefined/report-group-exceeds-page', rule: 'line/page-limit-exception' },
  lineOverlap: { item: 'undefined/overlapping-report-lines', rule: 'line/overlap-exception' },
  mergeSequence: { item: 'undefined/merge-unordered-input', rule: 'merge/input-out-of-order' },
  inMergeOutput: { item: 'undefined/merge-output-procedure-statements', rule: 'merge/output-procedure-range' },
  numericMove: { item: 'undefined/move-incompatible-data', rule: 'move/to-numeric' },
  booleanMove: { item: 'undefined/move-incompatible-data', rule: 'move/to-boolean' },
  indexRange: { item: 'undefined/index-out-of-range', rule: 'occurs/index-range' },
  editedToItself: { item: 'undefined/edited-move-to-itself', rule: 'move/to-itself' },
  overlap: { item: 'undefined/overlapping-operands', rule: 'operands/overlapping' },
  performExit: { item: 'undefined/overlapping-perform', rule: 'perform/passing-outer-exit' },
  returnAfterEnd: { item: 'undefined/return-after-end', rule: 'return/next-record-or-at-end' },
  unorderedTable: { item: 'undefined/search-all-unordered-table', rule: 'search/all-unordered-table' },
  controlCharacter: { item: 'undefined/send-control-characters', rule: 'send/control-characters' },
  negativeSend: { item: 'undefined/send-negative-advancing', rule: 'send/negative-lines' },
  usingFileOpen: { item: 'undefined/sort-using-file-open', rule: 'sort/input-phase' },
  givingFileOpen: { item: 'undefined/sort-giving-file-open', rule: 'sort/output-phase' },
  inSortInput: { item: 'undefined/sort-input-procedure-statements', rule: 'sort/input-procedure-range' },
  inSortOutput: { item: 'undefined/sort-output-procedure-statements', rule: 'sort/output-procedure-range' },
  stringOverlap: { item: 'undefined/string-overlap', rule: 'string/overlapping-operands' },
  unstringOverlap: { item: 'undefined/unstring-overlap', rule: 'unstring/overlapping-operands' },
  validateVarying: { item: 'undefined/validate-varying-non-integer', rule: 'varying-clause/non-integer-in-validate' },
  reportVarying: { item: 'undefined/report-varying-non-integer', rule: 'varying-clause/non-integer-in-report' },
  negativeAdvancing: { item: 'undefined/write-negative-advancing', rule: 'write/advancing-negative' },
  notFinite: { rule: 'incompatible-data/not-finite' },
  stringPointer: { rule: 'string/pointer-starts-positive' },
  uncheckedFatal: { rule: 'fatal-exception/unchecked' },
} satisfies Record<string, Cause>;
