import type { Place } from '../../diagnostics.js';
import type { CdFormat } from '../../syntax/communication/cd-formats.js';
import type { Validity } from '../../syntax/data/value.js';
import type { SameClause } from '../../syntax/files/input-output-section.js';
import type { CollatingSequence } from '../environment/configuration.js';
import type { Area, DataItem } from '../data/data-item.js';
import type { FileDescription } from '../files/file-description.js';
import type { Definition } from '../objects/definitions.js';
import type { Constant } from '../operands/operands.js';
import type { ScreenItem } from '../screens/screen-item.js';
import type { SourceElement } from '../source-element.js';
import type { Report, ReportItem } from '../report-writer/report.js';
import type { Structure } from '../data/description.js';

/** What a user-defined word names (8.3.1.1.1). */
export interface Named {
  readonly name?: string;
  readonly place: Place;
  /** The next higher name in the hierarchy of qualifiers (8.4.1.1). */
  readonly qualifier?: Named;
  /** Whether contained source elements see it (8.4.5.1). */
  readonly global: boolean;
}

export interface ConstantRange {
  readonly first: Constant;
  readonly last?: Constant;
}

export interface ConditionName extends Named {
  readonly kind: 'condition-name';
  readonly variable: DataItem;
  readonly values: readonly ConstantRange[];
  readonly whenFalse?: Constant;
  /** Present in a content validation entry, which need have no name. */
  readonly validity?: Validity;
  /** For its ranges, in place of the program collating sequence. */
  readonly sequence?: CollatingSequence;
}

export interface IndexName extends Named {
  readonly kind: 'index-name';
  readonly table: DataItem;
  /** The index itself: a nameless item of usage index. */
  readonly index: DataItem;
}

export interface FileName extends Named {
  readonly kind: 'file-name';
  readonly name: string;
  /** The name by which the run unit knows an external file connector. */
  readonly externalName?: string;
  /** Its name as the SELECT clause spells it. */
  selectedAs?: string;
  readonly sortMerge: boolean;
  /** Whether its RECORD clause gives one size. */
  readonly fixedSize?: boolean;
  readonly records: DataItem[];
  /** The record area, which all its records share. */
  readonly area: Area;
  /** Absent if the file lacks one of its two entries. */
  description?: FileDescription;
  /** The SAME clauses that name it. */
  sameClauses?: readonly SameClause[];
}

export interface CdName extends Named {
  readonly kind: 'cd-name';
  readonly name: string;
  /** Absent if its entry has a fault. */
  readonly format?: CdFormat;
  readonly initial: boolean;
  /** The size of its destination table. */
  readonly destinations: number;
  /** Its first record is the implicit one. */
  readonly area: Area;
}

export interface RecordKeyName extends Named {
  readonly kind: 'record-key-name';
  /** The items of its SOURCE phrase. */
  readonly items: readonly DataItem[];
}

export interface MnemonicName extends Named {
  readonly kind: 'mnemonic-name';
  /** The device-name, feature-name or switch-name that it stands for. */
  readonly systemName: string;
}

export interface SwitchStatus extends Named {
  readonly kind: 'switch-status';
  readonly switchNumber: number;
  readonly on: boolean;
}

/** A coded character set, in terms of the native one. */
export interface CharacterSet {
  /** How many ordinal positions it has. */
  readonly size: number;
  /** The native code of the character at each position. Absent if the order is the native one. */
  readonly codes?: readonly number[];
  /** It has the native characters whose numbers in ISO/IEC 10646 are below this. */
  readonly repertoire: number;
  /** How it stands on a medium, if not as the native set does. */
  readonly encoding?: 'UCS-4' | 'UTF-8' | 'UTF-16';
}

/** alphabet/meaning, table 7: a collating sequence, a character set or both. */
export interface AlphabetName extends Named {
  readonly kind: 'alphabet-name';
  readonly national: boolean;
  /** Whether `sequence` may be used. */
  readonly collates: boolean;
  readonly sequence: CollatingSequence;
  readonly characterSet?: CharacterSet;
}

export interface LocaleName extends Named {
  readonly kind: 'locale-name';
  readonly externalName: string;
}

export interface OrderingName extends Named {
  readonly kind: 'ordering-name';
  readonly externalName: string;
}

export interface StructureName extends Named {
  readonly kind: 'dynamic-length-structure-name';
  readonly structure: Structure;
}

export interface ClassName extends Named {
  readonly kind: 'class-name';
  readonly members: ReadonlySet<number>;
}

/** A name that stands for a literal: a symbolic-character or a constant-name. */
export interface ConstantName extends Named {
  readonly kind: 'constant-name';
  readonly symbolic?: boolean;
  /** Absent if its entry has a fault. */
  readonly value?: Constant;
}

export interface TypeName extends Named {
  readonly kind: 'type-name';
  readonly declaration: DataItem;
}

/** A name of the REPOSITORY paragraph, or a function's own. */
export interface PrototypeName<Kind extends 'program' | 'function' = 'program'> extends Named {
  readonly kind: `${Kind}-prototype-name`;
  readonly name: string;
  /** The prototype or definition that gives the details. Absent after a fault. */
  readonly unit?: SourceElement;
}

/** A class-name or an interface-name of object orientation (8.4.5.3). */
export interface DefinitionName extends Named {
  readonly kind: 'class-or-interface-name';
  readonly specified: Definition['kind'];
  /** Absent after a fault, and for a parameter outside an expansion. */
  readonly definition?: Definition;
}

export type NamedSymbol =
  | DefinitionName
  | DataItem
  | ConditionName
  | IndexName
  | FileName
  | CdName
  | Report
  | ReportItem
  | RecordKeyName
  | ScreenItem
  | MnemonicName
  | SwitchStatus
  | AlphabetName
  | LocaleName
  | OrderingName
  | StructureName
  | ClassName
  | PrototypeName<'program'>
  | PrototypeName<'function'>
  | TypeName
  | ConstantName;

export type SymbolOfKind<Kind extends NamedSymbol['kind']> = Extract<NamedSymbol, { kind: Kind }>;
