import { alphanumericBytes } from '../../standard/native-characters.js';
import type { Origin, Receipt } from '../../host/message-control/input-queues.js';
import { INDICATORS, STATUS } from '../../host/message-control/status.js';
import type { BoundReceive } from '../../semantics/statements/receive.js';
import { digitsOf, localTime } from '../functions/calendar.js';
import type { CdArea } from '../communication/cd-area.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { compilePhrases } from '../control/statement-lists.js';
import { AbnormalTermination, type Action } from '../control/transfers.js';

/** The most that the text length can tell. The rest of a larger message is left for the next RECEIVE. */
const LONGEST_TEXT = 9999;

// A.2.5.3
export function compileReceive({ cd, unit, into, phrases }: BoundReceive, context: Context): Action {
  const { runUnit, verb } = context;
  const area = runUnit.communication.areaOf(cd);
  const { input } = area.system;
  const field = compileField(into, context);
  const { on: noData, notOn: withData } = compilePhrases(phrases, context);
  return () => {
    field.identify();
    const origin: Origin = cd.format === 'INPUT' ? { queue: area.readQueue() } : { terminal: area.readTerminal() };
    const fault = input.faultOf(origin);
    area.write('statusKey', fault ?? STATUS.completed);
    // receive/unknown-queue
    if (fault) return withData();
    for (;;) {
      const receipt = input.receive(origin, unit, Math.min(field.size, LONGEST_TEXT));
      area.write('textLength', receipt?.text.length ?? 0);
      area.write('endKey', receipt?.end ?? INDICATORS.none);
      if (receipt) {
        alphanumericBytes(receipt.text).copy(field.bytes, field.offset);
        describeMessage(area, receipt);
        return withData();
      }
      if (noData) {
        context.watch?.dismiss(cd);
        return noData();
      }
      runUnit.host.terminal.flush();
      if (input.awaitMessage(origin)) continue;
      const where = 'queue' in origin ? `in ${origin.queue}` : `from ${origin.terminal}`;
      throw new AbnormalTermination(verb, `RECEIVE would wait for ever: no further message can arrive ${where}`);
    }
  };
}

// communication-description/queue-selection, communication-description/input-message-date to
// communication-description/symbolic-source, communication-description/i-o-message-date,
// communication-description/i-o-message-time
function describeMessage(area: CdArea, { queue, source, moment }: Receipt): void {
  const digits = digitsOf(localTime(moment));
  area.write('date', digits.slice(2, 8));
  area.write('time', digits.slice(8, 16));
  if (area.cd.format !== 'INPUT') return;
  area.writeQueue(queue);
  area.write('source', source);
}
