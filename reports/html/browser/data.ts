// What the page carries for its script. All of it is plain text, and is only ever put into text nodes.

export type Tone = 'good' | 'bad' | 'unsure' | 'info' | 'none';

/** So that nothing rests on colour alone. */
export const MARKS: Record<Tone, string> = { good: '✓', bad: '✗', unsure: '?', info: '●', none: '–' };

export interface Cell {
  readonly tone: Tone;
  readonly text: string;
  /** The view that shows what it counts. */
  readonly link?: string;
}

export type Tag = 'disagree' | 'untested' | 'unconfirmed';

export interface Row {
  /** With the id, it makes the row's link: `#rule/14.8.44.3 GR2`. */
  readonly kind:
    'clause' | 'rule' | 'case' | 'defect' | 'revision' | 'module' | 'feature' | 'compiler' | 'cause' | 'change';
  readonly id: string;
  readonly title: string;
  readonly note?: string;
  /** More words by which a search finds it. */
  readonly terms?: string;
  /** One for each implementation, or none. */
  readonly cells: readonly Cell[];
  readonly tags?: readonly Tag[];
  /** Labelled paragraphs that show when the row is opened. */
  readonly facts?: readonly (readonly [string, string])[];
  readonly children?: readonly Row[];
  /** The ids of the cases whose own rows come first under it. */
  readonly cases?: readonly string[];
}

/** A case's own row, and what the filters ask of it. Features and causes are indexes into `words`. */
export interface CaseEntry extends Row {
  readonly uses: readonly number[];
  /** For each implementation. */
  readonly causes: readonly (readonly number[])[];
}

export interface Trees {
  readonly implementations: readonly string[];
  readonly words: readonly string[];
  readonly cases: readonly CaseEntry[];
  /** By the id of the page that shows them. */
  readonly rows: Readonly<Record<string, readonly Row[]>>;
}

export interface Block {
  readonly label: string;
  /** An index into `texts`. */
  readonly text: number;
  /** What is copied and downloaded, where `text` spells out a control character. */
  readonly exact?: number;
  readonly style: 'diff' | 'source' | 'plain' | 'folded';
}

export interface CaseEvidence {
  readonly kind: string;
  /** The links of its rules and defect reports. */
  readonly cites: readonly string[];
  readonly location?: string;
  readonly confirmation?: string;
  readonly results: readonly { readonly remarks: readonly string[]; readonly blocks: readonly Block[] }[];
}

/** The bulk of a report, which is read only when a case is first opened. */
export interface Evidence {
  /** Each distinct text once: most sources are the same for every implementation. */
  readonly texts: readonly string[];
  readonly cases: readonly (readonly [string, CaseEvidence])[];
}
