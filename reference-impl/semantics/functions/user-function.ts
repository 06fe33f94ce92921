import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { describe, type Description } from '../data/description.js';
import { invalidOperand, type Operand, type DataOperand } from '../operands/operands.js';
import { bindArgument, checkConformance, type Activation, type ArgumentRules } from '../programs/arguments.js';
import type { SourceElement } from '../source-element.js';
import { bindReference } from '../operands/references.js';

/** A function that a function-identifier may name. */
export interface NamedFunction {
  /** Whether a parenthesis after its name starts its arguments (function-identifier/parenthesis-after-name). */
  readonly permitsArguments: boolean;
  readonly needsParentheses?: boolean;
  /** OMITTED is an argument of kind `keyword`. */
  bind(written: readonly Expression[], place: Token): Operand;
}

/**
 * function-identifier/user-function-declared: the user-defined function of this name, if the source element knows one.
 * Reports nothing.
 */
export function findUserFunction(name: Token, binder: Binder): NamedFunction | undefined {
  const prototype = binder.element.scope.findOfKind(name.text, 'function-prototype-name');
  if (!prototype) return undefined;
  const { unit } = prototype;
  return {
    permitsArguments: unit?.header.signature?.parameters.length !== 0,
    bind: (written, place) => bindUserFunction(unit, written, place, binder),
  };
}

/** function-identifier/pointer-prototype: the function of a function-pointer of this name. Reports nothing. */
export function findPointedFunction(name: Token, binder: Binder): NamedFunction | undefined {
  const item = binder.element.scope.find(name.text).at(0);
  if (item?.kind !== 'data-name' || item.description.category !== 'function-pointer' || item.dimensions().length > 0)
    return undefined;
  const unit = item.description.prototype;
  return {
    permitsArguments: unit?.header.signature?.parameters.length !== 0,
    needsParentheses: true,
    bind: (written, place) => {
      const pointer = bindReference({ kind: 'reference', place: name, qualifiers: [], subscripts: [] }, binder);
      const result = bindUserFunction(unit, written, place, binder);
      return result.kind === 'user-function' && pointer.kind === 'data' ? { ...result, pointer } : result;
    },
  };
}

/** A function-identifier with a function-prototype-name or a function-pointer. */
export interface UserFunction extends Activation {
  readonly kind: 'user-function';
  readonly place: Token;
  readonly description: Description;
  /** The prototype or definition that gives the details. */
  readonly unit: SourceElement;
  readonly pointer?: DataOperand;
}

const RULES: ArgumentRules = {
  dataItem: 'function-identifier/kinds-of-argument',
  bitAlignment: 'function-identifier/bit-argument',
  referenceFormal: 'function-identifier/arguments-conform',
  valueFormal: 'function-identifier/arguments-conform',
  valueIdentifier: 'function-identifier/by-value-class',
  valueLiteral: 'function-identifier/by-value-class',
  omitted: 'function-identifier/omitted-needs-optional',
};

function bindUserFunction(
  unit: SourceElement | undefined,
  written: readonly Expression[],
  place: Token,
  binder: Binder,
): Operand {
  // Only a clause that takes a literal or a data-name is bound so early, and it refuses a function by its own rule.
  if (unit?.header.described === false) {
    return { kind: 'user-function', place, description: describe('alphanumeric', 'display', 8), unit, using: [] };
  }
  const signature = unit?.header.signature;
  const using = written.map((argument, position) => {
    const value = argument.kind === 'keyword' && argument.place.text === 'OMITTED' ? undefined : argument;
    return bindArgument({ place: argument.place, value }, signature?.parameters[position], RULES, binder);
  });
  // The fault is in the specifier or in the function's header, and has been reported there.
  if (!unit || !signature?.returning) return invalidOperand(place);
  // function-identifier/temporary-result: the temporary item has the description of the returning item, so only the
  // arguments can be at fault.
  checkConformance({ using }, { ...signature, returning: undefined }, place, binder);
  return {
    kind: 'user-function',
    place,
    description: { ...signature.returning.description, variable: false },
    unit,
    using,
  };
}
