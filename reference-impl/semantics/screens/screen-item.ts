import type { Place } from '../../diagnostics.js';
import type { ScreenClauses, ScreenEntry } from '../../syntax/screens/screen-section.js';
import type { DataItem } from '../data/data-item.js';
import type { Description } from '../data/description.js';
import type { DataOperand, Operand } from '../operands/operands.js';
import type { Named } from '../names/symbols.js';

export interface BoundCoordinate {
  /** 1 for PLUS, -1 for MINUS, and 0 if it is absolute. */
  readonly direction: number;
  readonly amount: Operand;
}

/** The subject of a screen description entry (13.15). */
export class ScreenItem implements Named {
  readonly kind = 'screen-name';
  readonly name?: string;
  readonly place: Place;
  readonly clauses: ScreenClauses;
  readonly global: boolean;
  readonly children: ScreenItem[] = [];
  /** Present in a field: an elementary item that takes up columns. */
  description?: Description;
  line?: BoundCoordinate;
  column?: BoundCoordinate;
  foreground?: Operand;
  background?: Operand;
  /** From FROM, USING or VALUE. In a table, this and the next refer to the first element. */
  source?: Operand;
  /** From TO or USING. */
  destination?: DataOperand;
  /** If it has a name: what SET has done to each attribute, kept with the static data so that it shares their state. */
  settings?: DataItem;

  constructor(
    readonly entry: ScreenEntry,
    readonly parent?: ScreenItem,
  ) {
    this.name = entry.name?.text;
    this.place = entry.name ?? entry.place;
    this.clauses = entry.clauses;
    this.global = parent?.global ?? entry.clauses.global !== undefined;
  }

  get qualifier(): Named | undefined {
    return this.parent;
  }

  get record(): ScreenItem {
    return this.parent?.record ?? this;
  }

  /** For messages. */
  get label(): string {
    return this.name ?? 'the screen item';
  }

  /** Itself and the groups that contain it, from the inside out. */
  lineage(): ScreenItem[] {
    return [this, ...(this.parent?.lineage() ?? [])];
  }

  /** Itself and everything subordinate to it, in order of description. */
  family(): ScreenItem[] {
    return [this, ...this.children.flatMap((child) => child.family())];
  }

  /** The number of occurrences in each dimension, from the outside in. */
  dimensions(): number[] {
    return this.lineage()
      .flatMap(({ clauses }) => clauses.occurs?.value ?? [])
      .reverse();
  }

  /** screen-description/innermost-clause-wins: the clause at the lowest level. */
  inherited<Name extends keyof ScreenClauses>(name: Name): ScreenClauses[Name] | undefined {
    return this.clauses[name] ?? this.parent?.inherited(name);
  }
}
