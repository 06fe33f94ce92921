import type { Place } from '../../diagnostics.js';
import { type DataItem, isInDynamicTable } from '../../semantics/data/data-item.js';
import { isNumeric } from '../../semantics/data/description.js';
import { isStored, itemOperand, labelOf, type DataOperand, type Operand } from '../../semantics/operands/operands.js';
import { Context } from '../context.js';
import { compileOccurrences } from '../operands/fields.js';
import type { Field } from '../storage/field.js';
import { invalidContentOf, numericValidator } from '../storage/numbers.js';
import { readText } from '../storage/text.js';
import { CONTENT, OPERATION, type Cause } from './causes.js';
import type { Detector } from './detector.js';
import { causeIn, extentOf, mark } from './shadow.js';

const SHOWING_VERBS = ['DISPLAY', 'GENERATE', 'SEND', 'TERMINATE'];

/** One mention of an item in the source. Statements copy their operands, but not the places. */
function isSameMention(one: Operand, other: Operand): boolean {
  return one.place === other.place && itemOf(one) === itemOf(other);
}

function itemOf(operand: Operand): DataItem | undefined {
  return operand.kind === 'data' ? operand.item : undefined;
}

function afterIdentifying(field: Field, step: (field: Field) => void): void {
  const { identify } = field;
  field.identify = () => {
    identify();
    step(field);
  };
}

/**
 * The detector's part in one statement. Identifying a sending operand counts as a use of its content, and identifying
 * a receiving one defines it, unless the statement says otherwise before it compiles the operand.
 */
export class Detection {
  /** Whether what the statement sends is output. */
  readonly shows: boolean;
  /** Whether it scans what it moves. */
  scans = false;
  private readonly sorts: boolean;
  private readonly carried: Operand[] = [];
  private readonly listeners: [Operand, (field: Field) => void][] = [];
  private readonly operands = new WeakMap<Field, Operand>();
  /** The subscripts that select a key of a table. */
  private readonly keySubscripts = new Set<Place>();

  constructor(
    readonly detector: Detector,
    readonly context: Context,
  ) {
    this.shows = SHOWING_VERBS.includes(context.verb.text);
    this.sorts = context.verb.text === 'SORT' || context.verb.text === 'MERGE';
  }

  /** The same place, for the detector's own look at storage: nothing is checked there. */
  get quiet(): Context {
    return new Context(this.context.element, this.context.verb, true);
  }

  report(cause: Cause, what: string, place: Place = this.context.verb): void {
    this.detector.report(cause, place, what);
  }

  /** Identifying these is no use and no definition: the statement deals with just the parts that it touches. */
  carry(...operands: Operand[]): void {
    this.carried.push(...operands);
  }

  /** Identifying these is a use, although they receive or need not suit their descriptions. */
  examine(...operands: Operand[]): void {
    for (const operand of operands) this.onIdentified(operand, (field) => this.use(field));
  }

  onIdentified(operand: Operand, listener: (field: Field) => void): void {
    this.listeners.push([operand, listener]);
  }

  /** Of a field, or of `extent` within it. Tells whether the content is undefined. */
  use(field: Field, extent = extentOf(field)): boolean {
    // SELECT WHEN looks at a record that SORT or MERGE has only just put in the record area.
    if (this.sorts && this.itemAt(field)?.area.section === 'file') return false;
    const { place, label } = this.source(field);
    return this.detector.use(extent, place, label, this.shows);
  }

  /** As `use`, for a value that must suit its description (incompatible-data/numeric-or-boolean-sender). */
  useValue(field: Field, cause: Cause = OPERATION.incompatibleData): void {
    const { description } = field;
    if (this.use(field) || this.context.toleratesContent || this.context.heeds(invalidContentOf(description))) return;
    const isValid = isNumeric(description)
      ? numericValidator(description)(field)
      : description.category !== 'boolean' || !/[^01]/.test(readText(field));
    if (isValid) return;
    const { place, label } = this.source(field);
    this.report(
      description.ieee ? OPERATION.notFinite : cause,
      `the content of ${label} is not ${description.category}`,
      place,
    );
  }

  /** Says, for messages, what a field that is no identifier's stands for. */
  name(field: Field, item: DataItem, place: Place): Field {
    this.operands.set(field, itemOperand(item, place));
    return field;
  }

  private itemAt(field: Field): DataItem | undefined {
    const operand = this.operands.get(field);
    return operand && itemOf(operand);
  }

  private source(field: Field): { place: Place; label: string } {
    const operand = this.operands.get(field);
    return operand ? { place: operand.place, label: labelOf(operand) } : { place: this.context.verb, label: 'an item' };
  }

  /** For the field of each identifier. */
  observe(operand: DataOperand, field: Field): void {
    if (operand.property) return;
    const { item, subscripts } = operand;
    this.operands.set(field, operand);
    if (item.dimensions().some(({ occurs }) => occurs?.keys.some((key) => key.item === item))) {
      for (const { place } of subscripts) this.keySubscripts.add(place);
    }
    if (item.area.persistence === 'based' && !this.context.checks('EC-BOUND-PTR'))
      afterIdentifying(field, this.detector.pointers.guard(operand, this.context));
    for (const [mention, listener] of this.listeners) {
      if (isSameMention(mention, operand)) afterIdentifying(field, listener);
    }
  }

  /** For the field of each operand that sends or receives. */
  track(operand: Operand, field: Field): void {
    const isData = operand.kind === 'data' && !operand.property;
    if (!isStored(operand) && operand.kind !== 'function-part') return;
    if (operand.kind === 'data' && operand.property && operand.receiving) return;
    const receives = isData && operand.receiving;
    this.operands.set(field, operand);
    if (isData && !receives && !this.context.held.has(operand)) this.trackOccurrence(operand, field);
    if (this.carried.some((mention) => isSameMention(mention, operand))) return;
    afterIdentifying(field, receives ? () => mark(extentOf(field)) : this.user(operand));
  }

  private user({ place, description }: Operand): (field: Field) => void {
    if (this.context.toleratesContent) return (field) => this.use(field);
    if (description.category !== 'index') return (field) => this.useValue(field);
    // search/all-several-matches: whichever element SEARCH ALL has found, its key is known.
    return (field) => {
      if (!this.keySubscripts.has(place) || causeIn(extentOf(field)) !== CONTENT.severalMatches) this.use(field);
    };
  }

  // occurs/current-count
  private trackOccurrence({ item }: DataOperand, field: Field): void {
    const table = item.dimensions().at(0);
    if (!table?.occurs?.dependingOn || item.description.dynamicLength || isInDynamicTable(item)) return;
    const count = compileOccurrences(table, this.quiet);
    const base = this.context.runUnit.baseOf(item.area);
    afterIdentifying(field, () => {
      const extent = extentOf(field);
      if (extent.start >= 8 * base.origin + table.offset + count() * table.stride)
        mark(extent, CONTENT.unusedOccurrence);
    });
  }
}
