// What the page carries for its script. All of it is plain text, and is only ever put into text nodes.

export type Tone = 'good' | 'bad' | 'unsure' | 'info' | 'none';

export interface Cell {
  readonly tone: Tone;
  readonly text: string;
}

/** The filters that show a row. */
export type Tag = 'tested' | 'failing' | 'disagree' | 'untested';

export interface Row {
  /** With the id, it makes the row's link: `#rule/14.8.44.3 GR2`. */
  readonly kind: 'clause' | 'rule' | 'case' | 'defect' | 'revision' | 'module' | 'cause' | 'change';
  readonly id: string;
  readonly title: string;
  readonly note?: string;
  /** One for each implementation, or none. */
  readonly cells: readonly Cell[];
  readonly tags?: readonly Tag[];
  /** Labelled paragraphs that show when the row is opened. */
  readonly facts?: readonly (readonly [string, string])[];
  readonly children?: readonly Row[];
}

export interface Trees {
  readonly implementations: readonly string[];
  /** By the id of the page that shows them. */
  readonly rows: Readonly<Record<string, readonly Row[]>>;
}

export interface Block {
  readonly label: string;
  /** An index into `texts`. */
  readonly text: number;
  readonly style: 'diff' | 'source' | 'plain';
}

export interface CaseEvidence {
  readonly about: string;
  readonly results: readonly { readonly cell: Cell; readonly reason?: string; readonly blocks: readonly Block[] }[];
}

/** The bulk of a report, which is read only when a case is first opened. */
export interface Evidence {
  /** Each distinct text once: most sources are the same for every implementation. */
  readonly texts: readonly string[];
  readonly cases: readonly (readonly [string, CaseEvidence])[];
}
