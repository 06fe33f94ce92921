import type { EditingKey } from '../../host/screen.js';
import type { Description } from '../../semantics/data/description.js';
import type { Field } from '../storage/field.js';
import { alignText, readText, writeText } from '../storage/text.js';
import { widthOf } from '../../semantics/picture/picture.js';

/** What the operator's keys do to one input field. The methods that take a key tell whether they accept it. */
export interface Editor {
  /** What the field shows. */
  readonly text: string;
  /** The cursor's distance from the start of the field: its width once the last column is keyed. */
  position: number;
  /** Whether the last key was data for the last position (auto/skips-to-next-field). */
  readonly filled: boolean;
  /** required/empty-field-refused */
  readonly empty: boolean;
  /** full/refuses-termination */
  readonly meetsFull: boolean;
  type(character: string, inserting: boolean): boolean;
  edit(key: EditingKey): boolean;
  /** As the cursor leaves: puts what was keyed in its final form. False if it does not suit the picture. */
  settle(): boolean;
}

/**
 * accept/input-suits-picture: what each picture symbol takes. The insertion symbols take nothing, and the cursor passes
 * them.
 */
const TAKES: Partial<Record<string, RegExp>> = { A: /[\p{L} ]/u, '9': /[\d ]/, '1': /[01]/, X: /./s, N: /./s };

/** For a field that is neither numeric nor numeric-edited. Each key is verified as it is pressed. */
export class TextEditor implements Editor {
  position = 0;
  private changed = false;
  private readonly description: Description;
  /** The positions that the operator can key into. */
  private readonly slots: { readonly at: number; readonly takes: RegExp }[] = [];

  constructor(
    private readonly field: Field,
    private readonly width: number,
  ) {
    this.description = field.description;
    let at = 0;
    for (const element of field.description.picture?.elements ?? []) {
      const takes = TAKES[element.symbol];
      const count = element.count * widthOf(element);
      for (const end = Math.min(at + count, width); at < end; at++) if (takes) this.slots.push({ at, takes });
    }
  }

  get text(): string {
    return readText(this.field);
  }

  get filled(): boolean {
    return this.slot === this.slots.length;
  }

  get empty(): boolean {
    return [...this.data].every((character) => character === this.filler);
  }

  get meetsFull(): boolean {
    return this.empty || !/^ | $/.test(this.data);
  }

  private get filler(): string {
    return this.description.category === 'boolean' ? '0' : ' ';
  }

  private get data(): string {
    const { text } = this;
    return this.slots.map(({ at }) => text[at]).join('');
  }

  /** The first that is not left of the cursor. */
  private get slot(): number {
    return this.slots.filter(({ at }) => at < this.position).length;
  }

  type(character: string, inserting: boolean): boolean {
    const { data, slot } = this;
    const highest = this.description.usage === 'national' ? 0xffff : 0xff;
    if (this.filled || (character.codePointAt(0) ?? 0) > highest || (inserting && !data.endsWith(this.filler)))
      return false;
    return this.change(data.slice(0, slot) + character + data.slice(inserting ? slot : slot + 1), slot + 1);
  }

  edit(key: EditingKey): boolean {
    const { data, slot } = this;
    if (key === 'backspace') return slot > 0 && this.change(data.slice(0, slot - 1) + data.slice(slot), slot - 1);
    if (key === 'delete') return this.change(data.slice(0, slot) + data.slice(slot + 1), slot);
    if (key === 'erase') return this.change(data.slice(0, slot), slot);
    const last = this.slots.length - 1;
    const target = {
      left: Math.min(slot, last) - 1,
      right: slot + 1,
      home: 0,
      end: data.trimEnd().length,
      insert: slot,
    }[key];
    this.moveTo(Math.max(0, Math.min(target, last)));
    return true;
  }

  // justified/shorter-sender
  settle(): boolean {
    if (this.changed && this.description.justified) alignText(this.field, this.text.trimEnd());
    this.changed = false;
    return true;
  }

  private moveTo(slot: number): void {
    this.position = this.slots.at(slot)?.at ?? this.width;
  }

  private change(data: string, slot: number): boolean {
    const { slots, filler } = this;
    const [before, after] = [this.data, data.padEnd(slots.length, filler)];
    if (!slots.every(({ takes }, index) => after[index] === before[index] || takes.test(after[index]))) return false;
    slots.forEach(({ at }, index) => writeText(this.field, after[index], at));
    this.moveTo(slot);
    return (this.changed = true);
  }
}
