import type { BoundString } from '../../semantics/statements/string.js';
import type { Context } from '../context.js';
import { compileFailure, compilePhrases } from '../control/statement-lists.js';
import type { Action } from '../control/transfers.js';
import { compileCharacterField } from '../operands/characters.js';
import { compileCounter } from '../operands/counters.js';
import { compileField, identifyAll } from '../operands/fields.js';
import { copyBytes } from '../storage/bytes.js';
import { characterBytes, findIn } from '../storage/matching.js';
import { OPERATION } from '../undefined/causes.js';
import { copyTrackedBytes, trackingSearch } from '../undefined/moves.js';
import { DynamicField } from '../variable-length/items.js';

export function compileString(statement: BoundString, context: Context): Action {
  const beside = statement.receiver.description;
  const groups = statement.groups.map(({ senders, delimiter }) => ({
    senders: senders.map((sender) => compileCharacterField(sender, beside, context)),
    delimiter: delimiter && compileCharacterField(delimiter, beside, context),
  }));
  const receiver = compileField(statement.receiver, context);
  const pointer = statement.pointer && compileCounter(statement.pointer, context);
  const identify = identifyAll([
    ...groups.flatMap(({ senders, delimiter }) => [...senders, delimiter]),
    receiver,
    pointer?.field,
  ]);
  const parts = groups.flatMap(({ senders, delimiter }) => senders.map((sender) => ({ sender, delimiter })));
  const { on, notOn } = compilePhrases(statement.overflow, context);
  const overflow = compileFailure('EC-OVERFLOW-STRING', 'the receiving item has no room', on, context);
  const width = characterBytes(receiver);
  const dynamic = receiver instanceof DynamicField ? receiver : undefined;
  const [find, copy] = context.detection ? [trackingSearch(context.detection), copyTrackedBytes] : [findIn, copyBytes];

  return () => {
    identify();
    const start = pointer ? (pointer.read() - 1) * width : 0;
    let next = start;
    let overflowed = false;
    for (let position = 0; position < parts.length && !overflowed; position++) {
      const { sender, delimiter } = parts[position];
      // string/transfer
      const size = delimiter ? find(sender, delimiter) - sender.offset : sender.size;
      // string/overflow: the pointer is tested only when there is a character to move.
      const moved = next < 0 ? 0 : Math.max(0, Math.min(size, (dynamic?.largest ?? receiver.size) - next));
      // dynamic-length-item/receiving: it grows to hold what is stored, and keeps the rest (string/rest-of-receiver-kept).
      if (moved > 0 && next + moved > receiver.size) dynamic?.resize((next + moved) / width, true);
      copy(sender.bytes, sender.offset, receiver.bytes, receiver.offset + next, moved);
      next += moved;
      overflowed = moved < size;
    }
    // string/pointer-starts-positive forbids a pointer below one, and string/overflow says what comes of it only if
    // there is a character to move.
    if (start < 0 && !overflowed) context.detection?.report(OPERATION.stringPointer, 'the pointer is below one');
    if (next !== start) pointer?.store(next / width + 1);
    return overflowed ? overflow() : notOn();
  };
}
