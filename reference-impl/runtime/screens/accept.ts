import type { Key, Position } from '../../host/screen.js';
import type { Decimal } from '../../numbers/decimal.js';
import type { DataItem } from '../../semantics/data/data-item.js';
import type { Description } from '../../semantics/data/description.js';
import { itemOperand, type DataOperand } from '../../semantics/operands/operands.js';
import type { BoundAcceptScreen } from '../../semantics/screens/statements.js';
import { decimalStore } from '../arithmetic/resultants.js';
import type { Context } from '../context.js';
import { compileField, compileUncheckedField } from '../operands/fields.js';
import { mover } from '../moves/moves.js';
import { arithmeticFor } from '../operands/numbers.js';
import { receivesNumbers } from '../moves/receivers.js';
import type { Field } from '../storage/field.js';
import { readText, writeText } from '../storage/text.js';
import { AbnormalTermination, type Action } from '../control/transfers.js';
import { compileContent } from './content.js';
import { Dialogue, type Input } from './dialogue.js';
import { compileLayout, elementOf, type Occurrence, type Start } from './layout.js';
import { compileNumberFormat, NumberEditor } from './number-editor.js';
import { compileOperation, type Operation } from './operation.js';
import { TextEditor, type Editor } from './text-editor.js';
import { CONTENT, type ContentCause } from '../undefined/causes.js';
import { extentOf, mark } from '../undefined/shadow.js';
import { attempt, CAUSES } from '../arithmetic/size-error.js';

/** 9.2.3. The last is the reference's own. */
const CRT_STATUS = { normal: '0000', noInputField: '8000', inconsistent: '8001', noTerminal: '9000' };

interface Keyed {
  readonly editor: Editor;
  /** accept/screen-transfer */
  readonly transfer: () => void;
}

// 14.8.1.3, format 3
export function compileAcceptScreen(statement: BoundAcceptScreen, context: Context): Action {
  const { occurrences, place } = compileLayout(statement, context);
  const parts = occurrences.map((occurrence) => compilePart(occurrence, context));
  const locator = compileTerminalItem(statement.cursor, context);
  const crtStatus = compileTerminalItem(statement.crtStatus, context);
  const fail = (status: string): void => {
    crtStatus?.write(status);
    locator?.lose(CONTENT.cursor);
  };
  const perform = (operation: Operation): boolean => {
    const starts = place();
    const inputs = parts.flatMap((show, at) => show(starts[at], operation) ?? []);
    if (inputs.length === 0) return (fail(CRT_STATUS.noInputField), false);
    const dialogue = new Dialogue(operation.state.screen, inputs, locator && positionIn(locator.read()));
    const key = dialogue.conduct();
    if (!key)
      throw new AbnormalTermination(
        context.verb,
        'the input ended while ACCEPT was waiting for a key',
        'EC-SCREEN-IMP',
      );
    // accept/inconsistent-input
    const consistent = inputs.filter(({ editor }) => editor.settle());
    if (consistent.length < inputs.length) operation.conditions.add('EC-DATA-INCOMPATIBLE');
    for (const { transfer } of consistent) transfer();
    // accept/cursor-item-updated
    locator?.write(threeDigits(dialogue.cursor.line) + threeDigits(dialogue.cursor.column));
    if (Math.max(dialogue.cursor.line, dialogue.cursor.column) > 999) locator?.lose(CONTENT.farCursor);
    if (consistent.length < inputs.length) fail(CRT_STATUS.inconsistent);
    else crtStatus?.write(statusOf(key));
    return key.kind === 'enter';
  };
  return compileOperation({ perform, withoutTerminal: () => fail(CRT_STATUS.noTerminal) }, statement.phrases, context);
}

function threeDigits(number: number): string {
  return String(number % 1000).padStart(3, '0');
}

// 9.2.5
function positionIn(locator: string): Position {
  return { line: Number(locator.slice(0, 3)), column: Number(locator.slice(3)) };
}

function statusOf(key: Key): string {
  return 'number' in key ? (key.kind === 'function' ? '1' : '2') + threeDigits(key.number) : CRT_STATUS.normal;
}

function compileTerminalItem(
  item: DataItem | undefined,
  context: Context,
): { read(): string; write(text: string): void; lose(cause: ContentCause): void } | undefined {
  if (!item) return undefined;
  const field = compileUncheckedField(itemOperand(item, context.verb), context);
  const note = (cause?: ContentCause): void => context.detection && (field.identify(), mark(extentOf(field), cause));
  return {
    read: () => (field.identify(), readText(field)),
    write: (text) => (field.identify(), writeText(field, text), note()),
    lose: note,
  };
}

/** Shows a field with its initial value, and gives it if it is for input. BLANK and ERASE have no effect here. */
function compilePart(
  occurrence: Occurrence,
  context: Context,
): (start: Start, operation: Operation) => (Input & Keyed) | undefined {
  const { item, size } = occurrence;
  const { description, source, destination } = item;
  if (!description) {
    return ({ adjusted }, { conditions }) => void (adjusted && conditions.add('EC-SCREEN-STARTING-COLUMN'));
  }
  const content = compileContent(occurrence, description, context);
  const open = destination && compileKeying(description, elementOf(destination, occurrence), context);
  // secure/on-group, secure/data-hidden
  const secure = destination ? item.inherited('secure') : item.clauses.secure;
  return (start, operation) => {
    const { screen, defaults } = operation.state;
    const width = operation.fit(start, size);
    if (width === undefined) return undefined;
    const field = content();
    const rendition = occurrence.rendition(defaults);
    if (!secure || !source)
      screen.write(start, secure ? ' '.repeat(width) : readText(field).slice(0, width), rendition);
    if (!open) return undefined;
    operation.occupy(start, width);
    return { item, start, width, rendition, ...open(field, width) };
  };
}

function compileKeying(
  description: Description,
  destination: DataOperand,
  context: Context,
): (field: Field, width: number) => Keyed {
  const to = compileField(destination, context);
  const move = mover(description, to.description, context);
  const moveFrom = (field: Field): void => (to.identify(), move(field, to));
  if (!receivesNumbers(description))
    return (field, width) => ({ editor: new TextEditor(field, width), transfer: () => moveFrom(field) });
  const format = compileNumberFormat(description, context);
  // COMPUTE cannot store into the other categories that to-clause/valid-move allows, so they take a MOVE.
  const compute = receivesNumbers(to.description) ? compileCompute(to, context) : undefined;
  return (field, width) => {
    const editor = new NumberEditor(field, width, format);
    return { editor, transfer: () => (compute ? compute(editor.value) : moveFrom(field)) };
  };
}

// accept/numeric-field, accept/numeric-edited-field
function compileCompute(field: Field, context: Context): (value: Decimal) => void {
  const guarded = context.checks('EC-SIZE-TRUNCATION');
  const store = decimalStore({ field, rounded: false, guarded, context }, arithmeticFor([], context));
  const raise = context.exception('EC-SIZE-TRUNCATION');
  return (value) => {
    field.identify();
    const outcome = attempt(() => store(value));
    if (outcome)
      raise(outcome === 'too-large' ? 'the number keyed is too large for its receiving item' : CAUSES[outcome]);
  };
}
