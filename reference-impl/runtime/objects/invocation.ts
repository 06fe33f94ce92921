import { externalized } from '../../standard/choices.js';
import type { Place } from '../../diagnostics.js';
import { memoized } from '../../memo.js';
import { returnsAlike } from '../../semantics/objects/conformance.js';
import type { Method, MethodBody } from '../../semantics/objects/definitions.js';
import type { Invocation } from '../../semantics/objects/invocations.js';
import { describeReference } from '../../semantics/objects/reference-types.js';
import { resolve } from '../../semantics/objects/resolution.js';
import { itemOperand, labelOf, type Operand } from '../../semantics/operands/operands.js';
import { findMismatches } from '../../semantics/programs/conformance.js';
import { formalItems } from '../../semantics/programs/signature.js';
import { compileCharacters } from '../operands/characters.js';
import type { Context } from '../context.js';
import { compileUncheckedField } from '../operands/fields.js';
import { allocateActual, copyContent, type Actual } from '../programs/arguments.js';
import { activate, compileFrame, hasResources, NO_RESOURCES, type Frame, type Return } from '../programs/invocation.js';
import { checksOnEntry, compileExternalCheck } from '../programs/locating.js';
import { Field, unitBits } from '../storage/field.js';
import { GOBACK } from '../control/transfers.js';
import { writeReference, type Heap } from './heap.js';
import { compileObject } from './object-operands.js';
import type { RuntimeObject } from './runtime-class.js';
import { trackingCopy } from '../undefined/moves.js';

/** Hands each changed property to its set method, before anything can look at it. */
export function flushProperties({ pendingSets }: Heap): void {
  if (pendingSets.size === 0) return;
  const sets = [...pendingSets];
  pendingSets.clear();
  for (const set of sets) set();
}

/** Evaluates the object of an invocation, and keeps it alive while the arguments are evaluated. */
export function compileTarget(target: Operand, context: Context): () => RuntimeObject {
  const evaluate = compileObject(target, context);
  const hold = context.runUnit.heap.hold();
  // invoke/null-object
  const fail = context.fatalException('EC-OO-NULL', target.place);
  return () => (hold.object = evaluate() ?? fail(`${labelOf(target)} refers to no object`));
}

/** 9.3.5, 8.4.2.8.3, invoke/method-not-found */
export function compileResolution(target: Operand, context: Context): (object: RuntimeObject, name: string) => Method {
  const search = compileSearch(target, context);
  const fail = compileFailure(context);
  return (object, name) => search(object, name)?.[0] ?? fail(object, name);
}

function compileSearch(
  target: Operand,
  context: Context,
): (object: RuntimeObject, name: string) => Namesakes | undefined {
  const searched = target.kind === 'self' && target.searched && context.runUnit.heap.classOf(target.searched);
  return ({ kind }, name) => (searched || kind).findMethods(name);
}

type Namesakes = readonly Method[];

function compileFailure(context: Context): (object: RuntimeObject, name: string, detail?: string) => never {
  const fail = context.fatalException('EC-OO-METHOD');
  return ({ kind: { side } }, name, detail = '') =>
    fail(`the ${side.factory ? 'factory' : 'instances'} of ${side.definition.name} cannot do "${name}"${detail}`);
}

interface Overload {
  readonly method: Method;
  readonly evaluate: () => Frame;
}

/**
 * method-invocation/runtime-class: the object's class may have a better match than the one that the invocation was
 * checked against, and the arguments are then made for that.
 */
function compileOverloads(invocation: Invocation, context: Context): (methods: Namesakes) => Overload | undefined {
  const { signature: checked } = invocation;
  const isInline = checked?.returning !== undefined && !invocation.returning;
  return memoized((methods: Namesakes) => {
    const { matches } = resolve(methods, context.runUnit.dialect.edition, ({ returning }) => ({
      ...invocation,
      takesResult: isInline ? returnsAlike(returning, checked.returning) : undefined,
    }));
    const method = matches.at(0);
    return method && { method, evaluate: compileFrame(invocation, method.signature, context) };
  });
}

export interface Invoked extends Return {
  readonly frame: Frame;
}

/** invoke/operands-evaluated-first to invoke/method-gets-control */
export function compileInvocation(invocation: Invocation, place: Place, context: Context): () => Invoked {
  const { target, method: name, signature } = invocation;
  const identify = compileTarget(target, context);
  const known = name.kind === 'literal' ? externalized(name.text) : undefined;
  const spell = compileCharacters(name, context);
  const evaluate = compileFrame(invocation, signature, context);
  const search = compileSearch(target, context);
  const choose = compileOverloads(invocation, context);
  const fail = compileFailure(context);
  const check =
    !signature && context.checks('EC-OO-UNIVERSAL') ? compileUniversalCheck(invocation, context) : undefined;
  const run = compileMethodCall(place, context);
  return () => {
    const object = identify();
    const wanted = known ?? externalized(spell());
    const methods = search(object, wanted) ?? [];
    const overload = methods.length > 1 ? choose(methods) : undefined;
    const frame = (overload?.evaluate ?? evaluate)();
    const method =
      (methods.length === 1 ? methods[0] : overload?.method) ??
      fail(object, wanted, methods.length > 0 ? ' with these arguments' : '');
    check?.(method);
    const { result, ending } = run(method, object, frame);
    return { result, ending, frame };
  };
}

// invoke/universal-conformance. A method that the implementation provides counts as having all checking on.
function compileUniversalCheck(invocation: Invocation, context: Context): (method: Method) => void {
  const raise = context.fatalException('EC-OO-UNIVERSAL');
  const verdicts = new Map<Method, string | undefined>();
  const judge = ({ signature, body }: Method): string | undefined => {
    if (!signature) return undefined;
    if (body.kind === 'element' && !checksOnEntry(context.runUnit.elementOf(body.element), 'EC-OO-UNIVERSAL')) {
      return undefined;
    }
    const open = formalItems(signature).find(({ clauses }) => clauses.anyLength);
    return open
      ? `${open.label} has ANY LENGTH`
      : findMismatches(invocation, signature, true, context.runUnit.dialect.edition).at(0)?.message;
  };
  return (method) => {
    if (!verdicts.has(method)) verdicts.set(method, judge(method));
    const fault = verdicts.get(method);
    if (fault) raise(fault);
  };
}

type MethodCall = (method: Method, object: RuntimeObject, frame: Frame) => Return;

/** Runs a method with the data of its object in place, and then puts back that of the invoking method's object. */
export function compileMethodCall(place: Place, context: Context): MethodCall {
  const { runUnit } = context;
  const { heap } = runUnit;
  const unavailable = context.fatalException('EC-OO-METHOD', place);
  const findExternalFault = compileExternalCheck(context, (name) => context.fatalException(name, place));
  const accessors = new Map<MethodBody, Accessor>();
  const run: MethodCall = ({ body, name, owner }, object, frame) => {
    if (body.kind === 'factory-object') return returnReference(heap.factoryOf(object.kind.side.definition));
    if (body.kind === 'new') {
      const created = heap.create(object.kind.side.definition);
      // base-class/new-without-resources
      return { ...returnReference(created), ending: created ? GOBACK : { ...GOBACK, raising: 'EC-OO-RESOURCE' } };
    }
    if (body.kind === 'accessor') {
      let access = accessors.get(body);
      if (!access) accessors.set(body, (access = compileAccessor(body, context)));
      return { result: access(frame), ending: GOBACK };
    }
    if (body.element.identity.stored)
      unavailable(`${name} of ${owner.definition.name} is known only from the repository`);
    const element = runUnit.elementOf(body.element);
    if (!hasResources(element)) unavailable(NO_RESOURCES);
    findExternalFault?.(element)?.();
    return activate(element, frame, place);
  };
  return (method, object, frame) => {
    flushProperties(heap);
    const outer = heap.active.at(-1);
    heap.active.push(object);
    switchObjects(outer, object);
    try {
      return run(method, object, frame);
    } finally {
      heap.active.pop();
      switchObjects(object, outer);
    }
  };
}

function switchObjects(from: RuntimeObject | undefined, to: RuntimeObject | undefined): void {
  if (from === to) return;
  from?.kind.save(from);
  to?.kind.load(to);
}

const REFERENCE = describeReference();

function returnReference(object: RuntimeObject | undefined): Return {
  const result = allocateActual(REFERENCE.bits);
  writeReference(new Field(REFERENCE, result.allocation), object);
  return { result, ending: GOBACK };
}

type Accessor = (frame: Frame) => Actual | undefined;

/**
 * property-clause/implicit-get-method, property-clause/implicit-set-method: between items of one description, each of
 * the implicit statements is a plain copy.
 */
function compileAccessor({ accessor, item }: MethodBody & { kind: 'accessor' }, context: Context): Accessor {
  const { description } = item;
  const own = compileUncheckedField(itemOperand(item, context.verb), context);
  const other = new Field(description);
  const { size } = other;
  const copy = trackingCopy(copyContent, context);
  return ({ using }) => {
    const actual = accessor === 'GET' ? allocateActual(description.bits) : using.at(0);
    if (!actual) return undefined;
    own.identify();
    other.place(
      actual.allocation,
      (8 * actual.origin) / unitBits(description),
      Math.min(size, actual.bits / unitBits(description)),
    );
    if (accessor === 'SET') return void copy(other, own);
    copy(own, other);
    return actual;
  };
}
