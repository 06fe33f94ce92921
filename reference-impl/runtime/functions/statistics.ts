import type { Arithmetic } from '../../numbers/arithmetic.js';
import { Decimal } from '../../numbers/decimal.js';
import { root } from './arithmetic.js';
import { incorrect, type Implementation } from './implementation.js';

type Statistic = (values: readonly Decimal[], arithmetic: Arithmetic) => Decimal;

const sum: Statistic = (values, arithmetic) => values.reduce((total, value) => arithmetic.add(total, value));

const mean: Statistic = (values, arithmetic) => arithmetic.divide(sum(values, arithmetic), Decimal.of(values.length));

// function-variance/returned-value
const variance: Statistic = (values, arithmetic) => {
  const centre = mean(values, arithmetic);
  const deviations = values.map((value) => arithmetic.subtract(value, centre));
  const squares = deviations.map((deviation) => arithmetic.multiply(deviation, deviation));
  return mean(squares, arithmetic);
};

// 15.49.3
const median: Statistic = (values, arithmetic) => {
  const half = values.length / 2;
  return mean(ascending(values).slice(Math.ceil(half) - 1, Math.floor(half) + 1), arithmetic);
};

// 15.61
const presentValue: Statistic = ([rate, ...amounts], arithmetic) => {
  const growth = arithmetic.add(Decimal.ONE, rate);
  if (growth.sign <= 0) incorrect(`the rate ${rate.toString()} is not greater than -1`);
  const discounted = amounts.map((amount, period) =>
    arithmetic.divide(amount, arithmetic.power(growth, Decimal.of(period + 1))),
  );
  return sum(discounted, arithmetic);
};

function ascending(values: readonly Decimal[]): Decimal[] {
  return values.toSorted((one, other) => one.compare(other));
}

function extremes(values: readonly Decimal[]): [greatest: Decimal, least: Decimal] {
  const sorted = ascending(values);
  return [sorted[sorted.length - 1], sorted[0]];
}

function statistic(compute: Statistic): Implementation {
  return (call) => {
    const read = call.numbers();
    return () => compute(read(), call.arithmetic);
  };
}

export const STATISTICAL_FUNCTIONS = {
  MEAN: statistic(mean),
  MEDIAN: statistic(median),
  MIDRANGE: statistic((values, arithmetic) => mean(extremes(values), arithmetic)),
  'PRESENT-VALUE': statistic(presentValue),
  RANGE: statistic((values, arithmetic) => arithmetic.subtract(...extremes(values))),
  'STANDARD-DEVIATION': statistic((values, arithmetic) => root(variance(values, arithmetic), arithmetic)),
  SUM: statistic(sum),
  VARIANCE: statistic(variance),
} satisfies Record<string, Implementation>;
