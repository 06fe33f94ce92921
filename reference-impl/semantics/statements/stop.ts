import type { Expression } from '../../syntax/expression-tree.js';
import type { Stop } from '../../syntax/statements/stop.js';
import type { Binder } from '../binder.js';
import { holdsCharacters, isInteger, isNumeric } from '../data/description.js';
import { bindConstant, bindOperand } from '../expressions.js';
import { isConstant, labelOf, type Operand } from '../operands.js';
import type { BoundDisplay } from './display.js';

export interface BoundStop {
  readonly kind: 'stop';
  readonly error: boolean;
  readonly status?: Operand;
}

export function bindStop({ error, status, literal }: Stop, binder: Binder): BoundStop | BoundDisplay | undefined {
  if (literal) return bindStopLiteral(literal, binder);
  return { kind: 'stop', error, status: status && bindStatus(status, binder) };
}

function bindStatus(written: Expression, binder: Binder): Operand {
  const status = bindOperand(written, binder);
  const { description } = status;
  if (isConstant(status)) {
    binder.require(
      status,
      isInteger(description) || !isNumeric(description),
      'stop/status-literal',
      'a numeric status must be an integer',
    );
  } else {
    const message = `${labelOf(status)} must be an integer, or have usage display or national`;
    binder.require(status, isInteger(description) || holdsCharacters(description), 'stop/status-item', message);
  }
  return status;
}

/** 1985 tells the operator and waits to be continued. The reference's operator continues it at once. */
function bindStopLiteral(written: Expression, binder: Binder): BoundDisplay | undefined {
  const literal = bindConstant(written, binder, 'stop/format');
  if (!literal) return undefined;
  const { description } = literal;
  const suits = written.kind !== 'all' && (!isNumeric(description) || (isInteger(description) && !description.signed));
  binder.require(literal, suits, 'stop/format', 'STOP takes no ALL literal, and no number but an unsigned integer');
  return { kind: 'display', operands: [literal], stream: 'stderr', advancing: true };
}
