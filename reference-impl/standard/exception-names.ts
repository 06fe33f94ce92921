import type { Row } from './features/row.js';

type Fatality = 'fatal' | 'non-fatal';

// 14.5.12.1.5, table 14: the level-3 names. The reference raises no -IMP condition, and counts them as fatal.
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

const LEVEL_2 = [
  ...['ARGUMENT', 'BOUND', 'DATA', 'FLOW', 'I-O', 'IMP', 'LOCALE', 'OO', 'ORDER', 'OVERFLOW', 'PROGRAM', 'RANGE'],
  ...['RAISING', 'REPORT', 'SCREEN', 'SIZE', 'SORT-MERGE', 'STORAGE', 'USER', 'VALIDATE'],
].map((family) => `EC-${family}`);

/** A level-3 exception-name. */
export type ExceptionName =
  (typeof FATAL)[number] | (typeof NON_FATAL)[number] | `EC-${string}-IMP` | `EC-USER-${string}`;

/** The rows of the table of features: one for each level-3 name. */
export const EXCEPTION_FEATURES = Object.fromEntries(
  [...FATAL, ...NON_FATAL].map((name) => [
    name.toLowerCase(),
    { title: name, 2002: 'required', partOf: 'exception-conditions' },
  ]),
) as Record<Lowercase<(typeof FATAL | typeof NON_FATAL)[number]>, Row & { readonly partOf: 'exception-conditions' }>;

const FATALITY = new Map<string, Fatality>([
  ...FATAL.map((name) => [name, 'fatal'] as const),
  ...NON_FATAL.map((name) => [name, 'non-fatal'] as const),
  ...LEVEL_2.filter((name) => name !== 'EC-IMP').map((name) => [`${name}-IMP`, 'fatal'] as const),
]);

function fatalityOf(name: string): Fatality | undefined {
  return /^EC-USER-[\w-]*[A-Z0-9]$/.test(name) ? 'non-fatal' : FATALITY.get(name);
}

export function isLevel3(name: string): name is ExceptionName {
  return fatalityOf(name) !== undefined;
}

export function isExceptionName(name: string): boolean {
  return name === 'EC-ALL' || LEVEL_2.includes(name) || isLevel3(name);
}

export function isFatal(name: ExceptionName): boolean {
  return fatalityOf(name) === 'fatal';
}

/** The names that select a condition, from level 3 up to level 1 (14.5.12.1). */
export function hierarchyOf(name: ExceptionName): string[] {
  return [name, ...LEVEL_2.filter((family) => name.startsWith(`${family}-`)), 'EC-ALL'];
}
