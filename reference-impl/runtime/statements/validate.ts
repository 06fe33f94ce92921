import { DataItem } from '../../semantics/data/data-item.js';
import { itemOperand, type DataOperand } from '../../semantics/operands/operands.js';
import type { BoundValidate, ValidatedOperand } from '../../semantics/statements/validate.js';
import { CHECKS } from '../../syntax/data/validation-clauses.js';
import type { Context } from '../context.js';
import { compileUncheckedField } from '../operands/fields.js';
import { interruptible, sequence } from '../control/statement-lists.js';
import { unitBits } from '../storage/field.js';
import type { Action } from '../control/transfers.js';
import { defineRecordTail } from '../undefined/uses.js';
import { compileStepper } from '../operands/varying.js';
import { compileFormatStage } from '../validation/format-stage.js';
import { compileLaterStages } from '../validation/later-stages.js';
import { interceptReferences, isInvalidOn, Occurrences } from '../validation/occurrences.js';
import { compileStatus } from '../validation/status.js';
import { homeOf } from '../variable-length/items.js';
import { subscriptsOf } from '../variable-length/tables.js';

// validate/several-operands
export function compileValidate({ operands }: BoundValidate, context: Context): Action {
  const occurrences = new Occurrences();
  const validated = operands.map(({ operand }) => operand);
  interceptReferences(validated, occurrences, context);
  const actions = operands.map((operand) => compileOperand(operand, occurrences, context));
  return sequence(context.interruptible ? actions.map(interruptible) : actions);
}

// validate/stages, validate/exceptions-during-stages
function compileOperand(bound: ValidatedOperand, occurrences: Occurrences, context: Context): Action {
  const { operand } = bound;
  const root = bound.root();
  const { item } = operand;
  const field = compileUncheckedField(fixedPart(operand), context);
  const dimensions = item.dimensions();
  const steps = dimensions.map((table) => compileStepper(table, context));
  const survey = compileFormatStage(root, operand, occurrences, context);
  const stages = compileLaterStages(root, context);
  const exceptions = CHECKS.map((check) => ({ check, raise: context.exception(`EC-VALIDATE-${check}`) }));
  const statuses = bound.statuses().map((status) => compileStatus(status, occurrences, context));
  // validate/operand-in-table: the counters of the tables that hold the operand have the values that belong to its
  // occurrence.
  const setCounters = (subscripts: readonly number[]): void =>
    subscripts.forEach((last, index) => {
      if (!dimensions[index].clauses.varying) return;
      for (let position = 0; position < last; position++) steps[index](position);
    });
  return () => {
    occurrences.clear();
    field.identify();
    if (context.detection && item.file?.description?.varying) defineRecordTail(field.bytes);
    const subscripts = [...subscriptsOf(item, field, context)];
    setCounters(subscripts);
    const whole = survey(...homeOf(field), subscripts);
    if (whole) {
      for (const stage of stages) {
        setCounters(subscripts);
        stage(whole);
      }
      for (const { check, raise } of exceptions) {
        if (isInvalidOn(check, whole)) raise(`${item.label} is invalid on ${check.toLowerCase()}`);
      }
    }
    for (const update of statuses) update(subscripts);
  };
}

/**
 * validate/depending-count: the count of a table is not looked at before the format stage, which may give it a default
 * value.
 */
function fixedPart(operand: DataOperand): DataOperand {
  const { name, place, level, area, offset, description, variablePart } = operand.item;
  if (!variablePart) return operand;
  const part = new DataItem(name, place, level, area);
  const unit = unitBits(description);
  part.offset = offset;
  part.description = { ...description, bits: unit * Math.ceil((variablePart.offset - offset) / unit), variable: false };
  return itemOperand(part, operand.place);
}
