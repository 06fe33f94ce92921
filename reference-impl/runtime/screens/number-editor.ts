import type { EditingKey } from '../../host/screen.js';
import { Decimal } from '../../numbers/decimal.js';
import { isNumeric, type Description } from '../../semantics/data/description.js';
import { isDigitPosition } from '../../semantics/picture/picture.js';
import type { Context } from '../context.js';
import { amountReader } from '../functions/numval.js';
import { compileDeEditor } from '../moves/moves.js';
import { numberReceiver } from '../moves/receivers.js';
import { temporaryField, type Field } from '../storage/field.js';
import { decimalReader } from '../storage/numbers.js';
import { readText } from '../storage/text.js';
import type { Editor } from './text-editor.js';

/** How a numeric or numeric-edited field holds a value, and reads one that is keyed. */
export interface NumberFormat {
  readonly point: string;
  readonly read: (field: Field) => Decimal;
  readonly store: (field: Field, value: Decimal) => void;
  /**
   * accept/input-suits-picture: undefined unless NUMVAL or NUMVAL-C takes the text, and the picture holds its value.
   */
  readonly parse: (keyed: string) => Decimal | undefined;
}

export function compileNumberFormat(description: Description, context: Context): NumberFormat {
  const { configuration } = context;
  const deEdit = isNumeric(description) ? undefined : compileDeEditor(description, context);
  const read = deEdit ? (field: Field): Decimal => deEdit(readText(field)) ?? Decimal.ZERO : decimalReader(description);
  const store = numberReceiver(description, context);
  const readAmount = amountReader(deEdit ? [...configuration.currencies.values()] : undefined, configuration);
  const trial = temporaryField(description);
  const parse = (keyed: string): Decimal | undefined => {
    const value = keyed.trim() === '' ? Decimal.ZERO : readAmount(keyed);
    if (typeof value === 'number') return undefined;
    store(trial, value);
    return read(trial).compare(value) === 0 ? value : undefined;
  };
  return { point: configuration.decimalPointIsComma ? ',' : '.', read, store, parse };
}

/** A number is keyed afresh from the left, and is verified and edited as the cursor leaves the field. */
export class NumberEditor implements Editor {
  position = 0;
  /** Undefined while the field shows its value. */
  private keyed?: string;

  constructor(
    private readonly field: Field,
    private readonly width: number,
    private readonly format: NumberFormat,
  ) {}

  get value(): Decimal {
    return this.format.read(this.field);
  }

  get text(): string {
    const { keyed, width } = this;
    if (keyed === undefined) return readText(this.field);
    return (keyed.length > width ? this.columnsOf(keyed) : keyed).padEnd(width);
  }

  get filled(): boolean {
    const { keyed = '', field } = this;
    const { digits, signed } = field.description;
    return this.columnsOf(keyed).length >= this.width || (!signed && keyed.replace(/\D/g, '').length >= digits);
  }

  get empty(): boolean {
    return this.value.sign === 0;
  }

  /** Suppression takes effect if it can begin at the first digit of the integer part, and that digit is zero. */
  get meetsFull(): boolean {
    const { picture, digits, scale } = this.field.description;
    const first = picture?.elements.find(isDigitPosition);
    if (this.empty || first?.role === 'digit' || first?.fractional) return true;
    return String(this.value.truncatedTo(scale)).replace('-', '').length === digits;
  }

  type(character: string): boolean {
    const keyed = (this.keyed ?? '') + character;
    const isUsable = !isNumeric(this.field.description) || /[\d+ .,CRDB-]/i.test(character);
    return isUsable && this.columnsOf(keyed).length <= this.width && this.key(keyed);
  }

  edit(key: EditingKey): boolean {
    if (key === 'backspace') return this.key((this.keyed ?? '').slice(0, -1));
    return (key === 'delete' || key === 'erase') && this.key('');
  }

  settle(): boolean {
    if (this.keyed === undefined) return true;
    const value = this.format.parse(this.keyed);
    if (!value) return false;
    this.format.store(this.field, value);
    this.keyed = undefined;
    return true;
  }

  private key(keyed: string): true {
    this.keyed = keyed;
    this.position = Math.min(keyed.length, this.width);
    return true;
  }

  /** A point or a sign for which the picture has only V or S takes no column. */
  private columnsOf(keyed: string): string {
    const { description } = this.field;
    const { scale, signed, sign, picture } = description;
    const assumesPoint = scale > 0 && !picture?.elements.some(({ role }) => role === 'point');
    const unpointed = assumesPoint ? keyed.replace(this.format.point, '') : keyed;
    return isNumeric(description) && signed && !sign.separate ? unpointed.replace(/[+-]/, '') : unpointed;
  }
}
