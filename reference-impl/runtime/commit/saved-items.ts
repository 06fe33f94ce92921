import { HANDLE_BYTES } from '../../standard/choices.js';
import { Allocation } from '../storage/field.js';
import { contentAt, DynamicTable, setContentAt, type Content } from '../storage/handles.js';
import { restore, save } from '../undefined/shadow.js';

/** Where an item lies, in bytes. */
export interface Storage {
  readonly allocation: Allocation;
  readonly start: number;
  readonly size: number;
}

interface SavedItem extends Storage {
  /** The elements whose clauses cover it. */
  readonly owners: Set<object>;
  copy: Allocation;
}

/** commit-and-rollback/data-is-saved: the items under APPLY COMMIT, each with the content to which it can go back. */
export class SavedItems {
  private items: SavedItem[] = [];

  /** An item that is not covered yet is saved as it is now. */
  cover(storage: Storage, owner: object): void {
    const { allocation, start, size } = storage;
    const known = this.items.find(
      (each) => each.allocation === allocation && each.start === start && each.size === size,
    );
    if (known) known.owners.add(owner);
    else this.items.push({ ...storage, owners: new Set([owner]), copy: copyOf(storage) });
  }

  /** rollback/canceled-items: what no other clause covers is no longer restored. */
  dropOwner(owner: object): void {
    this.items = this.items.filter(({ owners }) => (owners.delete(owner), owners.size > 0));
  }

  /** For storage that ceases to exist. */
  dropAllocation(gone: Allocation): void {
    this.items = this.items.filter(({ allocation }) => allocation !== gone);
  }

  save(): void {
    for (const item of this.items) item.copy = copyOf(item);
  }

  /** Where items overlap, the one that was saved first prevails. */
  restore(): void {
    for (const { allocation, start, size, copy } of this.items.toReversed())
      copyStorage({ allocation: copy, start: start % HANDLE_BYTES, size }, allocation, start);
  }
}

/** The copy begins as far into a handle's slot as the item does. */
function copyOf(storage: Storage): Allocation {
  const lead = storage.start % HANDLE_BYTES;
  const copy = new Allocation(lead + storage.size);
  copyStorage(storage, copy, lead);
  return copy;
}

/** With what is undefined in it, and what its dynamic items and tables hold. */
function copyStorage({ allocation, start, size }: Storage, to: Allocation, position: number): void {
  allocation.bytes.copy(to.bytes, position, start, start + size);
  restore(to.bytes, position, size, save(allocation.bytes, start, size));
  if (!allocation.contents && !to.contents) return;
  for (let offset = 0; offset + HANDLE_BYTES <= size; offset += HANDLE_BYTES) {
    const content = contentAt(allocation, start + offset);
    setContentAt(to, position + offset, content && copyContent(content));
  }
}

function copyContent(content: Content): Content {
  const whole = (allocation: Allocation): Allocation => copyOf({ allocation, start: 0, size: allocation.bytes.length });
  if (!(content instanceof DynamicTable)) return { ...content, allocation: whole(content.allocation) };
  const table = new DynamicTable(content.stride);
  table.count = content.count;
  table.chunks.push(...content.chunks.map(whole));
  return table;
}
