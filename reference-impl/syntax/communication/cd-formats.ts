export type CdFormat = 'INPUT' | 'OUTPUT' | 'I-O';

/** For each field of a CD area: the optional word and the key words of its clause, and its picture. */
const FIELDS = {
  queue: ['SYMBOLIC', 'QUEUE', 'X', 12],
  subQueue1: ['SYMBOLIC', 'SUB-QUEUE-1', 'X', 12],
  subQueue2: ['SYMBOLIC', 'SUB-QUEUE-2', 'X', 12],
  subQueue3: ['SYMBOLIC', 'SUB-QUEUE-3', 'X', 12],
  date: [undefined, 'MESSAGE DATE', '9', 6],
  time: [undefined, 'MESSAGE TIME', '9', 8],
  source: ['SYMBOLIC', 'SOURCE', 'X', 12],
  terminal: ['SYMBOLIC', 'TERMINAL', 'X', 12],
  textLength: [undefined, 'TEXT LENGTH', '9', 4],
  endKey: [undefined, 'END KEY', 'X', 1],
  statusKey: [undefined, 'STATUS KEY', 'X', 2],
  messageCount: ['MESSAGE', 'COUNT', '9', 6],
  destinationCount: [undefined, 'DESTINATION COUNT', '9', 4],
  errorKey: [undefined, 'ERROR KEY', 'X', 1],
  destination: ['SYMBOLIC', 'DESTINATION', 'X', 12],
} as const;
export type CdField = keyof typeof FIELDS;

export interface CdClause {
  readonly field: CdField;
  readonly optional?: string;
  readonly words: readonly string[];
  readonly symbol: 'X' | '9';
  readonly size: number;
}

export const QUEUE_FIELDS = ['queue', 'subQueue1', 'subQueue2', 'subQueue3'] as const;
/** Those of each element of the destination table. */
export const TABLE_FIELDS: readonly CdField[] = ['errorKey', 'destination'];

function clausesOf(...fields: CdField[]): CdClause[] {
  return fields.map((field) => {
    const [optional, words, symbol, size] = FIELDS[field];
    return { field, optional, words: words.split(' '), symbol, size };
  });
}

/**
 * communication-description/input-layout, communication-description/output-layout,
 * communication-description/i-o-layout: the fields in the order in which they lie.
 */
export const CD_FORMATS: Readonly<Record<CdFormat, readonly CdClause[]>> = {
  INPUT: clausesOf(...QUEUE_FIELDS, 'date', 'time', 'source', 'textLength', 'endKey', 'statusKey', 'messageCount'),
  OUTPUT: clausesOf('destinationCount', 'textLength', 'statusKey', ...TABLE_FIELDS),
  'I-O': clausesOf('date', 'time', 'terminal', 'textLength', 'endKey', 'statusKey'),
};
