import type { Edition } from '../editions.js';
import type { RuleName } from '../rules.js';

export const STATUSES = [
  'absent',
  'required',
  'optional',
  'processor-dependent',
  'implementor-defined',
  'archaic',
  'obsolete',
] as const;
export type Status = (typeof STATUSES)[number];

/** A feature is absent before the first edition that its row names, and keeps a status until a later edition has another. */
export interface Row extends Readonly<Partial<Record<Edition, Status | readonly Status[]>>> {
  /** As it reads in a message: "... is obsolete". */
  readonly title: string;
  /** The feature that it belongs to. It is absent, or may be left out, wherever that one is. */
  readonly partOf?: string;
  /** As `partOf`, but only in the editions that list their optional elements in groups. */
  readonly group?: string;
  /** The rules to cite: before it came, after it went, and in each kind of flag. */
  readonly added?: RuleName;
  readonly removed?: RuleName;
  readonly archaic?: RuleName;
  readonly obsolete?: RuleName;
  readonly dependent?: RuleName;
}

export type Rows = Readonly<Record<string, Row>>;
