/** Table A.1, and 1985's status for a wrong password. */
export const STATUS = {
  completed: '00',
  disabled: '10',
  already: '15',
  unknown: '20',
  unknownSource: '21',
  invalidCount: '30',
  invalidPassword: '40',
  textTooLong: '50',
  emptyPortion: '60',
  full: '65',
  noPortion: '70',
  combination: '80',
} as const;
export type Status = (typeof STATUS)[keyof typeof STATUS];

/** What came of a statement at one destination, with its error key (table A.2). The gravest comes first. */
export const ERROR_KEYS = {
  unknown: '1',
  full: '6',
  noPortion: '4',
  disabled: '2',
  already: '5',
  completed: '0',
} as const;
export type Outcome = keyof typeof ERROR_KEYS;

const COMBINING: readonly Outcome[] = ['disabled', 'already', 'unknown'];

/** The one status for the outcomes at several destinations. */
export function statusOf(outcomes: readonly Outcome[]): Status {
  const occurred = (outcome: Outcome): boolean => outcomes.includes(outcome);
  if (COMBINING.filter(occurred).length > 1) return STATUS.combination;
  return STATUS[(Object.keys(ERROR_KEYS) as Outcome[]).find(occurred) ?? 'completed'];
}

/** Table A.3. The end key has the same values (communication-description/input-end-key). */
export const INDICATORS = { none: 0, ESI: 1, EMI: 2, EGI: 3 } as const;
export type Indicator = (typeof INDICATORS)[keyof typeof INDICATORS];
