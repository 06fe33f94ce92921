import { FileError } from '../../host/host.js';

// 9.1.12
export const STATUS = {
  success: '00',
  duplicateKeyAllowed: '02',
  lengthConflict: '04',
  optionalFileAbsent: '05',
  lineContinues: '06',
  notAReel: '07',
  badCharacterRead: '09',
  atEnd: '10',
  relativeKeyTooSmall: '14',
  sequenceError: '21',
  duplicateKey: '22',
  noSuchRecord: '23',
  keyOutOfBounds: '24',
  permanentError: '30',
  badAssignment: '31',
  outOfSpace: '34',
  fileAbsent: '35',
  modeNotSupported: '37',
  closedWithLock: '38',
  attributeConflict: '39',
  alreadyOpen: '41',
  notOpen: '42',
  noPriorRead: '43',
  badRecordSize: '44',
  noRecordDescription: '45',
  noNextRecord: '46',
  notOpenForReading: '47',
  notOpenForWriting: '48',
  notOpenForUpdating: '49',
  recordLocked: '51',
  deadlock: '52',
  tooManyLocksInRunUnit: '53',
  tooManyLocks: '54',
  sharingConflict: '61',
  fileInUse: '62',
  badCharacterWritten: '71',
} as const;

export type Status = (typeof STATUS)[keyof typeof STATUS];

export function isSuccessful(status: Status): boolean {
  return status < STATUS.atEnd;
}

const EXPLANATIONS: Partial<Record<Status, string>> = {
  31: 'its name is no path',
  34: 'its relative key is below 1, or too high',
  38: 'it was closed WITH LOCK',
  41: 'it is open already',
  42: 'it is not open',
  43: 'the last statement on it was not a successful READ',
  44: 'the record has a size that the file does not allow here',
  45: 'no SELECT WHEN clause fits the record',
  46: 'the last READ or START on it failed, so there is no next record',
  47: 'it is not open for INPUT or I-O',
  48: 'it is not open in a mode that allows WRITE',
  49: 'it is not open for I-O',
  71: 'the record holds a character that a line cannot, such as a line feed',
};

/** For a fatal status that does not come from the host. */
export function explain(status: Status): string {
  return EXPLANATIONS[status] ?? 'an earlier error is still in effect';
}

/** Ends an operation on a physical file. */
export class FileFault extends Error {
  constructor(
    readonly status: Status,
    message: string,
  ) {
    super(message);
  }
}

export function damaged(why: string): FileFault {
  return new FileFault(STATUS.permanentError, `the file is damaged: ${why}`);
}

const HOST_STATUSES = {
  missing: STATUS.fileAbsent,
  denied: STATUS.modeNotSupported,
  full: STATUS.outOfSpace,
  other: STATUS.permanentError,
};

/** Rethrows what is no fault of a file. */
export function asFault(thrown: unknown): FileFault {
  if (thrown instanceof FileFault) return thrown;
  if (thrown instanceof FileError) return new FileFault(HOST_STATUSES[thrown.reason], thrown.message);
  throw thrown;
}
