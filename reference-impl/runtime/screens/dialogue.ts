import type { Key, Position, Rendition, Screen } from '../../host/screen.js';
import type { ScreenItem } from '../../semantics/screens/screen-item.js';
import type { Editor } from './text-editor.js';

/** An input field that is on the screen. */
export interface Input {
  readonly item: ScreenItem;
  readonly start: Position;
  readonly width: number;
  readonly rendition: Rendition;
  readonly editor: Editor;
}

/** The period in which the operator can modify the input fields (accept/screen-attributes). */
export class Dialogue {
  /** The place among the inputs of the current screen item (9.2.6). */
  private index = 0;
  private inserting = false;
  /** Those that the cursor has entered. */
  private readonly entered = new Set<Input>();

  /** accept/initial-cursor: the cursor starts at `wanted` if that is in an input field, and else in the first one. */
  constructor(
    private readonly screen: Screen,
    private readonly inputs: readonly Input[],
    wanted?: Position,
  ) {
    const offsetIn = ({ start }: Input): number => (wanted?.line === start.line ? wanted.column - start.column : -1);
    const index = inputs.findIndex((input) => offsetIn(input) >= 0 && offsetIn(input) < input.width);
    this.enter(Math.max(index, 0));
    if (index >= 0) this.current.editor.position = offsetIn(this.current);
  }

  get cursor(): Position {
    const { start, width, editor } = this.current;
    return { line: start.line, column: start.column + Math.min(editor.position, width - 1) };
  }

  private get current(): Input {
    return this.inputs[this.index];
  }

  /** Gives the key that ended it, with `enter` for AUTO too. Undefined if the keyboard has no more to give. */
  conduct(): Key | undefined {
    for (;;) {
      const key = this.screen.readKey(this.cursor);
      if (!key) return undefined;
      const { current } = this;
      const ending = this.press(key);
      // secure/data-hidden
      if (!current.item.inherited('secure'))
        this.screen.write(current.start, current.editor.text.slice(0, current.width), current.rendition);
      if (ending) return ending;
    }
  }

  private press(key: Key): Key | undefined {
    const { index, inputs } = this;
    const { item, editor } = this.current;
    switch (key.kind) {
      // full/function-key-bypasses, required/function-key-overrides
      case 'function':
      case 'context-function':
        editor.settle();
        return key;
      case 'enter':
        return this.leave() && this.meetsFull() ? key : undefined;
      case 'next':
      case 'previous':
        if (this.leave()) this.enter((index + (key.kind === 'next' ? 1 : inputs.length - 1)) % inputs.length);
        return undefined;
      case 'insert':
        this.inserting = !this.inserting;
        return undefined;
      case 'character':
        if (!this.allow(editor.type(key.character, this.inserting)) || !editor.filled || !item.inherited('auto'))
          return undefined;
        // auto/skips-to-next-field, auto/last-field-ends-accept
        return this.press({ kind: index === inputs.length - 1 ? 'enter' : 'next' });
      default:
        this.allow(editor.edit(key.kind));
        return undefined;
    }
  }

  private enter(index: number): void {
    this.index = index;
    this.current.editor.position = 0;
    this.entered.add(this.current);
  }

  // accept/input-suits-picture, required/empty-field-refused
  private leave(): boolean {
    const { item, editor } = this.current;
    return this.allow(editor.settle() && !(item.inherited('required') && editor.empty));
  }

  /** full/on-group to full/refuses-termination. The cursor goes to a field that falls short. */
  private meetsFull(): boolean {
    const short = [this.current, ...this.entered].find(
      ({ item, editor }) => item.inherited('full') && !item.clauses.justified && !editor.meetsFull,
    );
    if (short && short !== this.current) this.enter(this.inputs.indexOf(short));
    return this.allow(!short);
  }

  /** A key that is refused sounds the bell. */
  private allow(allowed: boolean): boolean {
    if (!allowed) this.screen.bell();
    return allowed;
  }
}
