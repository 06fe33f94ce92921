import type { Decimal } from '../../numbers/decimal.js';
import type { NonFinite } from '../../numbers/ieee-encodings.js';
import { highestValue, leastPositiveValue, lowestValue } from '../../semantics/data/extremes.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import type { SetContent } from '../../syntax/statements/set.js';
import type { Context } from '../context.js';
import { sequence } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { compileField } from '../operands/fields.js';
import { arithmeticFor } from '../operands/numbers.js';
import type { Field } from '../storage/field.js';
import { datumWriter } from '../storage/ieee.js';
import { decimalWriter } from '../storage/numbers.js';

type Statement = SetContent<DataOperand>;

// set/infinity, set/quiet-nan, set/signaling-nan
const NON_FINITE: Partial<Record<Statement['content'], NonFinite>> = {
  'float-infinity': 'infinity',
  'float-not-a-number': 'quiet-nan',
  'float-not-a-number-signaling': 'signaling-nan',
};

export function compileSetContent(statement: Statement, context: Context): Action {
  return sequence(
    statement.receivers.map((receiver) => {
      const field = compileField(receiver, context);
      const store = contentStore(statement, receiver, context);
      return () => void (field.identify(), store(field));
    }),
  );
}

function contentStore(statement: Statement, receiver: DataOperand, context: Context): (field: Field) => void {
  const { description } = receiver;
  const negative = statement.sign?.text === 'NEGATIVE' && description.signed;
  const kind = NON_FINITE[statement.content];
  if (kind && description.ieee) {
    const write = datumWriter(description.ieee);
    return (field) => write(field, { kind, negative });
  }
  const magnitude = extremeOf(statement, receiver, negative, context);
  const write = decimalWriter(description);
  return (field) => write(field, negative ? magnitude.negated() : magnitude);
}

/** set/farthest-from-zero, set/nearest-to-zero: its magnitude. */
function extremeOf(
  { content, inArithmeticRange }: Statement,
  receiver: DataOperand,
  negative: boolean,
  context: Context,
): Decimal {
  const { description } = receiver;
  const isNearest = content === 'nearest-to-zero';
  const own = (isNearest ? leastPositiveValue : negative ? lowestValue : highestValue)(description).abs();
  const arithmetic = arithmeticFor([receiver], context);
  if (!inArithmeticRange || arithmetic.isInRange(own)) return own;
  // Only a floating-point item reaches beyond the range. If it cannot hold the bound, it gets the next value inside.
  const bound = arithmetic.range[isNearest ? 0 : 1];
  return description.ieee?.format.rounded(bound, isNearest ? 'away-from-zero' : 'truncation') ?? bound;
}
