import { CARD_COLUMNS } from '../../standard/choices.js';
import type { Terminal } from '../../host/host.js';
import { Decimal } from '../../numbers/decimal.js';
import { describeInteger, holdsCharacters, isNumeric } from '../../semantics/data/description.js';
import type { BoundAccept } from '../../semantics/statements/accept.js';
import type { TemporalItem } from '../../syntax/statements/accept.js';
import { digitsOf, localTime, ordinalDate } from '../functions/calendar.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { mover } from '../moves/moves.js';
import { temporaryField, type Field } from '../storage/field.js';
import { decimalWriter } from '../storage/numbers.js';
import { alignText, positionsIn, writeText } from '../storage/text.js';
import type { Action } from '../control/transfers.js';
import { storeDynamicText } from '../variable-length/items.js';

/** accept/date to accept/day-of-week. The UTC fields of `local` hold the local time. */
const TEMPORAL_ITEMS: Record<TemporalItem, (local: Date) => string> = {
  DATE: (local) => digitsOf(local).slice(2, 8),
  'DATE YYYYMMDD': (local) => digitsOf(local).slice(0, 8),
  DAY: (local) => ordinalDate(local).slice(2),
  'DAY YYYYDDD': ordinalDate,
  'DAY-OF-WEEK': (local) => String(local.getUTCDay() || 7),
  TIME: (local) => digitsOf(local).slice(8, 16),
};

export function compileAccept({ receiver, temporal }: BoundAccept, context: Context): Action {
  const field = compileField(receiver, context);
  const receive = temporal ? temporalReceiver(temporal, field, context) : deviceReceiver(field, context);
  return () => {
    field.identify();
    receive();
    return undefined;
  };
}

// accept/date-time-moved
function temporalReceiver(temporal: TemporalItem, field: Field, context: Context): () => void {
  const digitsAt = TEMPORAL_ITEMS[temporal];
  const item = temporaryField(describeInteger(digitsAt(new Date(0)).length));
  const move = mover(item.description, field.description, context);
  return () => {
    writeText(item, digitsAt(localTime(context.runUnit.host.clock.now())));
    move(item, field);
  };
}

/**
 * accept/device-transfer leaves conversion to the implementor: a number is converted unless its digits fill the item as
 * they are.
 */
function deviceReceiver(field: Field, context: Context): () => void {
  const { terminal } = context.runUnit.host;
  const { description } = field;
  if (description.dynamicLength) return () => storeDynamicText(field, readTransfers(terminal, 0));
  const point = context.configuration.decimalPointIsComma ? ',' : '.';
  const numberPattern = new RegExp(`^[+-]?(\\d+|\\d*[${point}]\\d+)$`);
  const holdsText = holdsCharacters(description) || !isNumeric(description);
  return () => {
    const positions = positionsIn(field);
    const text = readTransfers(terminal, positions);
    const fills = holdsText && !description.sign.separate && text.search(/\D|$/) >= positions;
    const isNumber = isNumeric(description) && !fills && numberPattern.test(text.trim());
    if (isNumber) decimalWriter(description)(field, Decimal.parse(text.trim().replace(',', '.')));
    else if (holdsText) alignText(field, text, false);
    else decimalWriter(description)(field, Decimal.ZERO);
  };
}

// accept/transfer-of-other-size. At the end of the input, a transfer is blank.
function readTransfers(terminal: Terminal, positions: number): string {
  let text = '';
  for (;;) {
    const line = terminal.readLine() ?? '';
    text += line;
    if (line.length !== CARD_COLUMNS || text.length >= positions) return text;
  }
}
