import type { PropertyUse } from '../../semantics/objects/properties.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { storeDefault } from '../moves/initial-values.js';
import type { Instrument } from '../instruments/instrument.js';
import { allocateActual, type Actual, actualOfDynamic } from '../programs/arguments.js';
import { compilePropagated } from '../control/raising.js';
import type { RuntimeElement } from '../runtime-element.js';
import { Field } from '../storage/field.js';
import { compileMethodCall, compileResolution, compileTarget, flushProperties } from './invocation.js';
import { placeResult } from './object-operands.js';
import type { RuntimeObject } from './runtime-class.js';
import { DynamicField, fieldOf } from '../variable-length/items.js';

/** 8.4.2.9.3: the temporary item. Identifying it gets the value, and a statement that stores into it owes a set. */
export function compileProperty({ item, receiving }: DataOperand, use: PropertyUse, context: Context): Field {
  const { place, target, get, set, alsoSends } = use;
  const receives = use.receives && (alsoSends !== 'apart' || receiving === true);
  const { heap } = context.runUnit;
  const { description } = item;
  const temporary = heap.watch(fieldOf(description, context));
  const identify = compileTarget(target, context);
  const resolve = compileResolution(target, context);
  const run = compileMethodCall(place, context);
  const propagate = compilePropagated(context);
  context.reentrant = true;
  let object: RuntimeObject;
  const fill = (): void => {
    object = identify();
    if (!get || (receives && (!alsoSends || alsoSends === 'apart'))) {
      placeResult(temporary, allocateActual(description.bits), place);
      return description.dynamicLength ? undefined : storeDefault(temporary);
    }
    const { result, ending } = run(resolve(object, get.name), object, { using: [] });
    placeResult(temporary, result, place);
    propagate(ending);
  };
  if (!receives || !set) return Object.assign(temporary, { identify: fill });

  const handOver = (): void => {
    const actual: Actual =
      temporary instanceof DynamicField
        ? actualOfDynamic(temporary)
        : { allocation: temporary.allocation, origin: 0, bits: description.bits, temporary: false, description };
    propagate(run(resolve(object, set.name), object, { using: [actual] }).ending);
  };
  const refill = (): void => {
    if (heap.pendingSets.delete(handOver)) handOver();
    fill();
  };
  if (temporary instanceof DynamicField)
    return Object.assign(temporary, { identify: () => (refill(), void heap.pendingSets.add(handOver)) });
  const field = new Field(description);
  // A closure may look at its fields as it is made, before anything is identified.
  let identified = false;
  field.identify = () => {
    refill();
    identified = true;
  };
  // A statement may identify a receiver and leave it alone, as after a size error. Only one that it reaches for is set.
  for (const key of ['bytes', 'allocation'] as const) {
    Object.defineProperty(field, key, { get: () => (identified && heap.pendingSets.add(handOver), temporary[key]) });
  }
  return field;
}

/** Sets the properties that a statement has changed, when it ends or passes control to another. */
export function propertySetter({ source, runUnit }: RuntimeElement): Instrument | undefined {
  if (!source.body.setsProperties) return undefined;
  return {
    paragraph: (_position, action) => action,
    range: (action) => action,
    statement: (_body, _context, compile) => {
      const action = compile();
      return () => {
        flushProperties(runUnit.heap);
        try {
          const transfer = action();
          flushProperties(runUnit.heap);
          return transfer;
        } finally {
          runUnit.heap.pendingSets.clear();
        }
      };
    },
  };
}
