import { either } from './choice-sets.js';
import { codeOf } from './native-characters.js';

// The reference's own choices among what B.1 leaves to the implementor. docs/reference.md describes them.

export { NATIONAL_CHARACTER_BYTES } from './native-characters.js';
export const SPACE_CODE = codeOf(' ');
export const ZERO_CODE = codeOf('0');
export const PLUS_CODE = codeOf('+');
export const MINUS_CODE = codeOf('-');

/** sign-clause/embedded: a digit that also carries a sign has one of these codes, plus the digit. */
export const POSITIVE_ZERO_CODE = either(ZERO_CODE, 0xc0);
export const NEGATIVE_ZERO_CODE = either(0x70, 0xd0);

/**
 * sign-clause/default-representation: whether, with no SIGN clause, the first digit carries the sign, and not the last.
 */
export const SIGN_LEADS = either(false, true);

/** The last half-byte of a packed-decimal item. */
export const PACKED_SIGNS = either(
  { positive: 0xc, negative: 0xd, unsigned: 0xf },
  { positive: 0xa, negative: 0xb, unsigned: 0xe },
);

/** The order of the bytes of binary items, which are two's complement, and of floating-point ones, which are IEEE 754. */
export const HIGH_BYTE_FIRST = either(true, false);

/** implementor-defined/default-decimal-encoding */
export const FLOAT_DECIMAL_ENCODING = either<'binary-encoding' | 'decimal-encoding'>(
  'binary-encoding',
  'decimal-encoding',
);

/** The size of a binary item: the first of these that holds its digits and a sign. */
const BINARY_SIZES = either([2, 4, 8, 16], [1, 3, 5, 7, 9, 14]);

export function binaryBytes(digits: number): number {
  return BINARY_SIZES.find((size) => 10 ** digits <= 2 ** (8 * size - 1)) ?? 16;
}

/** usage/computational */
export const COMPUTATIONAL_USAGE = either<'binary' | 'packed-decimal'>('binary', 'packed-decimal');

/** NULL is compared with each kind of pointer and with an object reference, so they have one size. */
const POINTER_BYTES = either(8, 16);

/** The sizes of the usages that take no picture. An index holds an occurrence number. */
export const USAGE_BYTES = {
  'binary-char': either(1, 2),
  'binary-short': either(2, 3),
  'binary-long': either(4, 5),
  'binary-double': either(8, 9),
  'float-binary-32': 4,
  'float-binary-64': 8,
  'float-binary-128': 16,
  'float-decimal-16': 8,
  'float-decimal-34': 16,
  'float-short': either(4, 8),
  'float-long': 8,
  'float-extended': 8,
  index: either(4, 5),
  'message-tag': POINTER_BYTES,
  'object-reference': POINTER_BYTES,
  pointer: POINTER_BYTES,
  'program-pointer': POINTER_BYTES,
  'function-pointer': POINTER_BYTES,
} as const;

/** synchronized/default-position: a synchronized item begins a multiple of so many bytes into its record. */
export const SYNCHRONIZED_BOUNDARY = either(1, 4);

/** What fills storage whose content is undefined. If absent, an item holds zero, or spaces, as suits its class. */
export const UNDEFINED_CONTENT_CODE = either(undefined, 0xdb);

/** display/device-transfer: whether DISPLAY shows a number with its point, all its digits, and any sign in front. */
export const DISPLAYS_NUMBERS_PLAINLY = either(true, false);

/** 8.8.1.2: the digits that an intermediate result keeps, and those to which it is rounded when it is used. */
export const NATIVE_PRECISION = either({ precision: 100, finalPrecision: 96 }, { precision: 40, finalPrecision: 40 });

/** 9.1.12: whether a run goes on after a fatal I-O status, if there is a FILE STATUS item or a USE procedure. */
export const SURVIVES_FATAL_STATUS = either(true, false);

/**
 * fatal-exception/unchecked: whether a run goes on after a fatal condition for which checking is off, where it safely
 * can.
 */
export const SURVIVES_UNCHECKED_FATAL = either(true, false);

/** turn-directive/location: whether an exception has its location although TURN does not ask for it. */
export const ALWAYS_HAS_LOCATION = either(false, true);

/** open/sharing-precedence: the sharing mode where there is no SHARING clause or phrase. */
export const DEFAULT_SHARING = either<'ALL OTHER' | 'NO OTHER'>('ALL OTHER', 'NO OTHER');

/** The most occurrences that one report item may have. */
export const LARGEST_REPORT_TABLE = 100_000;

export const LARGEST_RECORD_BYTES = 2 ** 28;

/** function-boolean-of-integer/length-argument: the longest result of BOOLEAN-OF-INTEGER. */
export const MOST_BOOLEAN_POSITIONS = 2 ** 24;

/**
 * function-display-of/default-substitute: what DISPLAY-OF gives for a national character that the alphanumeric set
 * lacks.
 */
export const SUBSTITUTION_CHARACTER = either('?', '#');

/** allocate/storage-obtained: how much storage ALLOCATE can have handed out at one time. */
export const DYNAMIC_STORAGE_BYTES = 2 ** 30;

/** implementor-defined/dynamic-table-limit: the highest occurrence number in a dynamic-capacity table. */
export const MOST_OCCURRENCES = 999_999_999;

/** implementor-defined/dynamic-length-limit, in characters. In a file's record, it holds where there is no LIMIT. */
export const LONGEST_DYNAMIC_ITEM = { inMemory: 2 ** 27, inRecord: 65_535 } as const;

/** dynamic-capacity-table/maximum-exceeded: how much storage all dynamic tables and items may take at one time. */
export const VARIABLE_STORAGE_BYTES = 2 ** 29;

/** function-length/physical: what a dynamic table or item takes in its record, while its content lies elsewhere. */
export const HANDLE_BYTES = POINTER_BYTES;

/** display/variable-length-group: what DISPLAY puts before and after the characters of the group. */
export const VARIABLE_GROUP_BRACKETS = either(['', ''], ['[', ']']);

/** base-class/new-without-resources: how much storage the objects that can still be reached may take. */
export const OBJECT_STORAGE_BYTES = 2 ** 30;

/** set/pointer-arithmetic: how many bytes a data-pointer can be moved from the start of its storage. */
export const FARTHEST_POINTER_OFFSET = 2 ** 31 - 1;

/** lock-mode/multiple-records */
export const MAXIMUM_RECORD_LOCKS = { fileConnector: 2 ** 16, runUnit: 2 ** 17 } as const;

/** continue/after: a pause is cut to whole milliseconds, and to this many of them. */
export const LONGEST_PAUSE_MILLISECONDS = 9_999_999_999;

/** retry/times: the time between the attempts of RETRY n TIMES. */
export const RETRY_INTERVAL_MILLISECONDS = 100;

export type SystemNameUse = 'switch' | 'feature' | 'device';

/** special-names/available-system-names. SET may alter every switch. */
export const SYSTEM_NAMES: Readonly<Record<SystemNameUse, readonly string[]>> = {
  switch: [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `SWITCH-${number}`),
  feature: ['FORMFEED'],
  device: ['SYSIN', 'SYSOUT', 'SYSERR'],
};

/**
 * accept/transfer-size: a line of input of just this length is a full transfer. Any other is padded to fill the
 * receiver.
 */
export const CARD_COLUMNS = 80;

/** entry-convention/meaning-and-default */
export const ENTRY_CONVENTION = 'COBOL';

/** 8.3.1.1.1: an externalized name, from a word or a literal. Case and surrounding spaces do not count. */
export function externalized(name: string): string {
  return name.trim().toUpperCase();
}

/**
 * call/resources-unavailable: how many activations there may be at once, and how much storage those of a recursion may
 * take.
 */
export const MOST_ACTIVATIONS = 25_000;
export const MOST_ACTIVATION_BYTES = 2 ** 29;

/** In one screen record, counting each occurrence. */
export const MOST_SCREEN_ITEMS = 2 ** 16;
