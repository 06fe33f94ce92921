import type { LinageClause } from '../../syntax/files/file-clauses.js';
import type { Token } from '../../syntax/token.js';
import type { DataItem } from '../data/data-item.js';
import type { FileName } from '../names/symbols.js';
import type { DataOperand, Operand } from '../operands/operands.js';
import type { FileAttributes } from './attributes.js';
import type { Conversion } from './conversion.js';

export interface RecordKey {
  /** Present if the key has a SOURCE phrase. */
  readonly recordKeyName?: string;
  readonly items: readonly DataItem[];
}

export interface BoundLinage extends LinageClause<Operand> {
  readonly counter: DataOperand;
}

/** What an APPLY COMMIT clause covers: the files and items that it names, and the items that go with those files. */
export interface CommitScope {
  readonly files: readonly FileName[];
  readonly items: readonly DataItem[];
}

/** What the file control entry and the FD or SD entry say of a file. */
export interface FileDescription {
  readonly attributes: FileAttributes;
  /** The RESERVE and RECORD DELIMITER clauses, which change nothing, but must agree for an external file. */
  readonly reserve?: number;
  readonly delimiter?: string;
  /** Holds the path of the physical file. */
  readonly assignment: Operand;
  /** The whole record area, as an alphanumeric group of the maximum record size. */
  readonly recordArea: DataOperand;
  /** Whether it has the variable-length format of the RECORD clause. */
  readonly varying: boolean;
  readonly dependingOn?: DataOperand;
  readonly status?: DataOperand;
  readonly relativeKey?: DataOperand;
  /** The prime record key, then the alternate keys. */
  readonly keys: readonly RecordKey[];
  readonly linage?: BoundLinage;
  /** Present if it has a CODE-SET or FORMAT clause. */
  readonly conversion?: Conversion;
  /** Empty unless it is a report file. */
  readonly reportNames: readonly Token[];
}
