import { type Flag85Option } from '../../directives/directive-state.js';
import type { RuleName } from '../../standard/rules.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { Correspondence } from '../moves/corresponding.js';
import type { DataItem } from '../data/data-item.js';
import type { Description } from '../data/description.js';
import { isConstant, type Operand } from '../operands/operands.js';
import type { BoundDivide } from '../statements/arithmetic.js';
import type { BoundBody } from '../statements/index.js';
import type { BoundMove } from '../statements/move.js';

const LONGEST_NUMERIC_SENDER = 31;

const OPTION_RULES: Record<Flag85Option, RuleName> = {
  CORRESPONDING: 'flag-85-directive/corresponding',
  'DE-EDITING': 'flag-85-directive/de-editing',
  DIVIDE: 'flag-85-directive/divide',
  'FUNCTION-ARGUMENT': 'flag-85-directive/function-argument',
  MOVE: 'flag-85-directive/move',
  NUMVAL: 'flag-85-directive/numval',
  SET: 'flag-85-directive/set',
  'STANDARD-1': 'flag-85-directive/standard-1',
  'STANDARD-2': 'flag-85-directive/standard-2',
  'ZERO-LENGTH': 'flag-85-directive/zero-length',
};

/** Warns of something whose meaning may have changed since 1985, if its option is on at `place` (7.2.11.3). */
export function flag85(place: Token, option: Flag85Option, what: string, binder: Binder): void {
  if (!place.directives.flag85.includes(option)) return;
  binder.diagnostics.warning(place, OPTION_RULES[option], `${what} may work differently in COBOL 1985`);
}

export function flag85Statement(verb: Token, body: BoundBody, binder: Binder): void {
  if (verb.directives.flag85.length === 0) return;
  const flag = (option: Flag85Option, what: string): void => flag85(verb, option, what, binder);
  if ('correspondence' in body && body.correspondence && hasVariableSubscript(body.correspondence)) {
    flag('CORRESPONDING', 'CORRESPONDING with a variable subscript');
  }
  if (body.kind === 'move') {
    for (const [sender, receiver] of movesOf(body)) {
      const numeric = receiver.category === 'numeric';
      if (sender.category === 'numeric-edited' && (numeric || receiver.category === 'numeric-edited')) {
        flag('DE-EDITING', 'a MOVE that de-edits');
      }
      if (numeric && sender.category === 'alphanumeric' && sender.bits > 8 * LONGEST_NUMERIC_SENDER) {
        flag('MOVE', 'moving more than 31 characters to a number');
      }
    }
  } else if (body.kind === 'divide' && losesSign(body)) flag('DIVIDE', 'REMAINDER with an unsigned quotient');
  else if (body.kind === 'set-conditions' && body.settings.some(({ variable }) => variable.item.variablePart)) {
    flag('SET', 'setting a condition of a variable-length group');
  } else if (body.kind === 'read' && body.file.description.attributes.minimumSize === 0)
    flag('ZERO-LENGTH', 'reading an empty record');
}

/** For each data item that a statement refers to. */
export function flag85Reference(item: DataItem, binder: Binder): void {
  const table = item.variablePart;
  if (!binder.paragraph || table?.occurs?.minimum !== 0 || table.offset !== item.offset) return;
  flag85(binder.verb, 'ZERO-LENGTH', `${item.label}, which may have length zero,`, binder);
}

function hasVariableSubscript({ sender, receiver }: Correspondence): boolean {
  return [sender, receiver].some((group) => group.kind === 'data' && !group.subscripts.every(isConstant));
}

function movesOf({ sender, receivers, correspondence }: BoundMove): [Description, Description][] {
  const pairs = correspondence?.specimens ?? receivers.map((receiver) => ({ sender, receiver }));
  return pairs.map((pair) => [pair.sender.description, pair.receiver.description]);
}

function losesSign({ remainder, value, resultants }: BoundDivide): boolean {
  if (!remainder || value.kind !== 'operation') return false;
  const signed = ({ description }: Operand): boolean => description.signed;
  return !resultants.some(({ receiver }) => signed(receiver)) && (signed(value.left) || signed(value.right));
}
