import type { Description } from '../../semantics/data/description.js';
import type { FunctionAddressOperand } from '../../semantics/programs/function-pointers.js';
import { findSignatureDifference } from '../../semantics/programs/prototypes.js';
import { externalized } from '../../standard/choices.js';
import type { Context } from '../context.js';
import { compileCharacters } from '../operands/characters.js';
import type { RuntimeElement } from '../runtime-element.js';
import { type Address, NULL_ADDRESS, writeAddress } from '../storage/address-space.js';
import { type Field, temporaryField } from '../storage/field.js';
import { notFound } from './locating.js';

/** A function-pointer has this number, which no allocation gets, and the function's position in the run unit. */
const FUNCTIONS = 0xffffff81;

// function-address/value to function-address/not-found
export function compileFunctionAddress({ description, name, place }: FunctionAddressOperand, context: Context): Field {
  const field = temporaryField(description);
  const read = name && compileCharacters(name, context);
  const raise = context.exception('EC-FUNCTION-NOT-FOUND', place);
  const { runUnit } = context;
  field.identify = () => {
    const externalName = description.prototype?.identity.externalName ?? externalized(read?.() ?? '');
    const found = runUnit.findUnit('function', externalName);
    writeAddress(field, found ? { number: FUNCTIONS, origin: runUnit.elements.indexOf(found) } : NULL_ADDRESS);
    if (!found) raise(notFound('function', externalName));
  };
  return field;
}

/**
 * set/function-pointer-assignment: gives the function at an address, or undefined for NULL. Any other address is fatal
 * unless its function has the signature that the pointer's prototype has.
 */
export function compileFunctionAt(
  { prototype }: Description,
  context: Context,
): (address: Address) => RuntimeElement | undefined {
  const fail = context.fatalException('EC-FUNCTION-PTR-INVALID');
  const suitable = new Set<RuntimeElement>();
  return ({ number, origin }) => {
    if (number === NULL_ADDRESS.number) return undefined;
    const element = number === FUNCTIONS ? context.runUnit.elements.at(origin) : undefined;
    if (element?.source.identity.kind !== 'function')
      return fail('the function-pointer holds the address of no function');
    if (suitable.has(element)) return element;
    const difference = prototype && findSignatureDifference(prototype, element.source);
    if (difference) return fail(`${element.source.name} lacks the signature of ${prototype.name}: ${difference}`);
    suitable.add(element);
    return element;
  };
}
