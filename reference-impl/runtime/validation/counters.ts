import type { Decimal } from '../../numbers/decimal.js';
import type { DataItem } from '../../semantics/data/data-item.js';
import type { Context } from '../context.js';
import { compileCounter } from '../varying.js';

/** Sets an entry's VARYING counters for an occurrence, counted from 0. The occurrences must be taken in order. */
export type Stepper = (position: number) => void;

// varying-clause/counter-values
export function compileStepper({ validation }: DataItem, context: Context): Stepper {
  const counters = validation?.varying.map((phrase) => compileCounter(phrase, 'EC-VALIDATE-VARYING', context)) ?? [];
  if (counters.length === 0) return () => undefined;
  let values: Decimal[] = [];
  return (position) => {
    values = counters.map((counter, index) => counter.next(position > 0 ? values[index] : undefined));
    counters.forEach((counter, index) => counter.store(values[index]));
  };
}
