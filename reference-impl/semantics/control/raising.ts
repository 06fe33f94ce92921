import { isLevel3, type ExceptionName } from '../../standard/exception-names.js';
import type { RuleName } from '../../standard/rules.js';
import type { Raised, Raising } from '../../syntax/statements/raise.js';
import type { Binder } from '../binder.js';
import { bindExceptionObject, checkRaisable } from '../objects/exception-objects.js';
import type { Operand } from '../operands/operands.js';

export type BoundRaised =
  | { readonly kind: 'exception-name'; readonly name: ExceptionName }
  | { readonly kind: 'exception-object'; readonly object: Operand };

export type BoundRaising = BoundRaised | { readonly kind: 'last' };

/** `rule` asks for a level-3 exception-name, and `objectRule` for an object reference. */
export function bindRaised(
  raised: Raised,
  rule: RuleName,
  objectRule: RuleName,
  binder: Binder,
): BoundRaised | undefined {
  if (raised.kind === 'exception-object') {
    return { kind: raised.kind, object: bindExceptionObject(raised.identifier, objectRule, binder) };
  }
  const name = raised.name.text;
  binder.useExceptionName(raised.name, name, rule);
  if (isLevel3(name)) return { kind: 'exception-name', name };
  binder.violation(raised.name, rule, `${name} is no level-3 exception-name`);
  return undefined;
}

/** GOBACK has no rules of its own for the phrase, and acts as an EXIT with it (14.8.17.3), so it is held to EXIT's. */
export function bindRaising(raising: Raising | undefined, binder: Binder): BoundRaising | undefined {
  if (raising?.kind === 'last') {
    if (!binder.paragraph?.section.declarative) {
      binder.violation(
        raising.place,
        'exit/raising-last-in-declarative',
        'only a declarative can raise the last exception',
      );
    }
    return { kind: 'last' };
  }
  const bound = raising && bindRaised(raising, 'exit/raising-exception-name', 'exit/raised-object-listed', binder);
  if (bound?.kind === 'exception-object') checkRaisable(bound.object, binder);
  else if (
    bound &&
    raising.kind === 'exception-name' &&
    !mayRaise(bound.name, binder.element.header.raisedExceptions)
  ) {
    binder.violation(
      raising.name,
      'exit/raising-exception-name',
      `the procedure division header must name ${bound.name} after RAISING`,
    );
  }
  return bound;
}

// procedure-division/raising
export function mayRaise(name: ExceptionName, raisedExceptions: readonly string[]): boolean {
  return !name.startsWith('EC-USER-') || raisedExceptions.includes(name);
}
