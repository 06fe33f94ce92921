import type { BoundResultant, Calculation } from '../../semantics/statements/calculations.js';
import type { Correspondence } from '../../semantics/moves/corresponding.js';
import { operationOf } from '../../semantics/operands/expressions.js';
import { itemOperand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { compileCorrespondence } from '../moves/moves.js';
import { estimateTruncated } from '../operands/estimates.js';
import { compileField } from '../operands/fields.js';
import { arithmeticFor, compileIntermediate } from '../operands/numbers.js';
import { decimalReader, numericValidator } from '../storage/numbers.js';
import type { Action } from '../control/transfers.js';
import { compileUnits, type Units } from '../operands/units.js';
import { decimalCombination, unitsCombination } from './combinations.js';
import { compileDivision } from './division.js';
import { quotientOf, unitsStore, type Store, type Target } from './resultants.js';
import { isGuarded, outcomeOf, withSizeErrorPhrases, type Outcome } from './size-error.js';

/** 14.6.6: ADD, COMPUTE, MULTIPLY, SUBTRACT, and DIVIDE without a remainder. */
export function compileCalculation(calculation: Calculation, context: Context): Action {
  const { correspondence, resultants, sizeError } = calculation;
  if (correspondence)
    return withSizeErrorPhrases(compilePairs(calculation, correspondence, context), sizeError, context);
  const targets = resultants.map((resultant) => compileTarget(resultant, calculation, context));
  const work = inUnits(calculation, targets, context) ?? byEstimate(calculation, targets, context);
  return withSizeErrorPhrases(work, sizeError, context);
}

export function compileTarget(
  { receiver, rounded }: BoundResultant,
  { operator, sizeError }: Calculation,
  context: Context,
): Target {
  // A resultant that is combined with the value is a sending item too (14.5.12.2).
  const field = compileField({ ...receiver, receiving: operator === undefined }, context);
  return { field, rounded, guarded: isGuarded(sizeError, context), context };
}

function inDecimals(
  { value, operator, resultants }: Calculation,
  targets: readonly Target[],
  context: Context,
): () => Outcome {
  const combined = operator ? resultants.map(({ receiver }) => receiver) : [];
  const arithmetic = arithmeticFor([value, ...combined], context);
  const evaluate = compileIntermediate(value, arithmetic, context);
  const stores = targets.map((target) => decimalCombination(target, operator, arithmetic));
  const store = inTurn(targets, stores);
  return () => {
    try {
      return store(evaluate());
    } catch (thrown) {
      return outcomeOf(thrown);
    }
  };
}

/** Gives what `inDecimals` would, which it calls on only where an estimate leaves the result in doubt. */
function byEstimate(calculation: Calculation, targets: readonly Target[], context: Context): () => Outcome {
  const { value, operator, resultants } = calculation;
  const exactly = inDecimals(calculation, targets, context);
  const [{ field, rounded }] = targets;
  // arithmetic-statements/receivers-left-to-right: a resultant is identified after the value is known, and so cannot be
  // a part of it.
  if (targets.length > 1 || (operator && !field.fixed)) return exactly;
  const result = operator ? operationOf({ ...resultants[0].receiver, receiving: false }, operator, value) : value;
  const scale = field.description.scale + (rounded ? 1 : 0);
  const estimate = estimateTruncated(result, scale, context);
  const store = estimate && unitsStore(targets[0], { scale, limit: Number.MAX_SAFE_INTEGER });
  if (!estimate || !store) return exactly;
  return () => {
    const units = estimate();
    if (Number.isNaN(units)) return exactly();
    field.identify();
    return store(units);
  };
}

/** Both modes of arithmetic give the same results as this, wherever the pictures prove that it can be used. */
function inUnits(calculation: Calculation, targets: readonly Target[], context: Context): (() => Outcome) | undefined {
  const units = compileValue(calculation, targets, context);
  if (!units) return undefined;
  const stores = targets.map((target) => unitsCombination(target, calculation.operator, units));
  if (!stores.every((store) => store !== undefined)) return undefined;
  const store = inTurn(targets, stores);
  const { read, constant } = units;
  if (constant !== undefined) return () => store(constant);
  return () => {
    const value = read();
    return Number.isNaN(value) ? 'EC-SIZE-ZERO-DIVIDE' : store(value);
  };
}

/** A division that is the last operation need go no further than the targets can tell. */
function compileValue({ value }: Calculation, targets: readonly Target[], context: Context): Units | undefined {
  if (value.kind !== 'operation' || value.operator !== '/') return compileUnits(value, context);
  const scale = Math.max(...targets.map(({ field, rounded }) => field.description.scale + (rounded ? 1 : 0)));
  const terms = compileDivision(value, scale, context);
  if (!terms) return undefined;
  const [dividend, divisor] = terms.map(({ read }) => read);
  return { scale, limit: terms[0].limit, read: () => quotientOf(dividend(), divisor()) };
}

/**
 * arithmetic-statements/receivers-left-to-right: each target is identified when its turn comes, and a size error in one
 * does not stop the others.
 */
function inTurn<Value>(targets: readonly Target[], stores: readonly Store<Value>[]): Store<Value> {
  if (targets.length === 1) {
    const [[{ field }], [store]] = [targets, stores];
    return field.fixed ? store : (value) => (field.identify(), store(value));
  }
  return (value) => {
    let outcome: Outcome;
    for (let position = 0; position < targets.length; position++) {
      targets[position].field.identify();
      outcome = stores[position](value) ?? outcome;
    }
    return outcome;
  };
}

/** 14.6.5: every pair is dealt with before any exception condition is set. */
function compilePairs(calculation: Calculation, correspondence: Correspondence, context: Context): () => Outcome {
  const { operator, resultants, sizeError } = calculation;
  const { identify, pairs } = compileCorrespondence(correspondence, context);
  const checksContent = context.checks('EC-DATA-INCOMPATIBLE');
  const raise = context.exception('EC-DATA-INCOMPATIBLE');
  const steps = pairs.map(({ from, to }, position) => {
    const { sender, receiver } = correspondence.pairs[position];
    const arithmetic = arithmeticFor(
      [sender, receiver].map((item) => itemOperand(item, context.verb)),
      context,
    );
    const target = { field: to, rounded: resultants[0].rounded, guarded: isGuarded(sizeError, context), context };
    const read = decimalReader(from.description);
    const combine = decimalCombination(target, operator, arithmetic);
    const [senderIsValid, receiverIsValid] = [from, to].map(({ description }) => numericValidator(description));
    return { isValid: () => senderIsValid(from) && receiverIsValid(to), perform: () => combine(read(from)) };
  });
  return () => {
    identify();
    let outcome: Outcome;
    let compatible = true;
    for (const { isValid, perform } of steps) {
      if (checksContent && !isValid()) compatible = false;
      else outcome = perform() ?? outcome;
    }
    if (!compatible) raise('the content of a corresponding item is not numeric');
    return outcome;
  };
}
