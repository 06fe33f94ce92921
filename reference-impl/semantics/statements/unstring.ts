import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Unstring, UnstringDelimiter, UnstringField } from '../../syntax/statements/unstring.js';
import type { Binder } from '../binder.js';
import {
  bindPointer,
  bindWithoutAll,
  isScaled,
  refuseStrongGroup,
  requireAllOrNone,
  requireCharacters,
  requireUnscaledInteger,
  takesAnyClass,
} from '../operands/character-operands.js';
import { bindOperand, bindReceiver } from '../operands/expressions.js';
import { flagEmptyUnstring } from '../flagging/corrections.js';
import { alsoSending } from '../objects/properties.js';
import { type DataOperand, isConstant, labelOf, type Operand } from '../operands/operands.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';
import { refuseVariableGroup } from '../data/variable-length.js';

export interface BoundUnstring {
  readonly kind: 'unstring';
  readonly sender: Operand;
  readonly delimiters: readonly UnstringDelimiter<Operand>[];
  readonly fields: readonly UnstringField<DataOperand>[];
  readonly pointer?: DataOperand;
  readonly tally?: DataOperand;
  readonly overflow: BoundPhrases;
}

// 8.5.2.1: an alphabetic item may stand wherever an alphanumeric one may.
const TEXT_CATEGORIES = ['alphabetic', 'alphanumeric', 'national'];

export function bindUnstring(statement: Unstring, binder: Binder): BoundUnstring {
  const sender = requireText(bindOperand(statement.sender, binder), binder);
  binder.require(sender, !isConstant(sender), 'unstring/format', 'a literal cannot follow UNSTRING');
  flagEmptyUnstring(sender, binder);
  const delimiters = statement.delimiters.map(({ all, operand }) => ({
    all,
    operand: requireText(bindWithoutAll(operand, binder, 'unstring/delimiter-literal'), binder),
  }));
  for (const { operand } of delimiters) binder.refuseEmptyLiteral(operand, 'unstring/delimiter-literal');
  const fields = statement.fields.map((field) => bindField(field, delimiters.length > 0, binder));
  const others = [
    ...delimiters.map(({ operand }) => operand),
    ...fields.flatMap(({ receiver, delimiterIn }) => (delimiterIn ? [receiver, delimiterIn] : receiver)),
  ];
  requireAllOrNone('national', sender, others, binder, 'unstring/all-national-or-none');
  return {
    kind: 'unstring',
    sender,
    delimiters,
    fields,
    pointer: statement.pointer && bindPointer(statement.pointer, sender, binder, 'unstring/pointer-item'),
    tally: statement.tally && alsoSending(bindCounter(statement.tally, binder)),
    overflow: bindPhrases(statement.overflow, binder),
  };
}

function requireText<Text extends Operand>(operand: Text, binder: Binder): Text {
  if (!refuseVariableGroup(operand, binder, 'unstring/no-variable-length-group')) return operand;
  const holds = takesAnyClass(operand) || TEXT_CATEGORIES.includes(operand.description.category);
  const rule = isConstant(operand) ? 'unstring/delimiter-literal' : 'unstring/sender-and-delimiter-category';
  binder.require(operand, holds, rule, `${labelOf(operand)} must be alphanumeric or national`);
  refuseStrongGroup(operand, binder, rule);
  return operand;
}

function bindField(field: UnstringField, delimited: boolean, binder: Binder): UnstringField<DataOperand> {
  const { delimiterIn, countIn } = field;
  if (!delimited) {
    if (delimiterIn)
      binder.violation(
        delimiterIn.place,
        'unstring/phrases-need-delimited',
        'DELIMITER IN needs a DELIMITED BY phrase',
      );
    if (countIn)
      binder.violation(countIn.place, 'unstring/phrases-need-delimited', 'COUNT IN needs a DELIMITED BY phrase');
  }
  return {
    receiver: bindInto(field.receiver, binder),
    delimiterIn: delimiterIn && requireText(bindReceiver(delimiterIn, binder), binder),
    countIn: countIn && bindCounter(countIn, binder),
  };
}

function bindInto(expression: Expression, binder: Binder): DataOperand {
  const rule = 'unstring/receiver-category';
  const receiver = bindReceiver(expression, binder);
  const { description } = receiver;
  if (!refuseVariableGroup(receiver, binder, 'unstring/no-variable-length-group')) return receiver;
  if (!requireCharacters(receiver, binder, rule)) return receiver;
  refuseStrongGroup(receiver, binder, rule);
  if (description.category === 'numeric') {
    binder.require(receiver, !isScaled(description), rule, `${labelOf(receiver)} cannot have P in its picture`);
  } else {
    const message = `${labelOf(receiver)} is ${description.category}, and cannot follow INTO`;
    binder.require(receiver, TEXT_CATEGORIES.includes(description.category), rule, message);
  }
  return receiver;
}

function bindCounter(expression: Expression, binder: Binder): DataOperand {
  const counter = bindReceiver(expression, binder);
  requireUnscaledInteger(counter, binder, 'unstring/count-and-tally-are-integers');
  return counter;
}
