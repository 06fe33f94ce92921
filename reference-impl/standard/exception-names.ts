import { type Edition, EDITIONS } from './editions.js';
import type { Row } from './features/row.js';

type Fatality = 'fatal' | 'non-fatal';

// exception-condition/predefined-names: the level-3 names. The reference raises no -IMP condition, and counts them as fatal.
const FATAL = [
  'EC-ARGUMENT-FUNCTION',
  'EC-BOUND-ODO',
  'EC-BOUND-PTR',
  'EC-BOUND-REF-MOD',
  'EC-BOUND-SUBSCRIPT',
  'EC-DATA-INCOMPATIBLE',
  'EC-DATA-PTR-NULL',
  'EC-FLOW-GLOBAL-EXIT',
  'EC-FLOW-GLOBAL-GOBACK',
  'EC-FLOW-RELEASE',
  'EC-FLOW-REPORT',
  'EC-FLOW-RETURN',
  'EC-FLOW-USE',
  'EC-I-O-LINAGE',
  'EC-I-O-LOGIC-ERROR',
  'EC-I-O-PERMANENT-ERROR',
  'EC-LOCALE-INCOMPATIBLE',
  'EC-LOCALE-INVALID',
  'EC-LOCALE-INVALID-PTR',
  'EC-LOCALE-MISSING',
  'EC-LOCALE-SIZE',
  'EC-OO-CONFORMANCE',
  'EC-OO-EXCEPTION',
  'EC-OO-METHOD',
  'EC-OO-NULL',
  'EC-OO-RESOURCE',
  'EC-OO-UNIVERSAL',
  'EC-ORDER-NOT-SUPPORTED',
  'EC-PROGRAM-ARG-MISMATCH',
  'EC-PROGRAM-ARG-OMITTED',
  'EC-PROGRAM-CANCEL-ACTIVE',
  'EC-PROGRAM-NOT-FOUND',
  'EC-PROGRAM-PTR-NULL',
  'EC-PROGRAM-RECURSIVE-CALL',
  'EC-PROGRAM-RESOURCES',
  'EC-RAISING-NOT-SPECIFIED',
  'EC-RANGE-INDEX',
  'EC-RANGE-INSPECT-SIZE',
  'EC-RANGE-PERFORM-VARYING',
  'EC-RANGE-PTR',
  'EC-REPORT-ACTIVE',
  'EC-REPORT-FILE-MODE',
  'EC-REPORT-INACTIVE',
  'EC-REPORT-SUM-SIZE',
  'EC-REPORT-VARYING',
  'EC-SIZE-ADDRESS',
  'EC-SIZE-EXPONENTIATION',
  'EC-SIZE-OVERFLOW',
  'EC-SIZE-TRUNCATION',
  'EC-SIZE-UNDERFLOW',
  'EC-SIZE-ZERO-DIVIDE',
  'EC-SORT-MERGE-ACTIVE',
  'EC-SORT-MERGE-FILE-OPEN',
  'EC-SORT-MERGE-RELEASE',
  'EC-SORT-MERGE-RETURN',
  'EC-SORT-MERGE-SEQUENCE',
  'EC-VALIDATE-VARYING',
] as const;

const NON_FATAL = [
  'EC-DATA-CONVERSION',
  'EC-I-O-AT-END',
  'EC-I-O-EOP',
  'EC-I-O-EOP-OVERFLOW',
  'EC-I-O-FILE-SHARING',
  'EC-I-O-INVALID-KEY',
  'EC-I-O-RECORD-OPERATION',
  'EC-OVERFLOW-STRING',
  'EC-OVERFLOW-UNSTRING',
  'EC-RANGE-INVALID',
  'EC-RANGE-SEARCH-INDEX',
  'EC-RANGE-SEARCH-NO-MATCH',
  'EC-REPORT-COLUMN-OVERLAP',
  'EC-REPORT-LINE-OVERLAP',
  'EC-REPORT-NOT-TERMINATED',
  'EC-REPORT-PAGE-LIMIT',
  'EC-REPORT-PAGE-WIDTH',
  'EC-SCREEN-FIELD-OVERLAP',
  'EC-SCREEN-ITEM-TRUNCATED',
  'EC-SCREEN-LINE-NUMBER',
  'EC-SCREEN-STARTING-COLUMN',
  'EC-STORAGE-NOT-ALLOC',
  'EC-STORAGE-NOT-AVAIL',
  'EC-VALIDATE-CONTENT',
  'EC-VALIDATE-FORMAT',
  'EC-VALIDATE-RELATION',
] as const;

const FATAL_SINCE_2014 = [
  'EC-BOUND-TABLE-LIMIT',
  'EC-DATA-NOT-FINITE',
  'EC-DATA-OVERFLOW',
  'EC-FLOW-SEARCH',
  'EC-FUNCTION-ARG-OMITTED',
  'EC-FUNCTION-NOT-FOUND',
  'EC-FUNCTION-PTR-INVALID',
  'EC-FUNCTION-PTR-NULL',
  'EC-OO-ARG-OMITTED',
] as const;

const NON_FATAL_SINCE_2014 = ['EC-BOUND-OVERFLOW', 'EC-BOUND-SET'] as const;

const FATAL_SINCE_2023 = [
  'EC-EXTERNAL-DATA-MISMATCH',
  'EC-EXTERNAL-FILE-MISMATCH',
  'EC-EXTERNAL-FORMAT-CONFLICT',
  'EC-FLOW-APPLY-COMMIT',
  'EC-FLOW-COMMIT',
  'EC-FLOW-ROLLBACK',
  'EC-I-O-RECORD-CONTENT',
] as const;

const NON_FATAL_SINCE_2023 = [
  'EC-BOUND-FUNC-RET-VALUE',
  'EC-CONTINUE-LESS-THAN-ZERO',
  'EC-I-O-WARNING',
  'EC-MCS-ABNORMAL-TERMINATION',
  'EC-MCS-INVALID-TAG',
  'EC-MCS-MESSAGE-LENGTH',
  'EC-MCS-NO-REQUESTER',
  'EC-MCS-NO-SERVER',
  'EC-MCS-NORMAL-TERMINATION',
  'EC-MCS-REQUESTOR-FAILED',
] as const;

const ALL_FATAL = [...FATAL, ...FATAL_SINCE_2014, ...FATAL_SINCE_2023];
const ALL_NON_FATAL = [...NON_FATAL, ...NON_FATAL_SINCE_2014, ...NON_FATAL_SINCE_2023];
type Predefined = (typeof ALL_FATAL | typeof ALL_NON_FATAL)[number];

const LEVEL_2 = [
  ...['ARGUMENT', 'BOUND', 'CONTINUE', 'DATA', 'EXTERNAL', 'FLOW', 'FUNCTION', 'I-O', 'IMP', 'LOCALE', 'MCS', 'OO'],
  ...['ORDER', 'OVERFLOW', 'PROGRAM', 'RANGE', 'RAISING', 'REPORT', 'SCREEN', 'SIZE', 'SORT-MERGE', 'STORAGE', 'USER'],
  'VALIDATE',
].map((family) => `EC-${family}`);

/** A level-3 exception-name. */
export type ExceptionName = Predefined | `EC-${string}-IMP` | `EC-USER-${string}`;

/** The edition that brought each name after 2002: level-3 names, and families with their -IMP names. */
const LATER_NAMES = new Map<string, Edition>([
  ...[...FATAL_SINCE_2014, ...NON_FATAL_SINCE_2014, 'EC-FUNCTION'].map((name) => [name, 2014] as const),
  ...[...FATAL_SINCE_2023, ...NON_FATAL_SINCE_2023, 'EC-FUNCTION-IMP'].map((name) => [name, 2023] as const),
  ...['EC-CONTINUE', 'EC-EXTERNAL', 'EC-MCS'].flatMap((name) => [
    [name, 2023] as const,
    [`${name}-IMP`, 2023] as const,
  ]),
]);

/** The rows of the table of features: one for each level-3 name. */
export const EXCEPTION_FEATURES = Object.fromEntries(
  [...ALL_FATAL, ...ALL_NON_FATAL].map((name): [string, Row] => [
    name.toLowerCase(),
    { title: name, [LATER_NAMES.get(name) ?? 2002]: 'required', partOf: 'exception-conditions' },
  ]),
) as Record<Lowercase<Predefined>, Row & { readonly partOf: 'exception-conditions' }>;

const FATALITY = new Map<string, Fatality>([
  ...ALL_FATAL.map((name) => [name, 'fatal'] as const),
  ...ALL_NON_FATAL.map((name) => [name, 'non-fatal'] as const),
  ...LEVEL_2.filter((name) => name !== 'EC-IMP').map((name) => [`${name}-IMP`, 'fatal'] as const),
]);

function fatalityOf(name: string): Fatality | undefined {
  return /^EC-USER-[\w-]*[A-Z0-9]$/.test(name) ? 'non-fatal' : FATALITY.get(name);
}

export function isLevel3(name: string): name is ExceptionName {
  return fatalityOf(name) !== undefined;
}

/** In any edition. */
export function isExceptionName(name: string): boolean {
  return name === 'EC-ALL' || LEVEL_2.includes(name) || isLevel3(name);
}

/** For an exception-name that came after an edition: the edition that brought it. */
export function laterEditionOf(name: string, edition: Edition): Edition | undefined {
  const since = LATER_NAMES.get(name);
  return since && EDITIONS.slice(EDITIONS.indexOf(edition) + 1).find((later) => later === since);
}

export function isFatal(name: ExceptionName): boolean {
  return fatalityOf(name) === 'fatal';
}

/** The names that select a condition, from level 3 up to level 1 (14.5.12.1). */
export function hierarchyOf(name: ExceptionName): string[] {
  return [name, ...LEVEL_2.filter((family) => name.startsWith(`${family}-`)), 'EC-ALL'];
}
