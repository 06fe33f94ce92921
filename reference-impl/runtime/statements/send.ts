import { alphanumericText } from '../../standard/native-characters.js';
import type { Placement } from '../../host/message-control/device.js';
import { INDICATORS, STATUS, type Indicator } from '../../host/message-control/status.js';
import { holdsCharacters } from '../../semantics/data/description.js';
import type { BoundSend } from '../../semantics/statements/send.js';
import { transmitting } from '../communication/communication.js';
import type { Context } from '../context.js';
import { compileField, compileUncheckedField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import { readText } from '../storage/text.js';
import type { Action } from '../control/transfers.js';
import { OPERATION } from '../undefined/causes.js';
import { useMessage, watchingSign } from '../undefined/uses.js';

/** A device goes no further for one statement, so that a wild number cannot exhaust memory. */
const MOST_LINES = 1_000_000;

// A.2.6.3
export function compileSend(statement: BoundSend, context: Context): Action {
  const { cd, from } = statement;
  const area = context.runUnit.communication.areaOf(cd);
  const { detection } = context;
  if (from) detection?.carry(from);
  const field = from && compileField(from, context);
  const readIndicator = compileIndicator(statement, context);
  const readPlacement = compilePlacement(statement, context);
  const send = (): void => {
    field?.identify();
    const indicator = readIndicator();
    const placement = indicator === INDICATORS.none ? {} : readPlacement();
    const length = field ? area.readInteger('textLength') : 0;
    // send/text-length, send/indicator-values
    const isTooLong = !(length <= (field?.size ?? 0));
    const isEmpty = length === 0 && indicator === INDICATORS.none;
    const refusal = isTooLong ? STATUS.textTooLong : isEmpty ? STATUS.emptyPortion : undefined;
    const text = field && !refusal ? alphanumericText(field.bytes, field.offset, field.offset + length) : '';
    if (field && detection) useMessage(field, text, detection);
    area.forEachDestination((destination, name) => {
      // Table A.1: an input-output CD has no queue in which a message could wait.
      const isCutOff = cd.format === 'I-O' && !(destination.isEnabled && area.system.input.reachesProgram(name));
      return isCutOff ? 'disabled' : destination.send(text, indicator, placement);
    }, refusal);
  };
  return () => transmitting(context.verb, send);
}

// send/indicator-values
function compileIndicator({ indicator }: BoundSend, context: Context): () => Indicator {
  if (typeof indicator === 'string') return () => INDICATORS[indicator];
  let read: () => number;
  if (holdsCharacters(indicator.description)) {
    // Any character may stand there, so the content is not checked.
    const field = compileUncheckedField(indicator, context);
    read = () => {
      field.identify();
      return Number(readText(field));
    };
  } else read = compileNumber(indicator, context);
  return () => {
    const value = read();
    return Object.values(INDICATORS).find((known) => known === value) ?? INDICATORS.none;
  };
}

/** send/advancing. The one feature-name is that of a new page, and a negative number of lines counts as zero. */
function compilePlacement({ advancing, replacing }: BoundSend, context: Context): () => Placement {
  if (!advancing) return () => ({ replacing });
  const { before, lines } = advancing;
  const readLines = lines && watchingSign(compileNumber(lines, context), lines, OPERATION.negativeSend, context);
  return () => ({
    replacing,
    advancing: { before, by: readLines ? Math.min(Math.max(0, readLines()), MOST_LINES) : 'page' },
  });
}
