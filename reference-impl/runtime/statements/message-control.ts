import { type Status, STATUS } from '../../host/message-control/status.js';
import type { BoundAcceptMessageCount, BoundEnable, BoundPurge } from '../../semantics/statements/message-control.js';
import { transmitting } from '../communication/communication.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { compileCharacters } from '../operands/characters.js';

// A.2.2.3, A.2.3.3
export function compileEnable({ cd, enables, terminal, key }: BoundEnable, context: Context): Action {
  const area = context.runUnit.communication.areaOf(cd);
  const { system } = area;
  const { input } = system;
  const readKey = key && compileCharacters(key, context);
  const refusal = (): Status | undefined =>
    readKey && !system.accepts(readKey()) ? STATUS.invalidPassword : undefined;
  if (cd.format === 'OUTPUT') {
    const connectAll = (): void => area.forEachDestination((destination) => destination.connect(enables), refusal());
    return () => transmitting(context.verb, connectAll);
  }
  const connectQueue = (): Status => {
    const queue = area.readQueue();
    return refusal() ?? input.faultOf({ queue }) ?? input.connectQueue(queue, enables);
  };
  const connectSource = (): Status => {
    const [source, to] =
      cd.format === 'I-O' ? [area.readTerminal(), 'program' as const] : [area.read('source'), 'queues' as const];
    return refusal() ?? input.faultOf({ terminal: source }) ?? input.connectSource(source, to, enables);
  };
  const connect = terminal ? connectSource : connectQueue;
  return () => void area.write('statusKey', connect());
}

// A.2.1.3
export function compileAcceptMessageCount({ cd }: BoundAcceptMessageCount, { runUnit }: Context): Action {
  const area = runUnit.communication.areaOf(cd);
  const { input } = area.system;
  return () => {
    const queue = area.readQueue();
    const fault = input.faultOf({ queue });
    if (!fault) area.write('messageCount', input.count(queue));
    area.write('statusKey', fault ?? STATUS.completed);
    return undefined;
  };
}

// A.2.4.3
export function compilePurge({ cd }: BoundPurge, { runUnit }: Context): Action {
  const area = runUnit.communication.areaOf(cd);
  return () => void area.forEachDestination((destination) => destination.purge());
}
