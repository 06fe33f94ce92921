import type { Correction } from './corrections.js';
import type { RuleName } from './rules.js';

export interface CorrectedConstruct {
  readonly defect: Correction;
  readonly rule: RuleName;
  readonly message: string;
}

/** Each construct whose meaning or legality a correction changes or settles, and what `--flag corrections` says of it. */
export const CORRECTED_CONSTRUCTS = {
  pictureEnd: {
    defect: 'D-2.1',
    rule: 'separator/not-within-literal',
    message: 'this is a separator; as published, it could be read as the last symbol of the picture',
  },
  subclassToOnly: {
    defect: 'D-13',
    rule: 'set/class-from-class-name',
    message: 'a reference with ONLY cannot be set to the name of a subclass; as published, it could',
  },
  releaseOverlap: {
    defect: 'DF-4.1',
    rule: 'release/from-function-type',
    message: 'an item in the record area may follow FROM, with an undefined result; as published, it may not',
  },
  returnOverlap: {
    defect: 'DF-4.1',
    rule: 'return/into-is-not-record-area',
    message: 'an item in the record area may follow INTO, with an undefined result; as published, it may not',
  },
  selectedRecord: {
    defect: 'DR-14',
    rule: 'select-when/when-evaluated',
    message: 'SELECT WHEN has no effect on a record that is written by name; as published, it could select another',
  },
  typeInFile: {
    defect: 'DR-36',
    rule: 'record-description/level-one-is-record',
    message: 'this type declaration is no record of the file; as published, every level 1 entry was one',
  },
  sortFilling: {
    defect: 'DR-36',
    rule: 'sort/short-output-padded',
    message: "this file's own record decides which spaces fill a short record; as published, the USING file's did",
  },
  objectType: {
    defect: 'DR-39',
    rule: 'scope-of-names/object-definition-names',
    message: 'a method sees the type-names of its object; as published, it did not',
  },
  emptyUnstring: {
    defect: 'DR-42',
    rule: 'unstring/empty-sender',
    message:
      'when this item has length zero, there is no overflow and neither phrase runs; as published, that was unclear',
  },
  constantInDirective: {
    defect: 'DR-45',
    rule: 'constant-entry/where-usable',
    message: 'a constant-name cannot stand in a directive; as published, that was unclear',
  },
  roundedUnprintedSum: {
    defect: 'DR-47',
    rule: 'sum-clause/rounded-needs-column',
    message: 'ROUNDED in a SUM clause needs a COLUMN clause; as published, it did not',
  },
  roundedSum: {
    defect: 'DR-47',
    rule: 'sum-clause/counter-printed',
    message: 'the sum is rounded as by COMPUTE; as published, no rule gave ROUNDED a meaning here',
  },
  sumSizeError: {
    defect: 'DR-47',
    rule: 'sum-clause/addition',
    message: 'a size error raises EC-REPORT-SUM-SIZE as the sum is added to; as published, only as it is printed',
  },
  selfToFactory: {
    defect: 'DR-48',
    rule: 'set/active-class-from-factory-self',
    message: 'SELF goes to a FACTORY OF ACTIVE-CLASS item only in a factory method; as published, in any method',
  },
} as const satisfies Record<string, CorrectedConstruct>;
