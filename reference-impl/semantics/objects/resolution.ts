import type { Edition } from '../../standard/editions.js';
import { holdsExactly } from '../data/values.js';
import { isNumeric, positionsOf } from '../data/description.js';
import { haveSameClauses } from '../data/types.js';
import { isArithmeticExpression, type Operand } from '../operands/operands.js';
import type { Activation, BoundArgument } from '../programs/arguments.js';
import { findMismatches } from '../programs/conformance.js';
import { hasAnyLength } from '../programs/linkage.js';
import type { DataItem } from '../data/data-item.js';
import type { Signature } from '../programs/signature.js';
import { findObjectArgumentFault } from './arguments.js';
import type { Method } from './definitions.js';
import { asInvoked, isObjectReference, spellType } from './reference-types.js';

// Method resolution among methods of one name, for compile time and for run time. An invocation must also conform to
// the method that it runs, so one to which it does not conform is no match.

/** An invocation as it would be for a method of some signature, on which the manner of an argument can depend. */
export type Offer = (signature: Signature) => Activation & {
  /** Present in an inline invocation: whether it could take what the method returns. */
  readonly takesResult?: boolean;
};

export interface Resolution {
  /** Best first. */
  readonly matches: readonly Method[];
  /** The best match or, with none, the method that comes closest. */
  readonly nearest: Method;
}

/** `methods` are in the order of the search: by class, and then as defined. */
export function resolve(methods: readonly Method[], edition: Edition, offer: Offer): Resolution {
  const owners = methods.map(({ owner }) => owner);
  const graded = methods.map((method) => ({
    method,
    grade: method.signature ? gradeOf(method.signature, offer, owners.indexOf(method.owner), edition) : [0],
  }));
  graded.sort((one, other) => one.grade.map((mark, at) => mark - (other.grade.at(at) ?? 0)).find(Boolean) ?? 0);
  return {
    matches: graded.flatMap(({ method, grade }) => (grade[0] === 0 ? [method] : [])),
    nearest: graded[0].method,
  };
}

const PASSES = { exact: 0, inexact: 1, truncating: 2 };

/** Marks in order of weight, where less is better. The first is the number of faults. */
function gradeOf(signature: Signature, offer: Offer, distance: number, edition: Edition): number[] {
  const activation = offer(signature);
  const { using, returning, target, takesResult } = activation;
  const { parameters } = signature;
  const pairs = using.slice(0, parameters.length).map((argument, at) => ({ ...argument, formal: parameters[at] }));
  const checked = takesResult === undefined ? signature : { ...signature, returning: undefined };
  const faults =
    findMismatches(activation, checked, true, edition).length +
    pairs.filter(({ operand, formal }) => !operand && !formal.optional).length +
    Number(takesResult === false);
  const exact = pairs.filter((pair) => isExact(pair, pair.formal.item, target)).length;
  const truncates = pairs.some(({ operand, formal }) => operand && isTruncated(operand, formal.item));
  // method-invocation/own-class-first to method-invocation/literal-may-truncate
  const pass = exact === using.length ? PASSES.exact : truncates ? PASSES.truncating : PASSES.inexact;
  // method-invocation/best-match
  const omitted = parameters.length - using.filter(({ operand }) => operand).length;
  const [received, returned] = [returning, signature.returning].map((each) => each?.description.referenceType);
  const returnsExactly = spellType(received) === spellType(asInvoked(returned, target?.description.referenceType));
  return [faults, pass, distance, -exact, omitted, Number(!returnsExactly)];
}

// method-invocation/exact-category to method-invocation/exact-clauses, method-invocation/literal-description
function isExact({ manner, operand }: BoundArgument, formal: DataItem, target: Operand | undefined): boolean {
  if (!operand) return true;
  const [offered, wanted] = [operand.description, formal.description];
  if (operand.kind === 'figurative' || operand.kind === 'null' || isArithmeticExpression(operand)) return false;
  if (isObjectReference(wanted)) return !findObjectArgumentFault(operand, wanted, true, target);
  if (hasAnyLength(operand) !== (formal.clauses.anyLength !== undefined)) return false;
  const sameNumber = offered.scale === wanted.scale && offered.signed === wanted.signed;
  return haveSameClauses(offered, wanted) && (manner === 'reference' || sameNumber);
}

function isTruncated(operand: Operand, { description, clauses }: DataItem): boolean {
  if (operand.kind !== 'literal' || clauses.anyLength) return false;
  if (operand.value && (isNumeric(description) || description.category === 'numeric-edited'))
    return !holdsExactly(description, operand.value);
  return operand.text.length > (description.dynamicLength?.maximum ?? positionsOf(description));
}
