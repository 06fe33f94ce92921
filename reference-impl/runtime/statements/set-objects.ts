import type { BoundSetObjects } from '../../semantics/statements/set-objects.js';
import type { Context } from '../context.js';
import { compileField } from '../fields.js';
import { writeReference } from '../objects/heap.js';
import { compileObject } from '../objects/object-operands.js';
import type { Action } from '../transfers.js';

// set/object-assignment, set/factory-object-assignment
export function compileSetObjects({ receivers, sender }: BoundSetObjects, context: Context): Action {
  const evaluate = compileObject(sender, context);
  const fields = receivers.map((receiver) => compileField(receiver, context));
  const hold = context.runUnit.heap.hold();
  return () => {
    hold.object = evaluate();
    for (const field of fields) {
      field.identify();
      writeReference(field, hold.object);
    }
    return (hold.object = undefined);
  };
}
