import type { AccessMode, LockMode, Organization, SharingMode } from '../../syntax/files/phrases.js';
import type { LocaleSource } from '../environment/configuration.js';
import type { DataItem } from '../data/data-item.js';

/** A record key of an indexed file (12.3.4.5, 12.3.4.12). */
export interface KeyAttributes {
  /** The bytes of the record that make up the key, in order. */
  readonly parts: readonly { readonly offset: number; readonly size: number }[];
  readonly national: boolean;
  readonly duplicates: boolean;
  /** The bytes of the value for which a record has no place under this key. */
  readonly suppressed?: Buffer;
  /** Each character's position in the collating sequence, from 0; absent for the native sequence. */
  readonly weights?: ArrayLike<number>;
  /** In place of `weights`: the locale whose order OPEN takes. */
  readonly locale?: LocaleSource;
}

/** What a file connector knows of its file (9.1.3, 9.1.6). Sizes are in bytes. */
export interface FileAttributes {
  readonly organization: Organization;
  /** Present if it is line sequential. It `keepsSpaces` at the end of a record where a DEPENDING item gives the size. */
  readonly lines?: { readonly national: boolean; readonly keepsSpaces: boolean };
  readonly access: AccessMode;
  readonly optional: boolean;
  readonly variable: boolean;
  readonly minimumSize: number;
  readonly maximumSize: number;
  /** Its record descriptions. */
  readonly records?: readonly DataItem[];
  /** The prime record key, then the alternate keys. */
  readonly keys: readonly KeyAttributes[];
  /** The greatest value that the relative key data item can hold. */
  readonly relativeKeyLimit: number;
  readonly sharing?: SharingMode;
  readonly lockMode?: LockMode;
  /** Whether an APPLY COMMIT clause names it. */
  readonly underCommit?: boolean;
  readonly hasCodeSet: boolean;
  /** Whether its code set gives records other sizes on the medium. */
  readonly recoded: boolean;
  /** Whether its records are lines: it has LINAGE or REPORT, or a WRITE with ADVANCING. */
  printed: boolean;
}
