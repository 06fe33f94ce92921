import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { StringSenders, StringStatement } from '../../syntax/statements/string.js';
import type { Binder } from '../binder.js';
import {
  bindPointer,
  bindWithoutAll,
  refuseNumericLiteral,
  refuseStrongGroup,
  requireAllOrNone,
  requireCharacters,
  requireUnscaledInteger,
} from '../operands/character-operands.js';
import { isNumeric } from '../data/description.js';
import { bindReceiver } from '../operands/expressions.js';
import { alsoSending } from '../objects/properties.js';
import { type DataOperand, isConstant, labelOf, type Operand } from '../operands/operands.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';
import { refuseVariableGroup } from '../data/variable-length.js';

export interface BoundString {
  readonly kind: 'string';
  readonly groups: readonly StringSenders<Operand>[];
  readonly receiver: DataOperand;
  readonly pointer?: DataOperand;
  readonly overflow: BoundPhrases;
}

export function bindString(statement: StringStatement, binder: Binder): BoundString {
  const groups = statement.groups.map(({ senders, delimiter }) => ({
    senders: senders.map((sender) => bindSent(sender, binder)),
    delimiter: delimiter && bindSent(delimiter, binder),
  }));
  for (const { delimiter } of groups)
    if (delimiter) binder.refuseEmptyLiteral(delimiter, 'string/no-zero-length-delimiter');
  const receiver = bindInto(statement.receiver, binder);
  const sent = groups.flatMap(({ senders, delimiter }) => (delimiter ? [...senders, delimiter] : senders));
  requireAllOrNone('national', receiver, sent, binder, 'string/operand-classes');
  const pointer = statement.pointer && bindPointer(statement.pointer, receiver, binder, 'string/pointer-item');
  return { kind: 'string', groups, receiver, pointer, overflow: bindPhrases(statement.overflow, binder) };
}

/** A sender or a delimiter. */
function bindSent(expression: Expression, binder: Binder): Operand {
  const operand = bindWithoutAll(expression, binder, 'string/no-all-literal');
  if (isConstant(operand)) refuseNumericLiteral(operand, binder, 'string/operand-classes');
  else if (requireStringCharacters(operand, binder) && isNumeric(operand.description)) {
    requireUnscaledInteger(operand, binder, 'string/numeric-operand-is-integer');
  }
  return operand;
}

function bindInto(expression: Expression, binder: Binder): DataOperand {
  const receiver = alsoSending(bindReceiver(expression, binder), 'partly');
  const { category, justified } = receiver.description;
  const label = labelOf(receiver);
  requireStringCharacters(receiver, binder);
  binder.require(
    receiver,
    !receiver.modifier,
    'string/receiver-not-reference-modified',
    `${label} cannot be reference-modified after INTO`,
  );
  binder.require(
    receiver,
    !category.endsWith('-edited'),
    'string/receiver-not-edited-or-justified',
    `${label} is edited, and cannot follow INTO`,
  );
  binder.require(
    receiver,
    !justified,
    'string/receiver-not-edited-or-justified',
    `${label} is JUSTIFIED, and cannot follow INTO`,
  );
  refuseStrongGroup(receiver, binder, 'string/receiver-not-strongly-typed');
  return receiver;
}

function requireStringCharacters(operand: Operand, binder: Binder): boolean {
  return (
    refuseVariableGroup(operand, binder, 'string/no-variable-length-group') &&
    requireCharacters(operand, binder, 'string/operand-classes')
  );
}
