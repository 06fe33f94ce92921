import { codeOf } from '../../standard/native-characters.js';
import { describe, isNumeric, positionBits, type Description } from '../../semantics/data/description.js';
import { isConstant, labelOf, type Operand } from '../../semantics/operands/operands.js';
import type { BoundInspect } from '../../semantics/statements/inspect.js';
import type { Bounds, Comparand, Converting } from '../../syntax/statements/inspect.js';
import { compileCharacterField, digitReader } from '../operands/characters.js';
import { CycleOperand, Region, runCycles } from './inspect-cycle.js';
import type { Context } from '../context.js';
import { compileCounter } from '../operands/counters.js';
import { compileUncheckedField, identifyAll } from '../operands/fields.js';
import { temporaryField, type Field } from '../storage/field.js';
import { characterBytes } from '../storage/matching.js';
import { readText, writeText } from '../storage/text.js';
import { isNegativeDigit, withEmbeddedSign, zonedLayout } from '../storage/zoned.js';
import type { Action } from '../control/transfers.js';
import { type Cause, OPERATION } from '../undefined/causes.js';
import { undefinedUnlessChecked } from '../undefined/conditions.js';

/** One pass over the inspected item. */
type Pass = (subject: Field) => void;

export function compileInspect(statement: BoundInspect, context: Context): Action {
  const { backward, subject, tallying, replacing, converting } = statement;
  const stored = compileUncheckedField(subject, context);
  const unsigned = withoutSign(stored);
  const inspected = backward ? mirrored(unsigned) : unsigned;
  const operands = new Operands(stored.description, backward, context);
  // inspect/tallying-then-replacing
  const passes: Pass[] = [];
  if (tallying.length > 0) passes.push(compileTallying(tallying, operands, context));
  if (replacing.length > 0) passes.push(compileReplacing(replacing, operands));
  if (converting) passes.push(compileConverting(converting, operands));
  if (converting ?? replacing.length > 0) {
    if (backward) passes.push((mirror) => reversed(mirror).copy(unsigned.bytes, unsigned.offset));
    if (unsigned !== stored) passes.push(compileWriteBack(stored, unsigned));
  }
  // inspect/identified-once
  const identify = identifyAll([inspected, ...operands.fields]);
  return () => {
    identify();
    // inspect/empty-item (DR-42), which spells out what inspect/inspected-length said as published.
    if (inspected.size === 0) return;
    for (const pass of passes) pass(inspected);
  };
}

/** Compiles the operands of one statement, and keeps their fields in the order written. */
class Operands {
  readonly fields: Field[] = [];

  constructor(
    private readonly subject: Description,
    private readonly backward: boolean,
    private readonly context: Context,
  ) {}

  characters(operand: Operand, isMirrored = this.backward): Field {
    const { subject, context } = this;
    const written = isConstant(operand)
      ? compileCharacterField(operand, subject, context)
      : withoutSign(compileUncheckedField(operand, context));
    const field = isMirrored ? mirrored(written) : written;
    this.fields.push(field);
    return field;
  }

  bounds({ before, after }: Bounds<Operand>): Bounds<Field> {
    return { before: before && this.characters(before), after: after && this.characters(after) };
  }

  cycleOperand(comparand: Comparand<Operand>, replacement?: Operand): CycleOperand {
    const sought = comparand.sought && this.characters(comparand.sought);
    return new CycleOperand(
      comparand.adjective,
      sought,
      replacement && this.characters(replacement),
      this.bounds(comparand),
    );
  }

  /**
   * inspect/replacement-size, inspect/characters-item-size, inspect/converting-sizes. Without `sought`, the size must
   * be one. Absent if there is nothing to check.
   */
  sizeCheck(
    sought: Field | undefined,
    replacement: Operand,
    field: Field,
    cause: Cause = sought ? OPERATION.replacementSize : OPERATION.charactersSize,
  ): (() => void) | undefined {
    if (replacement.kind === 'figurative' || !this.context.looksFor('EC-RANGE-INSPECT-SIZE')) return undefined;
    const raise = undefinedUnlessChecked('EC-RANGE-INSPECT-SIZE', cause, this.context, replacement.place);
    const width = characterBytes(field);
    return () => {
      const needed = sought ? sought.size : width;
      if (field.size !== needed)
        raise(`${labelOf(replacement)} must have a size of ${needed / width}, not ${field.size / width}`);
    };
  }
}

function compileTallying(tallying: BoundInspect['tallying'], operands: Operands, context: Context): Pass {
  const tallies = tallying.flatMap(({ counter: item, comparands }) => {
    const counter = compileCounter(item, context);
    operands.fields.push(counter.field);
    return comparands.map((comparand) => ({ counter, operand: operands.cycleOperand(comparand) }));
  });
  const cycle = tallies.map(({ operand }) => operand);
  return (subject) => {
    runCycles(subject, cycle);
    for (const { counter, operand } of tallies) if (operand.matches > 0) counter.add(operand.matches);
  };
}

function compileReplacing(replacing: BoundInspect['replacing'], operands: Operands): Pass {
  const cycle = replacing.map((comparand) => operands.cycleOperand(comparand, comparand.replacement));
  const checks = cycle.flatMap(
    ({ sought, replacement }, position) =>
      (replacement && operands.sizeCheck(sought, replacing[position].replacement, replacement)) ?? [],
  );
  return (subject) => {
    for (const check of checks) check();
    runCycles(subject, cycle);
  };
}

// inspect/converting
function compileConverting(converting: Converting<Operand>, operands: Operands): Pass {
  const from = operands.characters(converting.from, false);
  const to = operands.characters(converting.to, false);
  const region = new Region(operands.bounds(converting));
  const check = operands.sizeCheck(from, converting.to, to, OPERATION.convertingSize);
  const width = characterBytes(from);
  // For each character code, one more than the code that it becomes; zero if it stays.
  const table = new Uint32Array(256 ** width);
  let listed: number[] = [];
  const build = (): void => {
    for (const code of listed) table[code] = 0;
    listed = [];
    for (let at = 0; at < from.size && to.size > 0; at += width) {
      const code = from.bytes.readUIntBE(from.offset + at, width);
      listed.push(code);
      // inspect/converting-repeated-character
      table[code] ||= to.bytes.readUIntBE(to.offset + (at % to.size), width) + 1;
    }
  };
  const constant = isConstant(converting.from) && isConstant(converting.to);
  if (constant) build();
  return (subject) => {
    check?.();
    if (!constant) build();
    region.locate(subject);
    const { bytes } = subject;
    for (let at = region.start; at < region.end; at += width) {
      const entry = table[width === 1 ? bytes[at] : bytes.readUIntBE(at, width)];
      if (entry === 0) continue;
      if (width === 1) bytes[at] = entry - 1;
      else bytes.writeUIntBE(entry - 1, at, width);
    }
  };
}

/** inspect/left-to-right: a BACKWARD scan is a forward scan of mirror images, which identifying the fields makes. */
function mirrored(field: Field): Field {
  const mirror = temporaryField(field.description);
  mirror.identify = () => {
    field.identify();
    mirror.bytes = reversed(field);
    mirror.size = field.size;
  };
  return mirror;
}

function reversed(field: Field): Buffer {
  const bytes = Buffer.from(field.bytes.subarray(field.offset, field.offset + field.size)).reverse();
  return characterBytes(field) === 2 ? bytes.swap16() : bytes;
}

/** inspect/signed-items: a signed item is inspected as a copy of its digits, which identifying it makes. */
function withoutSign(field: Field): Field {
  const { description } = field;
  if (!isNumeric(description) || !description.signed) return field;
  const { usage, digits } = description;
  const copy = temporaryField(describe('numeric', usage, digits * positionBits(usage), { digits }));
  const read = digitReader(description);
  copy.identify = () => {
    field.identify();
    writeText(copy, read(field));
  };
  return copy;
}

/** inspect/signed-items: the digits go back under the sign that the item had. */
function compileWriteBack(stored: Field, copy: Field): Pass {
  const { firstDigit, signPosition } = zonedLayout(stored.description);
  const { separate } = stored.description.sign;
  return () => {
    const negative = isNegativeDigit(codeOf(readText(stored), signPosition));
    const text = readText(copy);
    writeText(stored, text, firstDigit);
    if (separate || !/\d/.test(text[signPosition])) return;
    writeText(stored, withEmbeddedSign(text[signPosition], negative), signPosition);
  };
}
